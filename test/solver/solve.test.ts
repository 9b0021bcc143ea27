import { describe, expect, it } from 'vitest';
import { assess } from '../../src/domain/plan/assess.ts';
import { parseProblem } from '../../src/domain/problem/parse.ts';
import { sourcesOf } from '../../src/domain/problem/sources.ts';
import { cellarProblem, randomFrom, tinyProblem } from '../support/problems.ts';
import { seeds, solved, workedCase } from '../support/solving.ts';
import { bestObjectiveOf, combinationsOf } from './enumeration.ts';
import { expectProved } from './proved.ts';

describe('worked cases', () => {
  it.each([
    ['hose-loss', 2100, { T1: 470, T2: 530 }],
    ['rounding', 2820, { T1: 890 }],
    ['joint-claim', 4100, { T1: 750, T2: 150, T3: 100 }],
    ['in-place', 1420, { T1: 1000, T2: 200 }],
    ['exact-shares', 2100, {}],
    ['tighten', 0, { T1: 500, T2: 500 }],
    ['pump-blocks', Infinity, {}],
  ])('%s', async (name, best, volumes) => {
    const plan = await solved(workedCase(name));
    expectProved(workedCase(name), plan, best);
    const drawn = Object.fromEntries(plan.transfers.map(({ from, volume }) => [from, volume]));
    expect(drawn).toMatchObject(volumes);
  });

  it.each([
    ['no tank', [], { min: 100, max: 100 }, Infinity],
    ['no tank and no obligation', [], { max: 100 }, 0],
    ['an empty tank', [{ id: 'T', volume: 0, price: 1 }], { min: 1, max: 1 }, Infinity],
    ['a heel above the level', [{ id: 'T', volume: 5, heel: 9, price: 1 }], { max: 0 }, 0],
    ['a thimble', [{ id: 'T', volume: 0.02, price: 1e3 }], { min: 0.01, max: 1e9 }, 10],
    ['a lake', [{ id: 'T', volume: 1e9, price: 2 }], { min: 1e9, max: 1e9 }, 2e9],
  ])('with %s', async (_what, bases, volume, best) => {
    const file = { format: 1, objective: 'cost', bases, targets: [{ id: 'W', volume }] };
    const problem = parseProblem(file, 'edge');
    expectProved(problem, await solved(problem), best);
  });
});

describe('against enumeration', () => {
  it('finds the best of all the plans on a coarse step', async () => {
    let feasible = 0;
    for (const seed of seeds(80)) {
      const problem = tinyProblem(seed, { onStep: true });
      const best = bestObjectiveOf(problem);
      expectProved(problem, await solved(problem), best, `seed ${seed}`);
      if (best < Infinity) feasible++;
    }
    expect(feasible).toBeGreaterThan(20);
  });

  it('finds the best of all the choices of tanks', async () => {
    for (const seed of seeds(4)) {
      const problem = { ...cellarProblem({ seed, wines: 1, tanks: 5 }), minTransfer: 2500 };
      const [target] = problem.targets;
      const states = [{ maxVolume: 0 }, { minVolume: problem.minTransfer }];
      const choices = sourcesOf(problem, target).map(({ base }) =>
        states.map((rule) => [base.id, rule]),
      );
      let best = Infinity;
      for (const sources of combinationsOf(choices)) {
        const targets = [{ ...target, sources: Object.fromEntries(sources) }];
        const plan = await solved({ ...problem, minTransfer: 0, targets });
        best = Math.min(best, plan.objective ?? Infinity);
      }
      expectProved(problem, await solved(problem), best, `seed ${seed}`);
    }
  });
});

