import { describe, expect, it } from 'vitest';
import { assess } from '../../src/domain/plan/assess.ts';
import { parseProblem } from '../../src/domain/problem/parse.ts';
import { withLimit } from '../../src/domain/problem/with-limit.ts';
import { productSplits } from '../../src/solver/search/violations.ts';
import { cellarProblem, tinyProblem } from '../support/problems.ts';
import { asked, seeds, solved, workedCase } from '../support/solving.ts';
import { bestObjectiveOf } from './enumeration.ts';
import { expectProved } from './proved.ts';

/** The figures of Haverly (1978), whose three cases differ in one demand and one price. */
const haverly = (demand: number, price: number, pool = {}) => {
  const crude = (id, price, sulfur) => ({ id, volume: 1000, price, analysis: { sulfur } });
  const fuel = (id, salePrice, max, sulfur) => {
    const sources = { pool: {}, C: {} };
    return { id, salePrice, volume: { max }, specs: { sulfur: { max: sulfur } }, sources };
  };
  const file = {
    format: 1,
    objective: 'cost',
    analytes: [{ id: 'sulfur' }],
    bases: [crude('A', 6, 3), crude('B', price, 1), crude('C', 10, 2)],
    preblends: [{ id: 'pool', sources: { A: {}, B: {} }, ...pool }],
    targets: [fuel('X', 9, demand, 2.5), fuel('Y', 15, 200, 1.5)],
  };
  return parseProblem(file, 'Haverly');
};

it.each([
  ['Haverly 1', haverly(100, 16), -400],
  ['Haverly 2', haverly(600, 16), -600],
  ['Haverly 3', haverly(100, 13), -750],
  ['a pre-blend that no recipe can fill', haverly(100, 16, { specs: { sulfur: { max: 0.5 } } }), 0],
  ['a pre-blend with no source', haverly(100, 16, { sources: {} }), 0],
  ['a pre-blend that beats the pump', workedCase('preblend-beats-pump'), 0],
  ['a pre-blend with hose losses', workedCase('preblend-loss'), 2880],
])('proves the optimum of %s', async (_what, problem, best) => {
  expectProved(problem, await solved(problem), best);
});

it('finds the best of all the plans on a coarse step', async () => {
  let used = 0;
  for (const seed of seeds(35)) {
    const problem = tinyProblem(seed, { onStep: true, premixed: true });
    const plan = await solved(problem);
    expectProved(problem, plan, bestObjectiveOf(problem), `seed ${seed}`);
    if (plan.transfers.some(({ from }) => from === 'P')) used++;
  }
  expect(used).toBeGreaterThan(3);
});

it('makes a pre-blend in the vessel of a base', async () => {
  const problem = workedCase('preblend-loss');
  problem.bases[1].volume = 200;
  problem.preblends[0].sources = { T1: {}, T2: { inPlace: true } };
  const plan = await solved(problem);
  expect(plan.status).toBe('optimal');
  expect(plan.transfers).toContainEqual({ from: 'T2', to: 'P1', volume: 200 });
});

describe('wines made from two base blends', () => {
  const cellar = cellarProblem({ seed: 2, wines: 3, tanks: 5, aromas: 1, objective: 'cost' });
  const sources = { P1: {}, P2: {} };
  const targets = cellar.targets.map((target) => ({ ...target, sources }));
  const withPreblends = (preblends) => parseProblem({ ...cellar, preblends, targets }, 'two');

  it('cost the same whether or not the base blends are interchangeable', async () => {
    const twins = await solved(withPreblends([{ id: 'P1' }, { id: 'P2' }]));
    const distinct = withPreblends([{ id: 'P1' }, { id: 'P2', capacity: 1e8 }]);
    expect(twins.status).toBe('optimal');
    expectProved(distinct, await solved(distinct), twins.objective);
  });
});

it('keeps every limit with hose losses on a fine step', async () => {
  const problem = { ...workedCase('preblend-loss'), transferLoss: 7, volumeStep: 5 };
  const plan = await solved(problem);
  expect(plan.status).toBe('optimal');
  const { accepted, preblends, wines, cost } = assess(problem, plan.transfers);
  expect(accepted).toBe(true);
  expect(preblends[0].left).toBeCloseTo(1);
  expect(wines[0].cost + wines[1].cost).toBeCloseTo(cost);
});

it('explains and answers through a pre-blend', async () => {
  const problem = workedCase('preblend-beats-pump');
  const { conflict } = await solved(withLimit(problem, '/preblends/0/capacity', 300));
  expect(conflict).toContainEqual(expect.objectContaining({ path: '/minTransfer' }));
  const reach = await asked(problem, { kind: 'reach', path: '/targets/0/specs/oak/max' });
  expect(reach).toMatchObject({ feasible: { value: 90 }, sameError: { value: 100 } });
});

it('sees at once that one pre-blend cannot be two different wines', async () => {
  const problem = workedCase('preblend-loss');
  for (const [index, oak] of [{ max: 99.99 }, { min: 100 }].entries()) {
    const rules = { volume: { min: 800, max: 1200 }, specs: { oak }, sources: { P1: {} } };
    Object.assign(problem.targets[index], rules);
  }
  const { conflict, nodes } = await solved(parseProblem(problem, 'one for two'));
  expect(conflict.map(({ relaxTo }) => relaxTo)).toEqual([100, 99.99]);
  expect(nodes).toBeLessThan(200);
});

describe('the splits of a path, which is a share times a draw', () => {
  const splitsAt = (upper: number[], point: number[]) => {
    const products = [{ product: 0, left: 1, right: 2, relation: 'equal' }];
    const program = { products, box: { upper: [500, 1, 500] } };
    const splits = productSplits(program, { lower: [0, 0, 0], upper }, point, 1e-9);
    return splits.map(({ variable }) => variable);
  };

  it('are of both factors', () => expect(splitsAt([500, 1, 500], [90, 0.5, 100])).toEqual([1, 2]));

  it('are none once the draw is shut, whatever rounding leaves', () => {
    expect(splitsAt([1e-280, 1, 0], [1e-280, 0.5, 0])).toEqual([]);
    expect(splitsAt([1e-280, 1, 1e-280], [1e-280, 0.5, 0])).toEqual([]);
  });

  it('leave alone a share that is all but 0', () => {
    expect(splitsAt([500, 1e-20, 500], [1e-3, 0, 100])).toEqual([2]);
  });
});
