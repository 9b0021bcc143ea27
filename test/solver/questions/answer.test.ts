import { describe, expect, it } from 'vitest';
import { assess } from '../../../src/domain/plan/assess.ts';
import { withLimit } from '../../../src/domain/problem/with-limit.ts';
import { cellarProblem, tinyProblem } from '../../support/problems.ts';
import { asked, seeds, solved, workedCase } from '../../support/solving.ts';
import { everyPlanOf } from '../enumeration.ts';

const proved = (value) => ({ value, proved: true });
const largestError = ({ wines }) => Math.max(...wines.map(({ error }) => error));
const enumerated = seeds(45)
  .map((seed) => tinyProblem(seed, { onStep: true }))
  .filter(({ targets }) => targets.every(({ volume }) => volume.min > 0))
  .map((problem) => ({ problem, plans: everyPlanOf(problem) }))
  .filter(({ plans }) => plans.length > 1);

describe('the reach of a limit', () => {
  it.each([
    ['specs/alcohol/max', 12.6, 13.5],
    ['specs/alcohol/min', 14, 13.5],
    ['specs/ester/max', 16, 25],
    ['sources/T2/maxShare', 0.2, 0.5],
    ['maxSources', 2, 2],
  ])('is found for %s', async (place, feasible, sameError) => {
    const question = { kind: 'reach', path: `/targets/0/${place}` };
    expect(await asked(workedCase('tighten'), question)).toEqual({
      kind: 'reach',
      complete: true,
      feasible: proved(feasible),
      sameError: proved(sameError),
    });
  });

  it('lies beyond the limit when the problem has no plan', async () => {
    const question = { kind: 'reach', path: '/targets/0/specs/alcohol/max' };
    const answer = await asked(workedCase('pump-blocks'), question);
    expect(answer).toMatchObject({ feasible: proved(12.6), sameError: null });
  });

  it('is the extreme over all the plans, and over the best', async () => {
    for (const { problem, plans } of enumerated) {
      const answer = await asked(problem, { kind: 'reach', path: '/targets/0/specs/b/min' });
      const best = Math.min(...plans.map(({ objective }) => objective));
      const most = (some) => Math.max(...some.map(({ wines }) => wines[0].analysis.b));
      const asGood = plans.filter(({ objective }) => objective <= best + 1e-9);
      expect(answer.feasible).toEqual(proved(expect.closeTo(most(plans), 2)));
      expect(answer.sameError).toEqual(proved(expect.closeTo(most(asGood), 2)));
    }
  });
});

describe('bottlenecks', () => {
  it('are the limits and the tanks that keep a wine from its profile, and no other', async () => {
    const problem = withLimit(workedCase('tighten'), '/targets/0/specs/alcohol/max', 13.2);
    const ask = async (of) => (await asked(of, { kind: 'bottlenecks' })).bottlenecks;
    const exact = expect.closeTo(0, 6);
    expect(await ask(problem)).toMatchObject([
      { path: '/targets/0/specs/alcohol/max', value: 13.2, relaxTo: 13.5, objective: exact },
    ]);
    expect(await ask(withLimit(problem, '/bases/1/volume', 300))).toMatchObject([
      { path: '/bases/1/volume', value: 300, relaxTo: 400 },
      { path: '/targets/0/volume/min', value: 1000, relaxTo: 900 },
    ]);
    expect(await ask(workedCase('tighten'))).toEqual([]);
  });

  it.each(['profile', 'cost'])('give the gain that they promise, under %s', async (objective) => {
    const problem = cellarProblem({ wines: 2, tanks: 6, rules: true, objective });
    const { bottlenecks, complete } = await asked(problem, { kind: 'bottlenecks' });
    expect(complete).toBe(true);
    expect(bottlenecks[0].objective).toBeLessThan((await solved(problem)).bound);
    for (const { path, relaxTo, transfers, objective } of bottlenecks) {
      const eased = withLimit(problem, path, relaxTo);
      expect(assess(eased, transfers)).toMatchObject({ accepted: true, objective });
    }
  });
});

describe('the trade-off of cost and closeness', () => {
  it('runs from the closest plan to the cheapest, and no plan beats a point of it', async () => {
    for (const { problem, plans } of enumerated) {
      const { compromises } = await asked(problem, { kind: 'tradeOff' });
      expect(compromises[0].error).toBeCloseTo(Math.min(...plans.map(largestError)), 3);
      expect(compromises.at(-1).cost).toBeCloseTo(Math.min(...plans.map(({ cost }) => cost)), 1);
      for (const { error, cost, transfers, proved } of compromises) {
        expect(assess(problem, transfers)).toMatchObject({ accepted: true, cost });
        const rivals = plans.filter((plan) => largestError(plan) <= error && plan.cost < cost - 1);
        expect({ proved, rivals }).toEqual({ proved: true, rivals: [] });
      }
    }
  });

  it('is empty without prices', async () => {
    const answer = await asked(workedCase('tighten'), { kind: 'tradeOff' });
    expect(answer).toMatchObject({ complete: true, compromises: [] });
  });
});

it.each([undefined, 'W2'])('finds plans that use other tanks, for %s', async (target) => {
  const problem = cellarProblem({ wines: 2, tanks: 8 });
  const best = await solved(problem);
  const question = { kind: 'alternatives', target };
  const { alternatives } = await asked(problem, question, { start: best.transfers });
  const tanksOf = ({ transfers }) =>
    transfers.flatMap(({ from, to }) => (to === (target ?? to) ? [from + to] : [])).join();
  expect(alternatives.length).toBeGreaterThanOrEqual(4);
  expect(new Set([best, ...alternatives].map(tanksOf)).size).toBe(1 + alternatives.length);
  for (const { transfers, objective } of alternatives) {
    expect(assess(problem, transfers)).toMatchObject({ accepted: true, objective });
    expect(objective).toBeGreaterThanOrEqual(best.bound);
  }
});

it('says that an answer is incomplete when it had no time', async () => {
  const answer = await asked(workedCase('tighten'), { kind: 'bottlenecks' }, { timeLimit: 1e-9 });
  expect(answer).toEqual({ kind: 'bottlenecks', complete: false, bottlenecks: [] });
});
