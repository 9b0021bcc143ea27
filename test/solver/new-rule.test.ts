import { expect, it } from 'vitest';
import { parseProblem } from '../../src/domain/problem/parse.ts';
import { usesOf } from '../../src/solver/blending/arc.ts';
import { bestAt } from '../../src/solver/blending/goal.ts';
import { modelOf } from '../../src/solver/blending/model.ts';
import { RULES } from '../../src/solver/blending/rules/all.ts';
import { runInSlices } from '../../src/solver/computation.ts';
import { Decomposition } from '../../src/solver/decomposition/decomposition.ts';
import { Neighbourhood } from '../../src/solver/heuristics/neighbourhood.ts';
import { costAt } from '../../src/solver/program/program.ts';
import { SearchRunner } from '../../src/solver/search/runner.ts';
import { engine } from '../support/solving.ts';

const runner = new SearchRunner(engine, () => false);

/** Without a further rule, the two wines empty A and B, for 300. */
const cellar = (changes = {}) => {
  const bases = [
    { id: 'A', volume: 100, price: 1 },
    { id: 'B', volume: 100, price: 2 },
    { id: 'C', volume: 500, price: 3 },
  ];
  const targets = ['X', 'Y'].map((id) => ({ id, volume: { min: 100, max: 100 } }));
  return parseProblem({ format: 1, objective: 'cost', bases, targets, ...changes }, 'cellar');
};

const modelWith = (rule, problem = cellar()) => modelOf(problem, bestAt('cost'), [...RULES, rule]);

/** It has variables of its own, which belong to no wine. Only C can give both wines, for 600. */
const oneTankOpened = {
  addPlanRows({ builder }, arcs) {
    const terms = [...Map.groupBy(arcs, ({ from }) => from).values()].map((draws) => {
      const opened = builder.variable({ upper: 1, hole: 1 });
      for (const { transfer } of draws) builder.ordered(transfer, opened, 101);
      return [1, opened];
    });
    builder.atMost(terms, 1);
  },
};

/** The checker knows nothing of these rules, so points are judged by their cost alone. */
const cheapestIn = (program, cutoff = Infinity) => ({
  cutoff,
  offer(point) {
    this.cutoff = Math.min(this.cutoff, costAt(program, point) - 1e-3);
  },
});

async function leastCostOf({ program }) {
  const search = runner.prepare(program, cheapestIn(program), {});
  await runInSlices(search.run());
  return search.bound();
}

it('holds a rule on the whole plan in the search, and wine by wine', async () => {
  const model = modelWith(oneTankOpened);
  expect(await leastCostOf(model)).toBeCloseTo(600);

  const { program, wines } = model;
  const decomposition = new Decomposition(cheapestIn(program, 1000), runner);
  const groups = wines.map(({ variables }) => variables);
  await runInSlices(decomposition.run(program, groups, -Infinity, () => []));
  expect(decomposition.bound()).toBeCloseTo(600);
});

it('holds it when one wine is blended again', async () => {
  const model = modelWith(oneTankOpened);
  const [fromA, , fromC] = model.wines[0].arcs.map(({ transfer }) => transfer);
  const point = new Float64Array(model.program.cost.length);
  point[model.wines[1].arcs[2].transfer] = 100;
  const around = new Neighbourhood(model, [0], [], point);
  await runInSlices(runner.searchHastily(around.part.program, around, 100));
  expect(around.found[fromA]).toBeCloseTo(0);
  expect(around.found[fromC]).toBeCloseTo(100);
});

it('carries a rule on the make-up of a wine through a pre-blend', async () => {
  const halfFromC = {
    rangesOf: ({ id }) =>
      id === 'X' ? [{ min: 0.5, amount: ({ base }) => +(base.id === 'C') }] : [],
  };
  const targets = [{ id: 'X', volume: { min: 100, max: 100 }, sources: { P: {} } }];
  const problem = cellar({ targets, preblends: [{ id: 'P' }] });
  expect(await leastCostOf(modelWith(halfFromC, problem))).toBeCloseTo(200);
});

it('counts transfers for a rule that asks for indicators, and refuses one that does not', async () => {
  const everyTank = {
    addReceiverRows: ({ builder }, _receiver, arcs) => builder.atLeast(usesOf(arcs, 1), 3),
  };
  const problem = cellar({ minTransfer: 10 });
  expect(() => modelWith(everyTank, problem)).toThrow('A to X has no indicator');
  const model = modelWith({ ...everyTank, needsIndicators: () => true }, problem);
  expect(await leastCostOf(model)).toBeCloseTo(320);
});
