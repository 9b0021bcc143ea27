import { excludesSource, limitAt, limitsOf, type Limit } from '../plan/limits/limit.ts';
import type { QuestionOf } from '../plan/questions.ts';
import { pointerTo } from '../problem/pointer.ts';
import { SIDES, type Problem } from '../problem/schema.ts';
import { receiversOf } from '../problem/sources.ts';

/** The two answers to how far a limit can be tightened. */
export const REACHES = ['sameError', 'feasible'] as const;
export type Reach = (typeof REACHES)[number];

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
