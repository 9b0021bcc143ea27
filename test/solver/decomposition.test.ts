import { expect, it } from 'vitest';
import { BestPlan } from '../../src/solver/blending/best-plan.ts';
import { bestAt } from '../../src/solver/blending/goal.ts';
import { modelOf } from '../../src/solver/blending/model.ts';
import { pointOf } from '../../src/solver/blending/read-back.ts';
import { runInSlices } from '../../src/solver/computation.ts';
import { blockContractor } from '../../src/solver/decomposition/block-contractor.ts';
import { splitInto } from '../../src/solver/decomposition/blocks.ts';
import { Decomposition } from '../../src/solver/decomposition/decomposition.ts';
import { bestPricing } from '../../src/solver/decomposition/pricing.ts';
import { copyOf } from '../../src/solver/program/program.ts';
import { SearchRunner } from '../../src/solver/search/runner.ts';
import { tinyProblem } from '../support/problems.ts';
import { engine, seeds } from '../support/solving.ts';
import { everyPlanOf } from './enumeration.ts';

const transfersIn = ({ wines }) =>
  wines.flatMap(({ id, recipe }) => recipe.map(({ from, volume }) => ({ from, to: id, volume })));

const cases = seeds(90)
  .map((seed) => ({ ...tinyProblem(seed, { onStep: true }), objective: 'cost' }))
  .filter(({ targets }) => targets.length > 1)
  .map((problem) => {
    const model = modelOf(problem, bestAt('cost'));
    const plans = everyPlanOf(problem).sort((a, b) => a.cost - b.cost);
    return { model, plans, wines: model.wines.map(({ variables }) => variables) };
  })
  .filter(({ plans }) => plans.length > 1);

const runner = new SearchRunner(engine, () => false);

it('bounds every plan, and keeps in its box every plan under the cutoff', async () => {
  expect(cases.length).toBeGreaterThan(5);
  for (const { model, plans, wines } of cases) {
    const split = splitInto(wines, model.program);
    const pricing = await runInSlices(bestPricing(split, runner));
    expect(pricing.bound).toBeLessThanOrEqual(plans[0].cost);

    const cutoff = plans[plans.length >> 1].cost + 0.01;
    const contractor = await runInSlices(blockContractor(split, pricing, cutoff, runner));
    for (const plan of plans.filter(({ cost }) => cost < cutoff)) {
      const point = pointOf(model, transfersIn(plan));
      // The whole box, and then boxes in which one wine is as in the plan.
      for (const held of [[], ...wines]) {
        const { lower, upper } = copyOf(model.program.box);
        for (const at of held) lower[at] = upper[at] = point[at];
        expect(contractor.contract({ lower, upper }, cutoff)).toBeLessThanOrEqual(plan.cost);
        expect(point.every((level, at) => lower[at] <= level && level <= upper[at])).toBe(true);
      }
    }
  }
});

it('goes from the dearest plan to the cheapest, and proves it', async () => {
  for (const { model, plans, wines } of cases) {
    const best = new BestPlan(model, model.goal, () => undefined);
    best.consider(transfersIn(plans.at(-1)));
    const decomposition = new Decomposition(best, runner);
    await runInSlices(decomposition.run(model.program, wines, -Infinity, () => []));
    expect(best.plan.assessment.cost).toBeCloseTo(plans[0].cost);
    expect(decomposition.bound()).toBe(best.cutoff);
  }
});
