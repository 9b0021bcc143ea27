import { excludesSource } from '../../../../domain/asking/limit-wording.ts';
import type { AnswerTo } from '../../../../domain/plan/questions.ts';
import { type Limit, limitAt, limitsOf } from '../../../../domain/problem/limits.ts';
import { pointerTo } from '../../../../domain/problem/pointer.ts';
import type { Problem } from '../../../../domain/problem/schema.ts';
import { receiversOf } from '../../../../domain/problem/sources.ts';
import type { QuestionOf } from '../inquiry.svelte.ts';

export const SIDES = ['min', 'max'] as const;

export const reachOf = (path: string): QuestionOf<'reach'> => ({ kind: 'reach', path });

/** Both limits of the spec at a pointer, set or not. */
export function limitsOfSpec(problem: Problem, spec: string): Limit[] {
  return SIDES.flatMap((side) => limitAt(problem, `${spec}/${side}`) ?? []);
}

/**
 * The limits of a blend that could be tightened, those that are set first. With no blend, those of
 * the pump and the tanks.
 */
export function tightenableLimits(problem: Problem, blendId: string | undefined): Limit[] {
  const blend = receiversOf(problem).find(({ receiver }) => receiver.id === blendId);
  const set = limitsOf(problem).filter(
    (limit) =>
      ('receiver' in limit ? limit.receiver === blend?.receiver : !blend) &&
      limit.kind !== 'volumeStep' &&
      limit.kind !== 'spec' &&
      !excludesSource(limit),
  );
  if (!blend) return set;
  const specs = Object.keys(blend.receiver.specs).flatMap((analyte) =>
    limitsOfSpec(problem, pointerTo([...blend.path, 'specs', analyte])),
  );
  const isOpen = ({ value }: Limit): number => Number(value === undefined);
  return [...specs, ...set].sort((a, b) => isOpen(a) - isOpen(b));
}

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
