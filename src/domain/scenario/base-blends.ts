import { isFound, type Plan, type Transfer } from '../plan/plan.ts';
import type { Problem } from '../problem/schema.ts';
import type { Adjusted } from './adjust.ts';
import type { AdjustmentOf } from './adjustment.ts';
import { preview, type Edit } from './edit.ts';
import { freeNames, namesIn } from './preblends.ts';
import { largestFamily } from './proposals.ts';
import { referencesOf } from './references.ts';

/** The count that stands for no base blends: the wines draw on the tanks. */
export const DIRECT = Infinity;
const MOST_COMPARED = 8;

/** The wines that base blends serve, and how the names of new ones begin. */
export interface BaseBlendChoice {
  readonly wines: readonly string[];
  readonly stem: string;
}

export interface CountPlan {
  readonly count: number;
  readonly problem: Problem;
  readonly plan: Plan;
}

export function baseBlendsOf({ adjustments }: Adjusted): AdjustmentOf<'baseBlends'> | undefined {
  return adjustments.find((adjustment) => adjustment.kind === 'baseBlends');
}

/** The problem without the base blends, which hide the tanks that each wine allows. */
export function directProblem(adjusted: Adjusted): Problem {
  const baseBlends = baseBlendsOf(adjusted);
  const direct = baseBlends && preview(adjusted, { remove: [baseBlends] });
  return direct && 'problem' in direct ? direct.problem : adjusted.problem;
}

/** Those that the base blends serve. With none yet, the `wanted` ones, or the largest family. */
export function winesServed(adjusted: Adjusted, wanted?: readonly string[]): string[] {
  const all = adjusted.problem.targets.map(({ id }) => id);
  const current = baseBlendsOf(adjusted);
  const served = current
    ? (current.wines?.map((wine) => referencesOf(adjusted.planning).wines.nameOf(wine)) ?? all)
    : (wanted ?? largestFamily(adjusted.problem).map(({ id }) => id));
  return all.filter((id) => served.includes(id));
}

/** With one for each wine, more would add nothing. */
export function countsToCompare(wines: readonly string[]): number[] {
  const length = Math.min(wines.length, MOST_COMPARED);
  return [...Array.from({ length }, (_, index) => index + 1), DIRECT];
}

/** The base blends that are there keep their names, and so their limits. */
export function editForCount(
  adjusted: Adjusted,
  count: number,
  { wines, stem }: BaseBlendChoice,
): Edit {
  const current = baseBlendsOf(adjusted);
  if (count === DIRECT) return { remove: current ? [current] : [] };
  const kept = current?.names.slice(0, count) ?? [];
  const added = freeNames(namesIn(adjusted.planning.problem), stem, count - kept.length);
  const references = referencesOf(adjusted.planning).wines;
  const isForAll = wines.length === adjusted.problem.targets.length;
  const served = isForAll ? {} : { wines: wines.map((wine) => references.referenceTo(wine)) };
  return { add: [{ kind: 'baseBlends', names: [...kept, ...added], ...served }] };
}

/** Plans with each number of base blends in turn, until `solve` gives no answer. */
export async function* planEachCount(
  adjusted: Adjusted,
  choice: BaseBlendChoice,
  solve: (
    problem: Problem,
    start: Transfer[] | undefined,
    count: number,
  ) => Promise<Plan | undefined>,
): AsyncGenerator<CountPlan> {
  let last: Plan | undefined;
  for (const count of countsToCompare(choice.wines)) {
    const supposed = preview(adjusted, editForCount(adjusted, count, choice));
    if ('code' in supposed) continue;
    // A plan with fewer base blends is still one with more.
    const plan = await solve(
      supposed.problem,
      count === DIRECT ? undefined : last?.transfers,
      count,
    );
    if (!plan) return;
    yield { count, problem: supposed.problem, plan };
    if (isFound(plan)) last = plan;
  }
}
