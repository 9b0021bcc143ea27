import type { Content } from 'pdfmake/interfaces.js';
import type { Copy, SheetContent, SheetStep, Stage, Withdrawal } from '../../../domain/cellar-work/sheet/content.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import { wordingFor, type Wording } from '../../../domain/plan/wording.ts';
import { fromMillilitres } from '../../../domain/units.ts';
import { KEY, section, text, warning } from '../document/blocks.ts';
import { renderDocument, signatures } from '../document/page.ts';
import { findingSections } from './findings.ts';
import { officePages } from './office-pages.ts';
import { fillingSections, howToPump, type Filling } from './stages.ts';
import type { Levels, StepLine } from './step-tables.ts';

/**
 * One copy of an issued sheet, as a PDF. It reads nothing of the book, so a reprint is the same
 * until the revision is withdrawn.
 */
export async function renderIssuedSheet(
  content: SheetContent,
  copy: Copy,
  withdrawal?: Withdrawal,
): Promise<Uint8Array> {
  const { number, revision, date, winery, language, paper, volumeUnit, transferLoss } = content;
  const words = textsFor(language).transferSheet;
  const wording = wordingFor(language, { analytes: [], lotNames: {}, volumeUnit });
  const fillings = content.stages.map((stage) => fillingOf(stage, content, wording));
  const stamp = withdrawal && words.stamps[withdrawal.kind];
  const { bytes } = await renderDocument({
    title: words.numbered(number),
    subject: [stamp, `${words.revision(revision)}, ${words.copies[copy]}`]
      .filter(Boolean)
      .join(' · '),
    stamp,
    winery,
    date,
    language,
    paper,
    body: [
      withdrawal ? section(warning(words.withdrawn(withdrawal))) : [],
      findingSections(content.findings, copy, language),
      text(howToPump(fromMillilitres(transferLoss), wording), { marginTop: 8 }),
      content.drawnFirst.map(({ code, volume, sheets }) =>
        text(words.drawnFirst(code, wording.volume(fromMillilitres(volume)), sheets), {
          bold: true,
          marginTop: 2,
        }),
      ),
      partFullNotice(content, wording),
      revision > 1 && !withdrawal ? section(warning(words.replaces)) : [],
      noteOf(content),
      signatures(words.roles, language),
      ...fillingSections(fillings, wording),
      copy === 'office' ? officePages(content.blends, wording) : [],
    ],
  });
  return bytes;
}

function noteOf({ note }: SheetContent): Content {
  const paragraphs = note.split(/[\r\n]+/).filter(Boolean);
  const lines = paragraphs.map((paragraph) => text(paragraph.replaceAll('\t', ' '), KEY));
  return lines.length > 0 ? section(lines, { flows: true }) : [];
}

function fillingOf(
  stage: Stage,
  { stages, blends, findings }: SheetContent,
  wording: Wording,
): Filling {
  const words = textsFor(wording.language).transferSheet;
  const volume = (millilitres: number): string => wording.volume(fromMillilitres(millilitres));
  const vessel = {
    destination: words.into(stage.vessel.code),
    capacity: words.capacity(volume(stage.vessel.capacity)),
    lines: stage.steps.map((step) => lineOf(step, stage, wording)),
  };
  const blend = blends.find(({ id }) => id === stage.blend);
  if (!blend) {
    const place = `${words.spare} · ${volume(stage.volume)}`;
    return { steps: { ...vessel, place, name: words.setAside } };
  }
  const wines = blends.filter(({ kind }) => kind === 'wine');
  const own = stages.filter((other) => other.blend === blend.id);
  const worst = findings.find(
    ({ kind, orderId, vessel }) =>
      kind !== 'unchecked' &&
      orderId === blend.orderId &&
      (vessel === null || vessel === stage.vessel.code),
  );
  const mark =
    worst && textsFor(wording.language).sheetFindings.mark[worst.kind === 'law' ? 'law' : 'order'];
  const place = [
    blend.kind === 'wine' ? words.wineOf(wines.indexOf(blend) + 1, wines.length) : words.preblend,
    own.length > 1 && words.part(own.indexOf(stage) + 1, own.length),
    volume(stage.volume),
    blend.customer,
  ];
  return {
    steps: { ...vessel, place: place.filter(Boolean).join(' · '), name: blend.id, mark },
    expected: stage === own.at(-1) ? { ...blend, name: blend.id } : undefined,
  };
}

function lineOf(step: SheetStep, { vessel }: Stage, { language }: Wording): StepLine {
  const words = textsFor(language).transferSheet;
  const { number } = step;
  const volume = fromMillilitres(step.volume);
  if (step.kind === 'mix') return { number, mix: volume };
  const line = { number, volume, lot: step.lot, vessel: vessel.code };
  switch (step.kind) {
    case 'drain':
      return { ...line, remarks: [words.drain], destination: { before: volume, after: 0 } };
    case 'inPlace':
      return { ...line, remarks: [words.inPlace], destination: { before: volume, after: volume } };
    case 'pump':
      return {
        ...line,
        vessel: step.from.code,
        remarks: [
          ...(step.reaches ? [words.reaches[step.reaches]] : []),
          ...(step.fills ? [words.fill] : []),
        ],
        source: inLitres(step.source),
        destination: inLitres(step.destination),
      };
  }
}

function inLitres({ before, after }: Levels): Levels {
  return { before: fromMillilitres(before), after: fromMillilitres(after) };
}

function partFullNotice({ partFull }: SheetContent, wording: Wording): Content {
  if (partFull.length === 0) return [];
  const words = textsFor(wording.language).transferSheet;
  const vessels = partFull.map(
    ({ vessel, volume }) =>
      `${vessel.code} (${wording.volume(fromMillilitres(vessel.capacity - volume))})`,
  );
  return text(words.partFull(vessels), { marginTop: 2 });
}
