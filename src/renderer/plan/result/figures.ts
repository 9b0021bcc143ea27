import { sumOf } from '../../../domain/collections.ts';
import { formatsFor } from '../../../domain/language/formats.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import type { Assessment } from '../../../domain/plan/assess.ts';
import { profileGap, type WineOutcome } from '../../../domain/plan/blend.ts';
import type { Wording } from '../../../domain/plan/wording.ts';
import type { PlanOutcome } from '../state/plan-search.svelte.ts';

/** A headline number of a plan or of a wine. */
export interface Figure<Subject> {
  readonly label: string;
  readonly explanation?: string;
  /** `undefined` when it is not known. */
  readonly valueIn: (subject: Subject) => number | undefined;
  readonly write: (value: number) => string;
}

/** A wine of a plan. Its `gap` leaves importance out, so it moves only when the wine does. */
export interface MadeWine extends WineOutcome {
  readonly gap: number | undefined;
}

export function wineIn(outcome: PlanOutcome | undefined, id: string): MadeWine | undefined {
  const wine = outcome?.assessment?.wines.find((made) => made.id === id);
  if (!outcome || !wine) return undefined;
  return { ...wine, gap: wine.volume > 0 ? profileGap(outcome.problem, wine) : undefined };
}

export function preblendIn(outcome: PlanOutcome | undefined, id: string): WineOutcome | undefined {
  return outcome?.assessment?.preblends.find((made) => made.id === id);
}

export function planFigures({ language, volume }: Wording): Figure<Assessment>[] {
  const text = textsFor(language).result;
  return [
    {
      label: text.made,
      valueIn: ({ wines }) => sumOf(wines, (wine) => wine.volume),
      write: volume,
    },
    {
      label: text.totalCost,
      valueIn: ({ wines, cost }) =>
        cost === null ? undefined : sumOf(wines, (wine) => wine.cost ?? 0),
      write: (cost) => formatsFor(language).money(cost),
    },
  ];
}

export function wineFigures({ language, volume, volumeUnit, price }: Wording): Figure<MadeWine>[] {
  const text = textsFor(language).result;
  return [
    { label: text.volume, valueIn: (wine) => wine.volume, write: volume },
    {
      label: text.unitCost(volumeUnit),
      explanation: text.aboutUnitCost,
      valueIn: (wine) => wine.costPerLitre ?? undefined,
      write: price,
    },
    {
      label: text.profileGap,
      valueIn: (wine) => wine.gap,
      write: (gap) => formatsFor(language).percent(gap, 2),
    },
  ];
}
