import type { Problem } from '../../problem/schema.ts';
import type { TankOutcome, WineOutcome } from '../blend.ts';
import { type BrokenLimit, compare, type SubjectOutcome } from './kind.ts';
import { kindOf, type Limit, limitsOf, type SetLimit } from './limit.ts';

interface PlanOutcome {
  readonly preblends: readonly (WineOutcome & TankOutcome)[];
  readonly wines: readonly WineOutcome[];
  readonly tanks: readonly TankOutcome[];
}

function outcomesIn({
  preblends,
  wines,
  tanks,
}: PlanOutcome): (limit: Limit) => SubjectOutcome | undefined {
  const blends = [...preblends, ...wines];
  const byId = <Outcome extends { id: string }>(list: readonly Outcome[]): Map<string, Outcome> =>
    new Map(list.map((outcome) => [outcome.id, outcome]));
  const [blendById, tankById] = [byId(blends), byId(tanks)];
  return (limit) => {
    if (limit.of === 'cellar') return blends;
    if (limit.of !== 'tank') return blendById.get(limit.receiver.id);
    return tankById.get(limit.base.id) ?? { id: limit.base.id, pumped: 0, drawn: 0, left: 0 };
  };
}

/**
 * The tightest value of a limit that a plan would still meet. `undefined` where the plan says
 * nothing of it, as of the analysis of a wine that is not made.
 */
export function standingOn(limit: Limit, plan: PlanOutcome): number | undefined {
  const outcome = outcomesIn(plan)(limit);
  const standing = outcome && kindOf(limit).standing(limit, outcome);
  return Number.isFinite(standing) ? standing : undefined;
}

export function limitsBrokenBy(problem: Problem, plan: PlanOutcome): BrokenLimit[] {
  const outcomeOf = outcomesIn(plan);
  return [
    ...limitsOf(problem).flatMap((limit) => check(limit, outcomeOf(limit), problem)),
    // The one rule with no number: a pre-blend gives no more than it got, and keeps a step at most.
    ...plan.preblends.flatMap(({ volume, drawn }, index) => [
      ...compare({ path: `/preblends/${index}`, side: 'max' }, drawn, volume),
      ...compare({ path: `/preblends/${index}`, side: 'min' }, drawn, volume - problem.volumeStep),
    ]),
  ];
}

function check(
  limit: SetLimit,
  outcome: SubjectOutcome | undefined,
  problem: Problem,
): BrokenLimit[] {
  const kind = kindOf(limit);
  if (!outcome) return compare(limit, NaN, limit.value);
  if (kind.check) return kind.check(limit, outcome);
  // A blend that is not made has litres, and nothing else to be judged by.
  if ('recipe' in outcome && outcome.volume === 0 && kind.dimension !== 'litres') return [];
  const scale = kind.scaleAtZero && (Math.abs(limit.value) || kind.scaleAtZero(limit, problem));
  return compare(limit, kind.standing(limit, outcome), limit.value, scale);
}
