import { expect, test } from 'vitest';
import { assess } from '../../../src/domain/plan/assess.ts';
import { describeBrokenLimit } from '../../../src/domain/plan/limits/describe-broken.ts';
import { isFound } from '../../../src/domain/plan/plan.ts';
import { wordingFor } from '../../../src/domain/plan/wording.ts';
import { parseProblem } from '../../../src/domain/problem/parse.ts';
import { receiversOf } from '../../../src/domain/problem/sources.ts';
import {
  BLANK_DRAFT,
  problemToFinish,
  retyped,
  transfersOf as transfersOfTrial,
  volumesInto,
} from '../../../src/domain/tasting/trial.ts';
import { problemOf, transfersOf } from '../../support/plans.ts';
import { randomFrom, tinyProblem } from '../../support/problems.ts';
import { seeds, solved } from '../../support/solving.ts';

const cellar = (fields = {}, wine = {}) =>
  problemOf({
    volumeStep: 10,
    analytes: [{ id: 'alcohol', unit: '% vol' }],
    bases: [11, 12, 14].map((alcohol, index) => ({
      id: `T${index + 1}`,
      volume: 2000,
      heel: 50,
      price: index + 1,
      analysis: { alcohol },
    })),
    targets: [{ id: 'W', volume: { min: 500, max: 3000 }, ...wine }],
    ...fields,
  });
const plan = transfersOf(['T1', 'W', 600], ['T2', 'W', 300], ['T3', 'W', 100]);

function benchOf(typed, draft = {}, problem = cellar()) {
  const trial = new Map([
    ['W', { ...BLANK_DRAFT, ...draft, typed: new Map(Object.entries(typed)) }],
  ]);
  return { problem, plan, trial };
}
const litres = (bench) => Object.fromEntries(volumesInto(bench, bench.problem.targets[0]));

test('typed litres replace the plan’s, or stand alone', () => {
  expect(litres(benchOf({ T1: 0, T3: 255, Gone: 40 }))).toEqual({ T1: 0, T2: 300, T3: 255 });
  expect(litres(benchOf({ T3: 250 }, { followsPlan: false }))).toEqual({ T3: 250 });
});

test('the tanks with no percentage share the rest, on the step and without changing the total', () => {
  expect(litres(benchOf({ T1: 0.2 }, { by: 'share' }))).toEqual({ T1: 200, T2: 600, T3: 200 });
  const thirds = benchOf({ T1: 1 / 3, T2: 1 / 3 }, { by: 'share', volume: 2000 });
  expect(Object.values(litres(thirds)).sort()).toEqual([660, 670, 670]);
  expect(litres(benchOf({ T1: 0.7, T2: 0.5 }, { by: 'share' }))).toEqual({
    T1: 700,
    T2: 500,
    T3: 0,
  });
});

test('finishing keeps a percentage a percentage of the whole batch', async () => {
  const bench = benchOf({ T3: 0.25 }, { by: 'share', volume: 2000, followsPlan: false });
  const { transfers } = await solved(problemToFinish(bench));
  expect(transfers).toEqual(transfersOf(['T1', 'W', 1500], ['T3', 'W', 500]));
});

test('a figure against its own source’s limit cannot be finished', () => {
  const capped = cellar({}, { sources: { T1: { maxVolume: 400 }, T2: {} } });
  expect(problemToFinish(benchOf({ T1: 500 }, {}, capped))).toBeUndefined();
});

test('part of any plan, typed either way, gives that plan and is finished at least as well', async () => {
  let tried = 0;
  for (const seed of seeds(50)) {
    const random = randomFrom(seed);
    const problem = tinyProblem(seed, { premixed: seed % 5 === 0, onStep: seed % 2 === 0 });
    const best = await solved(problem);
    if (!isFound(best)) continue;
    const bench = { problem, plan: best.transfers, trial: new Map() };
    for (const { receiver } of receiversOf(problem)) {
      const kept = best.transfers.filter(({ to }) => to === receiver.id && random.chance(0.6));
      const typed = new Map(kept.map(({ from, volume }) => [from, volume]));
      bench.trial.set(receiver.id, { ...BLANK_DRAFT, typed });
      bench.trial.set(receiver.id, retyped(bench, receiver, random.pick(['volume', 'share'])));
    }
    const typedOut = assess(problem, transfersOfTrial(bench));
    expect(typedOut.accepted, `seed ${seed}`).toBe(true);
    expect(typedOut.objective).toBeCloseTo(best.objective, 5);

    const finished = await solved(parseProblem(problemToFinish(bench), 'held'));
    expect(assess(problem, finished.transfers).accepted, `seed ${seed}`).toBe(true);
    expect(finished.objective).toBeLessThan(best.objective + 1e-3 * (1 + Math.abs(best.objective)));
    tried++;
  }
  expect(tried).toBeGreaterThan(15);
}, 60_000);

const breaches = (problem, transfers, language = 'en') =>
  assess(problem, transfers).brokenLimits.map((broken) =>
    describeBrokenLimit(problem, broken, wordingFor(language)).replace(/\s/g, ' '),
  );

test('a broken limit is told with the figure that breaks it, never rounded onto the limit', () => {
  const problem = cellar({ minTransfer: 100 }, { specs: { alcohol: { max: 11.01 } } });
  expect(breaches(problem, transfersOf(['T1', 'W', 2000], ['T3', 'W', 10]))).toEqual([
    'The pump moves 100 L at least; here, 10 L from T3 to W.',
    'Alcohol of W must be at most 11.01 % vol; here, 11.015 % vol.',
    '50 L must stay in T1; 50 L too much is drawn.',
  ]);
  const premixed = cellar({ preblends: [{ id: 'P' }] });
  expect(breaches(premixed, transfersOf(['T1', 'P', 400], ['P', 'W', 600]))).toEqual([
    'The pre-blend P is 200 L short of what is drawn from it.',
  ]);
});

test('whatever is typed, every broken limit gets a whole sentence in both languages', () => {
  const sentences = seeds(150).flatMap((seed) => {
    const random = randomFrom(seed);
    const problem = tinyProblem(seed, { premixed: seed % 2 === 0 });
    const transfers = receiversOf(problem).flatMap(({ receiver }) =>
      ['T1', 'T2', 'T3', 'P'].map((from) => ({
        from,
        to: receiver.id,
        volume: random.whole(-200, 400),
      })),
    );
    return breaches(problem, transfers, random.pick(['en', 'fr']));
  });
  expect(sentences.length).toBeGreaterThan(300);
  expect(sentences.filter((sentence) => /NaN|undefined|∞| {2}|[^.]$/.test(sentence))).toEqual([]);
});
