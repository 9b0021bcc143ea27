import type { Cellar } from '../book/cellar.ts';
import { isFree, promisesOf } from '../book/promised.ts';
import type { WineOutcome } from '../plan/blend.ts';
import type { Explanation } from '../plan/plan.ts';
import { keysOf } from '../problem/pointer.ts';
import type { Base, Problem, Target } from '../problem/schema.ts';
import { pumpable } from '../problem/sources.ts';
import { fromMillilitres, type Litres } from '../units.ts';
import type { AdjustmentOf } from './adjustment.ts';
import { takesFreely } from './gate.ts';
import type { Reference } from './references.ts';

/** Each is a search, and the user is waiting. */
const MOST_TRIED_ALONE = 3;
const MOST_TOGETHER = 6;

/** The tanks that a pre-blend may hold if all these wines are to draw on it. */
export function tanksSuiting(problem: Problem, wines: readonly Target[]): Base[] {
  return problem.bases.filter(
    (base) => pumpable(base) > 0 && wines.every((wine) => takesFreely(wine, base)),
  );
}

/** All the wines if some tanks suit them all, or else the most that have a choice of tanks in common. */
export function largestFamily(problem: Problem): Target[] {
  const { targets } = problem;
  if (tanksSuiting(problem, targets).length > 1) return targets;
  const families: Target[][] = [];
  for (const wine of targets) {
    const family = families.find((wines) => tanksSuiting(problem, [...wines, wine]).length > 1);
    if (family) family.push(wine);
    else families.push([wine]);
  }
  return families.reduce((largest, wines) => (wines.length > largest.length ? wines : largest));
}

/**
 * Where the pump minimum is at fault, the pre-blends worth trying, each as its tanks: first one at
 * a time, then one for each family of wines together. Only a search can tell whether they help.
 */
export function preblendsToTry(problem: Problem, explanation: Explanation): string[][][] {
  const paths = (explanation.conflict ?? explanation.suspects ?? []).map(({ path }) => path);
  if (!paths.includes('/minTransfer')) return [];
  const named = new Set(
    paths.map(keysOf).flatMap(([list, index]) => (list === 'targets' ? Number(index) : [])),
  );
  const blocked = problem.targets.filter((_, index) => named.has(index));
  const distinct = (groups: readonly (readonly Target[])[]): string[][] => {
    const lists = groups.map((wines) => tanksSuiting(problem, wines).map(({ id }) => id));
    const byContent = new Map(lists.map((tanks) => [JSON.stringify(tanks), tanks]));
    return [...byContent.values()].filter((tanks) => tanks.length > 1);
  };
  const each = [...blocked, ...problem.targets].map((wine) => [wine]);
  const alone = distinct([...each.slice(0, 1), blocked, problem.targets, ...each]);
  const families = distinct(each).slice(0, MOST_TOGETHER);
  return [
    ...alone.slice(0, MOST_TRIED_ALONE).map((tanks) => [tanks]),
    ...(families.length > 1 ? [families] : []),
  ];
}

/** An empty vessel that no sheet counts on. */
export interface SpareVessel extends Required<Reference> {
  readonly capacity: Litres;
}

export function spareVessels(cellar: Cellar): SpareVessel[] {
  const promisedOf = promisesOf(cellar);
  return cellar.holdings
    .filter((one) => !one.vessel.retired && one.volume === 0 && isFree(promisedOf(one)))
    .map(({ vessel: { id, code, capacity } }) => ({
      name: code,
      record: id,
      capacity: fromMillilitres(capacity),
    }));
}

/** Those of the pre-blends that are made, each in the smallest vessel left that holds it. */
export function housed(
  preblends: readonly AdjustmentOf<'preblend'>[],
  made: readonly Pick<WineOutcome, 'id' | 'volume'>[],
  vessels: readonly SpareVessel[],
): AdjustmentOf<'preblend'>[] {
  const free = new Set(vessels.toSorted((a, b) => a.capacity - b.capacity));
  return preblends.flatMap((preblend) => {
    const volume = made.find(({ id }) => id === preblend.name)?.volume;
    if (!volume) return [];
    const vessel = free.values().find(({ capacity }) => capacity >= volume);
    if (!vessel) return preblend;
    free.delete(vessel);
    const { capacity, ...reference } = vessel;
    return { ...preblend, vessel: reference, capacity };
  });
}
