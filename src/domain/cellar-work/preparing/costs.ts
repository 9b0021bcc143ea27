import { sumOf } from '../../collections.ts';
import type { Problem } from '../../problem/schema.ts';
import { receiverOf, sourceRule } from '../../problem/sources.ts';
import { fromMillilitres } from '../../units.ts';
import { stepsOf, type Stage } from '../sheet/steps.ts';

/**
 * What the wine of a stage costs, or `NaN` if a price is unknown. A plan counts one hose loss for
 * each ingredient, where a split wine or a spare vessel pumps it several times.
 */
export function stageCosts(problem: Problem, stages: readonly Stage[]): (stage: Stage) => number {
  const prices = new Map(problem.bases.map(({ id, price }) => [id, price ?? NaN]));
  const additions = stepsOf(stages).flatMap(({ stage, step }) => {
    if (!('ingredient' in step) || step.volume === 0) return [];
    const { loss = 0, from } = step.kind === 'pump' ? step : {};
    const [litres, lost] = [fromMillilitres(step.volume), fromMillilitres(loss)];
    return [{ stage, ingredient: step.ingredient, fromId: from?.id, litres, lost }];
  });
  type Costed = (typeof additions)[number];
  const byIngredient = Map.groupBy(additions, ({ ingredient }) => ingredient);
  const byStage = Map.groupBy(additions, ({ stage }) => stage);
  const shareOf = (own: Costed, all: readonly Costed[]): number =>
    own.litres / sumOf(all, ({ litres }) => litres);

  const wineCostOf = (own: Costed): number => {
    const alike = byIngredient.get(own.ingredient) ?? [];
    const price = prices.get(own.ingredient);
    if (price === undefined) {
      // The wines share a pre-blend's whole cost, with what stays in its vessel and hoses.
      const making = stages.filter(({ blend }) => blend === own.ingredient);
      return sumOf(making, costOf) * shareOf(own, alike);
    }
    const setAside = alike.find(({ stage }) => !stage.blend && stage.vessel.id === own.fromId);
    const fromSpare = alike.filter(({ fromId }) => fromId === own.fromId);
    return price * (own.litres + own.lost + (setAside?.lost ?? 0) * shareOf(own, fromSpare));
  };
  const costOf = (stage: Stage): number => {
    const receiver = receiverOf(problem, stage.blend ?? '');
    return sumOf(byStage.get(stage) ?? [], (own) => {
      const extraCost = (receiver && sourceRule(receiver, own.ingredient)?.extraCost) ?? 0;
      return wineCostOf(own) + extraCost * own.litres;
    });
  };
  return costOf;
}
