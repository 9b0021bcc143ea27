import type { ColumnChoice } from '../../../domain/failures/import-choices.ts';
import type { ImportAnswer } from '../../../domain/failures/import-questions.ts';
import { readHeading, termsOf } from '../../../domain/import/cells/heading.ts';
import { readNumber } from '../../../domain/import/cells/number.ts';
import { fold } from '../../../domain/import/cells/text.ts';
import { analyteRole, ASPECTS, FIELDS, isRole, type Role } from '../../../domain/import/fields.ts';
import type { ImportContext } from '../context.ts';
import { NOT_ANALYTES } from '../recognition/field-synonyms.ts';
import type { Guess } from '../recognition/recogniser.ts';
import { VesselFinder } from '../recognition/vessel-finder.ts';
import { guessesFor, holdsNumber } from './by-contents.ts';
import type { RawColumn } from './table.ts';

/** What the user has said about a column, which they may call by its heading, name or meaning. */
export function choiceFor(
  { heading, text }: Pick<RawColumn, 'heading' | 'text'>,
  layout: string,
  context: ImportContext,
): ColumnChoice | undefined {
  const guess = context.recogniser.guess(text)[0] ?? context.recogniser.asNewAnalyte(text);
  const aliases = guess && heading === text ? [guess.name, analyteRole(guess.role)?.analyteId] : [];
  const names = [heading, ...aliases].map((name) => name && fold(name));
  const applies = (choice: ColumnChoice): boolean => names.includes(fold(choice.heading));
  const given = context.choices.columns?.filter(applies) ?? [];
  for (const choice of given) context.usedChoices.add(choice);
  const recalled = context.recall(layout).filter((choice) => fold(choice.heading) === names[0]);
  return [...recalled, ...given].reduce<ColumnChoice | undefined>((earlier, { role, unit }) => {
    const keptUnit = role === undefined || role === earlier?.role ? earlier?.unit : undefined;
    return { heading, role: role ?? earlier?.role, unit: unit ?? keptUnit };
  }, undefined);
}

/** The role that the user gave a column, with the unit that its heading states. */
export function chosenGuess(
  { heading, text, choice }: RawColumn,
  context: ImportContext,
): Guess | undefined {
  if (choice?.role === undefined) return undefined;
  const { kind, recogniser, analytes } = context;
  const role =
    kind === 'analyses' && analytes.has(choice.role) ? `level:${choice.role}` : choice.role;
  if (!isRole(kind, role)) {
    const known = ['ignore', ...FIELDS[kind], ...ASPECTS[kind].map((one) => `${one}:ANALYTE`)];
    context.findings.fault({ heading }, { code: 'unknownRole', params: { role, known } });
    return undefined;
  }
  const stated =
    recogniser.guess(text)[0] ?? readHeading(text).find(({ unit }) => unit !== undefined);
  return { name: text, ...stated, role, rank: -1 };
}

/** An unknown column is an analyte if it holds numbers and its heading does not say otherwise. */
export function newAnalyteGuess(
  { text, cells }: RawColumn,
  context: ImportContext,
): Guess | undefined {
  const guess = context.recogniser.asNewAnalyte(text);
  if (!guess) return undefined;
  const terms = termsOf(guess.name);
  const ends = [terms[0], terms.at(-1)];
  const hasUnit = guess.unit !== undefined && /g\//.test(guess.unit);
  if (guess.name === 'price' || (!hasUnit && ends.some((term) => NOT_ANALYTES.test(term ?? ''))))
    return undefined;
  const stated = cells.filter((cell) => readNumber(cell.text).kind !== 'blank');
  return stated.filter(holdsNumber).length * 2 > stated.length ? guess : undefined;
}

/** Of several columns that may name the sample, the best is the one that names most vessels. */
function rankOf(guess: Guess, column: RawColumn, context: ImportContext): number {
  const lastResort = column.cells.length === 0 ? 1000 : 0;
  if (context.kind !== 'analyses' || guess.role !== 'vessel') return guess.rank + lastResort;
  const finder = VesselFinder.of(context.cellar);
  const found = column.cells.filter((cell) => finder.find(cell.text).length === 1).length;
  const areCounts = column.cells.every(({ text }) => /^\d+$/.test(text)) && guess.rank > 1;
  const areLabNumbers = column.cells.every(({ text }) => /^\d{6,}$/.test(text));
  const doubt = found > 0 && !areCounts ? 0 : areLabNumbers ? 250 : 200;
  return guess.rank + lastResort + doubt;
}

const REPEATABLE: readonly Role[] = ['ignore', 'unit', 'qualifier'];

/** Gives each role to the column that is surest of it. The result is by column; some have none. */
export function assignRoles(
  columns: readonly RawColumn[],
  context: ImportContext,
): Map<RawColumn, Guess> {
  const claims = columns.flatMap((column) => {
    const chosen = chosenGuess(column, context);
    if (chosen) return [{ column, guess: chosen, rank: -Infinity }];
    return guessesFor(column, columns, context.recogniser).map((guess) => ({
      column,
      guess,
      rank: rankOf(guess, column, context),
    }));
  });

  const guesses = new Map<RawColumn, Guess>();
  const holders = new Map<Role, RawColumn>();
  const give = (column: RawColumn, guess: Guess | undefined): void => {
    if (!guess || guesses.has(column)) return;
    const mayRepeat = guess.repeats ?? REPEATABLE.includes(guess.role);
    const holder = mayRepeat ? undefined : holders.get(guess.role);
    if (holder) {
      askIfTwins(holder, column, context);
      return;
    }
    guesses.set(column, guess);
    holders.set(guess.role, column);
  };
  for (const { column, guess } of claims.sort((a, b) => a.rank - b.rank || 0)) give(column, guess);
  for (const column of columns) {
    const [known] = context.recogniser.guess(column.text);
    const isSpareField = known && !analyteRole(known.role);
    const isTwin = columns.some((other) => other !== column && other.text === column.text && known);
    if (!guesses.has(column) && !isSpareField && !isTwin)
      give(column, newAnalyteGuess(column, context));
  }
  return guesses;
}

function askIfTwins(holder: RawColumn, twin: RawColumn, { findings }: ImportContext): void {
  const differ = twin.cells.some((cell, index) => cell.text !== holder.cells[index]?.text);
  const measure = twin.cells.some(holdsNumber);
  if (fold(holder.text) !== fold(twin.text) || !differ || !measure || holder.choice?.role) return;
  const keep = (kept: RawColumn, dropped: RawColumn): ImportAnswer => ({
    meaning: { code: 'column', params: { heading: kept.heading } },
    choices: { columns: [{ heading: dropped.heading, role: 'ignore' }] },
  });
  const answers = [keep(holder, twin), keep(twin, holder)];
  findings.ask({ place: { heading: holder.text }, topic: { code: 'twoColumns' }, answers });
}
