import { distinct, distinctData } from '../../collections.ts';
import { withMargin } from '../../plan/limits/margin.ts';
import type { Transfer } from '../../plan/plan.ts';
import { inconsistenciesOf } from '../../problem/consistency.ts';
import type { Problem } from '../../problem/schema.ts';
import { receiverOf } from '../../problem/sources.ts';
import type { Stage } from '../sheet/steps.ts';
import { locked, problemFor, problemForSplit } from './replan-problems.ts';
import { withSurplus } from './surplus.ts';
import { alteredBlends, isSound, workFor, type CellarWork } from './work.ts';

/** The transfers of a checked plan, or `undefined` if none was found. */
export type Solve = (
  problem: Problem,
  start: readonly Transfer[],
) => Promise<readonly Transfer[] | undefined>;

/** Another recipe may take other extra pumpings, which the next round allows for. */
const ROUNDS = 3;

/** Sound work for the same destinations, which keeps as many recipes as it can but `toReplan`. */
export async function replan(
  first: CellarWork,
  toReplan: readonly string[],
  solve: Solve,
): Promise<CellarWork | undefined> {
  const { margin } = first.context;
  const attempt = async (problem: Problem, start: readonly Transfer[]): ReturnType<Solve> =>
    inconsistenciesOf(problem).next().done ? solve(problem, start) : undefined;
  // The safety margin is kept if it can be. The draft says when it is not.
  const withMarginFirst: Solve = async (problem, start) =>
    (margin > 0 ? await attempt(withMargin(problem, margin), start) : undefined) ??
    attempt(problem, start);

  for (const kept of blendsToKeep(first, toReplan)) {
    let work: CellarWork | undefined = first;
    for (let round = 0; work && round < ROUNDS; round++) {
      work = await planAround(work, kept, withMarginFirst);
      if (work && isSound(work)) return work;
    }
  }
  return undefined;
}

/** The blends whose recipes each attempt keeps, from the most to none. */
function blendsToKeep(work: CellarWork, toReplan: readonly string[]): string[][] {
  const preblends = work.context.problem.preblends.map(({ id }) => id);
  const winesOf = (one: CellarWork): string[] =>
    untroubledBlends(one).filter((blend) => !preblends.includes(blend));
  const lists = [[...winesOf(withSurplus(work)), ...preblends], winesOf(work), []];
  return distinctData(lists.map((list) => list.filter((blend) => !toReplan.includes(blend))));
}

/** The blends whose steps were checked, and found as planned and free of any fault. */
function untroubledBlends(work: CellarWork): string[] {
  const { stages, obstacles, pumped } = work;
  const isObstructed = ({ blend, steps }: Stage): boolean =>
    obstacles.some(({ params = {} }) =>
      'step' in params
        ? steps.some(({ number }) => number === params.step)
        : 'blend' in params && params.blend === blend,
    );
  const troubled = new Set([
    ...alteredBlends(work),
    ...stages.filter(isObstructed).map(({ blend }) => blend),
    ...(pumped?.breaches ?? []).map(({ blend }) => blend),
  ]);
  return distinct(stages.flatMap(({ blend }) => (blend && !troubled.has(blend) ? blend : [])));
}

/** One round: new recipes around those that are `kept`, allowing for the work's extra pumpings. */
async function planAround(
  work: CellarWork,
  kept: readonly string[],
  solve: Solve,
): Promise<CellarWork | undefined> {
  const { context, destinations } = work;
  const solveAround = (last: CellarWork, blends: readonly string[]): ReturnType<Solve> =>
    solve(locked(problemFor(last), last.transfers, blends), last.transfers);
  const workOn = (transfers: readonly Transfer[]): CellarWork => {
    const real = transfers.filter(({ to }) => receiverOf(context.problem, to));
    return workFor(context, destinations, real);
  };

  const transfers = await solveAround(work, kept);
  if (!transfers) return undefined;
  let next = workOn(transfers);
  const splits = destinations.filter(
    ({ blend, vesselIds }) => vesselIds.length > 1 && !kept.includes(blend),
  );
  if (splits.length === 0 || isSound(next)) return next;

  // Rounding a split to the step has broken something: each split wine is planned to divide exactly.
  for (const destination of splits) {
    const { blend } = destination;
    const own = await solve(problemForSplit(next, destination), []);
    if (own) next = workOn([...next.transfers.filter(({ to }) => to !== blend), ...own]);
  }
  const settled = await solveAround(next, [...kept, ...splits.map(({ blend }) => blend)]);
  return settled ? workOn(settled) : next;
}
