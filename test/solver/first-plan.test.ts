import { expect, it } from 'vitest';
import { assess } from '../../src/domain/plan/assess.ts';
import { parseProblem } from '../../src/domain/problem/parse.ts';
import { bestAt } from '../../src/solver/blending/goal.ts';
import { modelOf } from '../../src/solver/blending/model.ts';
import { cellarProblem } from '../support/problems.ts';
import { engine, seeds, solved } from '../support/solving.ts';

/** The first plan, and the most rows that an LP had been given by then. */
async function firstPlanOf(problem) {
  const stopper = new AbortController();
  let mostRows = 0;
  let first;
  const load = (program) => {
    mostRows = Math.max(mostRows, program.rows.length);
    return engine.load(program);
  };
  const onProgress = (plan) => {
    if (plan.objective === null) return;
    first ??= { plan, mostRows };
    stopper.abort();
  };
  await solved(problem, { engine: { ...engine, load }, signal: stopper.signal, onProgress });
  return first;
}

it('soon finds a few tanks for a wine, where the LP would like many', async () => {
  for (const seed of seeds(4)) {
    const problem = cellarProblem({ seed, wines: 1, tanks: 60, aromas: 14, rules: true });
    expect((await firstPlanOf(problem)).plan.nodes).toBeLessThan(40);
  }
});

it('soon rounds a blend of many tanks to a coarse step', async () => {
  for (const seed of seeds(4)) {
    const problem = cellarProblem({ seed, wines: 1, tanks: 60, aromas: 14, objective: 'cost' });
    expect((await firstPlanOf({ ...problem, volumeStep: 50 })).plan.nodes).toBeLessThan(40);
  }
});

it('plans a large cellar with hose losses before it solves the whole LP', async () => {
  const problem = cellarProblem({ wines: 6, tanks: 90, aromas: 3, rules: true });
  const { plan, mostRows } = await firstPlanOf(problem);
  expect(assess(problem, plan.transfers).accepted).toBe(true);
  expect(mostRows).toBeLessThan(modelOf(problem, bestAt('profile')).program.rows.length / 2);
  expect(plan.bound).toBeLessThanOrEqual(plan.objective);
});

it('plans as soon with an optional pre-blend as without it', async () => {
  for (const seed of seeds(3)) {
    const cellar = cellarProblem({ seed, wines: 4, tanks: 15, rules: true });
    const offered = parseProblem({ ...cellar, preblends: [{ id: 'P' }] }, 'offered');
    const [without, withIt] = [await firstPlanOf(cellar), await firstPlanOf(offered)];
    expect(withIt.plan.nodes).toBeLessThanOrEqual(without.plan.nodes);
    expect(assess(offered, withIt.plan.transfers).accepted).toBe(true);
  }
});
