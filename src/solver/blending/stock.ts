import type { Base } from '../../domain/problem/schema.ts';
import { exactly } from '../arithmetic/interval.ts';
import { type ModelContext, mostPumped, type Arc, usesOf } from './arc.ts';
import { lowered, raised } from './widening.ts';

/** Adds the rows that share one base out among the wines: all that ties the wines together. */
export function addStock(
  { builder, problem }: ModelContext,
  base: Base,
  arcs: readonly Arc[],
): void {
  const { transferLoss, volumeStep } = problem;
  const inPlace = arcs.find(({ rule }) => rule.inPlace);
  const pumpings = arcs.filter((arc) => arc !== inPlace);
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
