import type { Base } from '../../../domain/problem/schema.ts';
import { exactly } from '../../arithmetic/interval.ts';
import { mostPumped, usesOf } from '../arc.ts';
import type { Arc, ModelContext, ModelRule } from '../context.ts';
import { lowered, raised } from '../widening.ts';

/** Shares each base out among its receivers. */
export const stock: ModelRule = {
  addPlanRows(context, arcs) {
    const arcsFrom = Map.groupBy(arcs, (arc) => arc.from);
    for (const base of context.problem.bases) addStock(context, base, arcsFrom.get(base.id) ?? []);
  },
};

function addStock({ builder, problem }: ModelContext, base: Base, arcs: readonly Arc[]): void {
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
