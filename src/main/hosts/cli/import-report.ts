import { asOptions, type Adoptable } from '../../../domain/failures/import-choices.ts';
import { atPlace } from '../../../domain/failures/import-place.ts';
import { describeAnswer } from '../../../domain/failures/import-questions.ts';
import {
  adoptableOf,
  describeEffect,
  describeReason,
  describeSettings,
  type Effect,
  type Remark,
} from '../../../domain/import/consequences.ts';
import { describeEvent, summaryOf, type StockStory } from '../../../domain/import/stock/story.ts';
import type { Language } from '../../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../../domain/language/texts.ts';
import { isUndetected } from '../../../domain/units.ts';
import type { ResultsOfFile } from '../../import/importer.ts';
import type { ImportPreview, Listed } from '../../import/preview.ts';

const MOST_SHOWN = 20;

function remarksJson(remarks: readonly Remark[], language: Language): object[] {
  return remarks.map(({ place: { sheet, line = null, heading }, reason }) => ({
    sheet,
    line,
    column: heading,
    reason: describeReason(reason, language),
  }));
}

function remarkLines(
  title: 'skipped' | 'notes',
  { total, items }: Listed<Remark>,
  language: Language,
): string[] {
  if (total === 0) return [];
  const words = textsFor(language).importReport;
  const shown = items
    .slice(0, MOST_SHOWN)
    .map(({ place, reason }) => atPlace(place, describeReason(reason, language), language));
  const more = total > shown.length ? [words.more(total - shown.length)] : [];
  return [words.count(words[title], total), ...[...shown, ...more].map((line) => `  ${line}`)];
}

function storyJson(story: StockStory, language: Language): object {
  return {
    date: story.day,
    dating: describeEvent(story.dating, language),
    summary: summaryOf(story, language),
    lines: story.lines.map(({ event, isWarning = false, alternatives }) => ({
      text: describeEvent(event, language),
      warning: isWarning,
      options: alternatives.map(({ choices }) => asOptions(choices)),
    })),
  };
}

/** Once the file is imported, only a warning can still be answered. */
function storyLines(story: StockStory, dryRun: boolean, language: Language): string[] {
  const shown = story.lines.filter(
    ({ isWarning }, index) => dryRun || isWarning === true || index < MOST_SHOWN,
  );
  const more = story.lines.length - shown.length + story.linesLeftOut;
  return [
    describeEvent(story.dating, language),
    summaryOf(story, language),
    ...shown.flatMap(({ event, isWarning, alternatives }) => [
      `${isWarning ? '!' : ' '} ${describeEvent(event, language)}`,
      ...(dryRun || isWarning ? alternatives : []).map(
        (answer) => `    ${asOptions(answer.choices)}  (${describeAnswer(answer, language)})`,
      ),
    ]),
    ...(more > 0 ? [`  ${textsFor(language).importReport.more(more)}`] : []),
  ];
}

export function resultsJson({ rows, skipped, notes }: ResultsOfFile, language: Language): object {
  return { rows, skipped: remarksJson(skipped, language), notes: remarksJson(notes, language) };
}

export function resultLines({ rows, skipped, notes }: ResultsOfFile, language: Language): string[] {
  const f = formatsFor(language);
  return [
    ...rows.map(({ sample, date, analyte, value, qualifier = '' }) =>
      [
        sample,
        date,
        analyte,
        isUndetected({ value, qualifier }) ? f.notDetected.long : qualifier + f.number(value),
      ].join('  '),
    ),
    ...remarkLines('skipped', { total: skipped.length, items: skipped }, language),
    ...remarkLines('notes', { total: notes.length, items: notes }, language),
    textsFor(language).importReport.dryRun,
  ];
}

export function outcomeJson(outcome: ImportPreview, dryRun: boolean, language: Language): object {
  const { counts, unchanged, changes, skipped, notes, tables } = outcome;
  return {
    imported: !dryRun,
    columns: tables
      .flatMap((table) => [...table.columns, ...table.analytes])
      .map(({ heading, role, unit }) => ({ heading, role, unit })),
    ...(outcome.story && { story: storyJson(outcome.story, language) }),
    counts,
    unchanged,
    changes: changes.items.map(({ subject, effect }) => ({
      subject,
      change: describeEffect(effect, language),
    })),
    skipped: remarksJson(skipped.items, language),
    notes: remarksJson(notes.items, language),
  };
}

export function outcomeLines(
  outcome: ImportPreview,
  dryRun: boolean,
  language: Language,
): string[] {
  const words = textsFor(language).importReport;
  const counts = Object.entries(outcome.counts) as [Effect['code'], number][];
  // What an order asked before is nowhere else once it is changed.
  const details = outcome.changes.items
    .filter(({ effect }) => dryRun || effect.code === 'orderChanged')
    .map(({ subject, effect }) => `${subject}  ${describeEffect(effect, language)}`);
  return [
    ...details,
    ...(outcome.story ? storyLines(outcome.story, dryRun, language) : []),
    ...counts.map(([code, count]) =>
      words.count(textsFor(language).importEffectNames[code], count),
    ),
    ...(outcome.unchanged > 0 ? [words.count(words.unchanged, outcome.unchanged)] : []),
    ...remarkLines('skipped', outcome.skipped, language),
    ...remarkLines('notes', outcome.notes, language),
    ...(dryRun ? [words.dryRun] : []),
  ];
}

/** What the book takes from the file, and the option for what a new one could take besides. */
export function settingsLines(
  { settings: { offered, adopted } }: ImportPreview,
  adopt: readonly Adoptable[],
  language: Language,
): string[] {
  const words = textsFor(language).importCommand;
  const left = offered.filter((setting) => !adopt.includes(adoptableOf(setting)));
  const optionFor = (what: readonly Adoptable[]): string =>
    `--adopt ${[...new Set(what)].join(',')}`;
  return [
    adopted.length > 0 && words.adopted(describeSettings(adopted, language)),
    adopted.length === 0 && adopt.length > 0 && words.nothingToAdopt(optionFor(adopt)),
    left.length > 0 &&
      words.offered(describeSettings(left, language), optionFor(left.map(adoptableOf))),
  ].filter((line) => line !== false);
}
