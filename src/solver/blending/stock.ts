import type { Base, Problem } from '../../domain/problem/schema.ts';
import { exactly } from '../arithmetic/interval.ts';
import type { ProgramBuilder } from '../program/builder.ts';
import { lowered, raised } from './widening.ts';
import type { Route } from './wine.ts';

/** The most that the pump may take from a base, losses included. */
export function mostPumped(base: Base): number {
  return Math.max(0, exactly(raised(base.volume)).minus(lowered(base.heel)).high);
}

/** Adds the rows that share one base out among the wines: all that ties the wines together. */
export function addStock(
  builder: ProgramBuilder,
  problem: Problem,
  base: Base,
  routes: readonly Route[],
): void {
  const { transferLoss, volumeStep } = problem;
  const inPlace = routes.find(({ rule }) => rule.inPlace);
  const pumped = routes
    .filter((route) => route !== inPlace)
    .flatMap(({ transfer, used }): [number, number][] =>
      used === undefined
        ? [[1, transfer]]
        : [
            [1, transfer],
            [transferLoss, used],
          ],
    );

  let least = inPlace ? 0 : lowered(base.minUse);
  let most = mostPumped(base);
  if (Number.isInteger(volumeStep) && transferLoss % volumeStep === 0) {
    // Only whole steps can leave the base, which the relaxation would not see by itself.
    least = Math.max(0, Math.ceil(exactly(least).over(volumeStep).low)) * volumeStep;
    most = Math.floor(exactly(most).over(volumeStep).high) * volumeStep;
  }
  builder.atMost(pumped, most);
  if (least > 0) builder.atLeast(pumped, least);
  if (inPlace) {
    builder.between([...pumped, [1, inPlace.transfer]], lowered(base.volume), raised(base.volume));
  }
}
