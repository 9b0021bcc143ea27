import type { Content } from 'pdfmake/interfaces.js';
import type { SheetBlend } from '../../../domain/cellar-work/sheet/content.ts';
import type { Pumping, Stage, Step } from '../../../domain/cellar-work/sheet/steps.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import type { Wording } from '../../../domain/plan/wording.ts';
import { fromMillilitres, type Litres } from '../../../domain/units.ts';
import { fitsOnPage, section } from '../document/blocks.ts';
import { expectedWine, type ExpectedWine } from './expected-wine.ts';
import { stepTable, type SourceCell, type StepTable } from './step-tables.ts';

/** What a sheet of the book and a sheet of a problem file say differently of the same stages. */
export interface StageWording extends Wording {
  readonly nameOf: (id: string) => string;
  readonly captionOf: (stage: Stage) => Pick<StepTable, 'destination' | 'capacity' | 'mark'>;
  /** `remarks` are those that any sheet would make. */
  readonly sourceOf: (step: Pumping, remarks: readonly string[], stage: Stage) => SourceCell;
}

export type PrintedBlend = ExpectedWine & Pick<SheetBlend, 'id' | 'kind' | 'customer'>;

const SHORT_RECIPE = 10;

export function howToPump(litresLost: Litres, wording: Wording): string {
  const { inOrder, hoseLoss } = textsFor(wording.language).transferSheet;
  return litresLost > 0 ? `${inOrder} ${hoseLoss(wording.volume(litresLost))}` : inOrder;
}

/** A table of steps for each stage, and what to expect of each blend after its last. */
export function stageSections(
  stages: readonly Stage[],
  blends: readonly PrintedBlend[],
  wording: StageWording,
): Content[] {
  const words = textsFor(wording.language).transferSheet;
  const wines = blends.filter(({ kind }) => kind === 'wine');
  const roleOf = (blend: PrintedBlend | undefined): string => {
    if (!blend) return words.spare;
    return blend.kind === 'wine'
      ? words.wineOf(wines.indexOf(blend) + 1, wines.length)
      : words.preblend;
  };
  return stages.map((stage, index) => {
    const blend = blends.find(({ id }) => id === stage.blend);
    const own = stages.filter((other) => other.blend === blend?.id);
    const place = [
      roleOf(blend),
      own.length > 1 && words.part(own.indexOf(stage) + 1, own.length),
      wording.volume(fromMillilitres(stage.volume)),
      blend?.customer,
    ];
    const table: StepTable = {
      ...wording.captionOf(stage),
      place: place.filter(Boolean).join(' · '),
      name: blend ? wording.nameOf(blend.id) : words.setAside,
      lines: stage.steps.map((step) => ({ step, source: sourceCell(step, stage, wording) })),
    };
    // A long recipe starts where it can, rather than leave most of a page blank.
    const isLong = stage.steps.length > SHORT_RECIPE || !fitsOnPage(namesIn(table));
    return [
      section(stepTable(table, wording), { flows: index === 0 || isLong }),
      blend && stage === own.at(-1) ? expectedWine(table.name, blend, wording.language) : [],
    ];
  });
}

function sourceCell(step: Step, stage: Stage, wording: StageWording): SourceCell | undefined {
  const words = textsFor(wording.language).transferSheet;
  if (step.kind === 'mix') return undefined;
  if (step.kind !== 'pump') {
    return {
      vessel: wording.nameOf(stage.vessel.code),
      lot: step.lot,
      remarks: [words[step.kind]],
    };
  }
  const remarks = [step.reaches ? words.reaches[step.reaches] : [], step.fills ? words.fill : []];
  return wording.sourceOf(step, remarks.flat(), stage);
}

function namesIn({ name, lines }: StepTable): string[] {
  const sources = lines.flatMap(({ source }) => source ?? []);
  return [name, ...sources.flatMap(({ vessel, lot, remarks }) => [vessel, lot ?? '', ...remarks])];
}
