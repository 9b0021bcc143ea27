import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { assess } from '../../src/domain/plan/assess.ts';
import { optimalityGap } from '../../src/domain/plan/plan.ts';
import { javascriptEngine } from '../../src/solver/lp/javascript.ts';
import { cellarProblem, randomFrom, tinyProblem } from '../support/problems.ts';
import { highs, seeds, solved, workedCase } from '../support/solving.ts';
import { bestObjectiveOf } from './enumeration.ts';

const noisy = (values, size: number, random) =>
  values?.map((value) => value * (1 + random.between(-size, size)) + random.between(-size, size));

const LIES = {
  'blurs its answers': (answer, random) => ({
    ...answer,
    point: noisy(answer.point, 1e-4, random),
    multipliers: noisy(answer.multipliers, 1e-4, random),
    ray: noisy(answer.ray, 1e-4, random),
  }),
  'inflates its multipliers': (answer) => ({
    ...answer,
    multipliers: answer.multipliers?.map((value) => 3 * value),
  }),
  'gives a poor point as the best': (answer) => ({
    ...answer,
    point: answer.point?.map(() => 1e9),
  }),
  'finds no point where there is one': (answer, random) => ({
    status: 'infeasible',
    ray: random.pick([answer.multipliers, noisy(answer.multipliers, 1, random), undefined]),
  }),
  'finds every point too dear': (answer, random) => ({
    status: 'tooDear',
    multipliers: noisy(answer.multipliers ?? answer.ray ?? [], random.pick([0, 1]), random),
  }),
  'returns what is no number': (answer, random) => {
    const field = random.pick(['point', 'multipliers', 'ray']);
    return { ...answer, [field]: answer[field]?.map(() => random.pick([NaN, Infinity, -1e308])) };
  },
  fails: () => ({ status: 'failed' }),
};

/** HiGHS, with a part of its answers falsified. After its patience it only fails, to end the search. */
function lyingEngine(lie, random) {
  const often = random.pick([0.3, 1]);
  let patience = 150;
  const load = (program) => {
    const model = highs.load(program);
    const run = model.run.bind(model);
    model.run = (shouldStop) => {
      if (patience-- < 0) return { status: 'failed' };
      return random.chance(often) ? lie(run(shouldStop), random) : run(shouldStop);
    };
    return model;
  };
  return { certifies: true, load };
}

/** The plan may be poor or absent, but it claims nothing false. */
function expectHonest(problem, plan, best: number) {
  expect(plan.bound ?? -Infinity).toBeLessThanOrEqual(best);
  if (plan.status === 'infeasible') expect(best).toBe(Infinity);
  if (plan.objective !== null) expect(assess(problem, plan.transfers).accepted).toBe(true);
  if (plan.status === 'optimal') {
    expect(plan.objective - best).toBeLessThan(optimalityGap(problem.objective, best));
  }
}

const tiny = seeds(25).map((seed) => tinyProblem(seed, { onStep: true }));
const known = tiny.map((problem) => ({ problem, best: bestObjectiveOf(problem) }));
for (const seed of seeds(3)) {
  const problem = cellarProblem({ seed, wines: 2, tanks: 5, aromas: 3 });
  known.push({ problem, best: (await solved(problem)).objective });
}

it.each(Object.entries(LIES))('claims nothing false when the engine %s', async (_what, lie) => {
  for (const [seed, { problem, best }] of known.entries()) {
    const engine = lyingEngine(lie, randomFrom(seed));
    expectHonest(problem, await solved(problem, { engine }), best);
  }
});

function watchdog(task, timeout: number) {
  try {
    return runInNewContext('task()', { task }, { timeout });
  } catch {
    return undefined;
  }
}

describe('javascript-lp-solver', () => {
  it('finds plans as good as those of HiGHS', async () => {
    const engine = javascriptEngine(watchdog);
    for (const { problem, best } of known) {
      const plan = await solved(problem, { engine });
      expectHonest(problem, plan, best);
      if (best === Infinity) continue;
      expect(plan.objective - best).toBeLessThan(optimalityGap(problem.objective, best));
    }
  });

  it('proves nothing from an LP that its watchdog cut short', async () => {
    const engine = javascriptEngine(() => undefined);
    expect((await solved(workedCase('tighten'), { engine })).status).toBe('unknown');
  });
});
