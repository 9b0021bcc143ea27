import { sumOf } from '../../../domain/collections.ts';
import { formatsFor, textsFor } from '../../../domain/language/texts.ts';
import type { Assessment } from '../../../domain/plan/assess.ts';
import type { MadeWine } from '../../../domain/plan/outcome.ts';
import type { Wording } from '../../../domain/plan/wording.ts';

/** A headline number of a plan or of a wine. */
export interface Figure<Subject> {
  readonly label: string;
  readonly explanation?: string;
  /** `undefined` when it is not known. */
  readonly valueIn: (subject: Subject) => number | undefined;
  readonly write: (value: number) => string;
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
  const { result: text, common } = textsFor(language);
  return [
    { label: common.volume, valueIn: (wine) => wine.volume, write: volume },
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
