import type { Limit } from '../../../../domain/plan/limits/limit.ts';
import type { AnswerTo } from '../../../../domain/plan/questions.ts';

/** Where a limit is not set, its free stretch has no start: it is drawn this long. */
const OPEN_STRETCH = 0.4;

/**
 * The part of the way from a limit to its tightest value that costs the plan nothing. `undefined`
 * if the limit cannot be tightened at all.
 */
export function freePart(
  { side, value }: Limit,
  { sameError, feasible }: Pick<AnswerTo<'reach'>, 'sameError' | 'feasible'>,
): number | undefined {
  if (!feasible) return undefined;
  if (value === undefined) {
    if (!sameError) return 0;
    return sameError.value === feasible.value ? 1 : OPEN_STRETCH;
  }
  const way = (to: number): number => (side === 'min' ? to - value : value - to);
  if (way(feasible.value) <= 0) return undefined;
  return Math.min(1, Math.max(0, way(sameError?.value ?? value) / way(feasible.value)));
}
