import type { BookAnalyte } from '../../domain/book/analyses/analyte.ts';
import type { SheetLevel } from '../../domain/cellar-work/sheet/content.ts';
import type { Stage, Step } from '../../domain/cellar-work/sheet/steps.ts';
import { locale } from '../locale.svelte.ts';

export type StageHeading = Omit<Stage, 'steps'> & { readonly isPreblend: boolean };

export function stageTitle({ blend, vessel, isPreblend }: StageHeading): string {
  const text = locale.texts.sheets;
  if (blend === null) return text.setAside(vessel.code);
  return text.stage(isPreblend ? text.preblend(blend) : blend, vessel.code);
}

export function describeStep(
  step: Step,
  { vessel }: StageHeading,
): { work: string; detail: string } {
  const text = locale.texts.sheets;
  const of = (
    work: string,
    ...details: (string | null | false)[]
  ): ReturnType<typeof describeStep> => ({
    work,
    detail: details.filter(Boolean).join(' · '),
  });
  switch (step.kind) {
    case 'pump': {
      const { from, lot, reaches, fills } = step;
      return of(text.pump(from.code), lot, reaches && text.reaches[reaches], fills && text.fills);
    }
    case 'drain':
      return of(text.drain(vessel.code), step.lot, text.writtenOff);
    case 'inPlace':
      return of(text.inPlace(vessel.code), step.lot, text.stays);
    case 'mix':
      return of(text.mix);
  }
}

/** In the reader's language: a sheet keeps its names in the one that it was issued in. */
export function levelName(
  { analyteId, name }: SheetLevel,
  analytes: readonly BookAnalyte[],
): string {
  return analytes.find(({ id }) => id === analyteId)?.names[locale.language] ?? name;
}
