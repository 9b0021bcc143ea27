import type { Base } from '../../domain/problem/schema.ts';
import { exactly } from '../arithmetic/interval.ts';
import { type Draft, mostPumped, type Route, usesOf } from './route.ts';
import { lowered, raised } from './widening.ts';

/** Adds the rows that share one base out among the wines: all that ties the wines together. */
export function addStock({ builder, problem }: Draft, base: Base, routes: readonly Route[]): void {
  const { transferLoss, volumeStep } = problem;
  const inPlace = routes.find(({ rule }) => rule.inPlace);
  const pumpings = routes.filter((route) => route !== inPlace);
  const pumped = [
    ...pumpings.map(({ transfer }) => [1, transfer] as const),
    ...usesOf(pumpings, transferLoss),
  ];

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