describe.each([
  { wines: 2, tanks: 7 },
  { wines: 3, tanks: 6, rules: true },
  { wines: 3, tanks: 8, rules: true, objective: 'cost' },
])('a cellar of $wines x $tanks', async (shape) => {
  const problem = cellarProblem(shape);
  const plan = await solved(problem);

  it('gives the same plan each time', async () => {
    expect(plan.status).toBe('optimal');
    expect(await solved(problem)).toEqual({ ...plan, seconds: expect.any(Number) });
  });

  it.each(seeds(2))('has the same optimum in another order (%i)', async (seed) => {
    const { shuffled } = randomFrom(seed);
    const { analytes, bases, targets } = problem;
    const lists = {
      analytes: shuffled(analytes),
      bases: shuffled(bases),
      targets: shuffled(targets),
    };
    expectProved(problem, await solved({ ...problem, ...lists }), plan.objective);
  });

  it.each([1e-9, 1e-3, 1e7])(
    'has the same optimum with analytes %d times as large',
    async (factor) => {
      const scaled = structuredClone(problem);
      for (const { id } of scaled.analytes.filter((_, index) => index % 3 !== 1)) {
        for (const base of scaled.bases) base.analysis[id] *= factor;
        for (const { specs } of scaled.targets) {
          for (const field of ['min', 'max', 'desired']) specs[id][field] *= factor;
        }
      }
      expectProved(scaled, await solved(scaled), plan.objective);
    },
  );

  it.each([1, 10])('keeps every limit on a step of %i L', async (volumeStep) => {
    const stepped = await solved({ ...problem, volumeStep });
    expect(stepped.status).toBe('optimal');
    expect(stepped.objective).toBeGreaterThanOrEqual(plan.bound);
    expect(stepped.transfers.filter(({ volume }) => volume % volumeStep !== 0)).toEqual([]);
  });

  it('starts from a plan, valid or not', async () => {
    const reports = [];
    const onProgress = (report) => reports.push(report);
    expectProved(
      problem,
      await solved(problem, { start: plan.transfers, onProgress }),
      plan.objective,
    );
    expect(reports[0]).toMatchObject({ nodes: 0, transfers: plan.transfers });

    const start = plan.transfers.slice(1).map((transfer) => ({ ...transfer, volume: 1 }));
    expectProved(problem, await solved(problem, { start }), plan.objective);
  });
});

describe('polishing', () => {
  const errorsIn = (problem, plan) =>
    assess(problem, plan.transfers).wines.map(({ error }) => error);

  it('makes exact a wine that can be', async () => {
    const problem = workedCase('second-wine');
    expect(errorsIn(problem, await solved(problem))).toEqual([0.5, expect.closeTo(0, 7)]);
  });

  it.each(seeds(4))(
    'makes each wine as good as it is alone, when stock is ample (%i)',
    async (seed) => {
      const problem = cellarProblem({ seed, wines: 3, tanks: 7 });
      for (const base of problem.bases) base.volume *= 20;
      const errors = errorsIn(problem, await solved(problem));
      for (const [index, target] of problem.targets.entries()) {
        const alone = await solved({ ...problem, targets: [target] });
        expect(errors[index]).toBeLessThan(alone.objective + 1e-4);
      }
    },
  );
});

describe('a search that is cut short', () => {
  const problem = cellarProblem({ wines: 6, tanks: 20, rules: true });

  it('reports valid plans and true bounds, and stops with the best so far', async () => {
    const stopper = new AbortController();
    const reports = [];
    const onProgress = (report) => {
      if (report.objective === null) return;
      reports.push(report);
      stopper.abort();
    };
    const plan = await solved(problem, { signal: stopper.signal, onProgress });
    expect(plan.status).toBe('feasible');
    for (const { transfers, objective, bound } of [...reports, plan]) {
      expect(assess(problem, transfers).accepted).toBe(true);
      expect(objective).toBeGreaterThanOrEqual(plan.objective - 1e-6);
      expect(bound).toBeLessThan(plan.objective);
    }
  });

  it('claims nothing when it had no time', async () => {
    const plan = await solved(problem, { timeLimit: 1e-9 });
    expect(plan).toMatchObject({ status: 'unknown', objective: null, transfers: [] });
  });
});
