import type { Language } from '../../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../../domain/language/texts.ts';
import type { Problem } from '../../../domain/problem/schema.ts';

export interface Measure {
  readonly label: string;
  readonly write: (value: number) => string;
}

/** The two objectives of a problem, named for what they count in it. */
export function measuresOf(
  { targets }: Problem,
  language: Language,
): Record<Problem['objective'], Measure> {
  const [text, format] = [textsFor(language).asking, formatsFor(language)];
  const gap = targets.length > 1 ? text.largestGap : text.gap;
  return {
    profile: {
      label: targets.every(({ importance }) => importance === 1) ? gap : text.weighted(gap),
      write: (error) => format.percent(error, 2),
    },
    cost: {
      label: targets.some(({ salePrice }) => salePrice !== 0) ? text.netCost : text.cost,
      write: (cost) => format.money(cost),
    },
  };
}
