import { expect, it } from 'vitest';
import { liftableLimitsOf, lifted } from '../../../src/domain/plan/limits/lifting.ts';
import { limitAt } from '../../../src/domain/plan/limits/limit.ts';
import { parseProblem } from '../../../src/domain/problem/parse.ts';
import { withLimit } from '../../../src/domain/problem/with-limit.ts';
import { tinyProblem } from '../../support/problems.ts';
import { highs, seeds, solved, workedCase } from '../../support/solving.ts';

const hasPlan = async (problem) =>
  (await solved(parseProblem(problem, 'eased'))).objective !== null;

it('names the limits that the pump minimum clashes with, and the dose that it blocks', async () => {
  expect(await solved(workedCase('pump-blocks'))).toMatchObject({
    status: 'infeasible',
    conflict: [
      { path: '/minTransfer', value: 200, relaxTo: 133.3 },
      { path: '/targets/0/volume/max', value: 1000, relaxTo: 1500 },
      { path: '/targets/0/specs/alcohol/min', value: 12.2, relaxTo: 12 },
      { path: '/targets/0/specs/alcohol/max', value: 12.4, relaxTo: 12.6 },
    ],
    smallDose: { from: 'T2', to: 'W1', least: 66.67, most: 133.3 },
  });
});

const cellar = (targets) =>
  parseProblem(
    {
      format: 1,
      analytes: [{ id: 'a/b~' }],
      bases: [
        { id: 'T1', volume: 600, heel: 50, analysis: { 'a/b~': 12 } },
        { id: 'T2', volume: 300, analysis: { 'a/b~': 14 } },
      ],
      targets,
    },
    'cellar',
  );

it('names the tanks when there is too little wine', async () => {
  const { conflict } = await solved(cellar([{ id: 'W', volume: { min: 880, max: 900 } }]));
  expect(conflict).toEqual([
    { path: '/targets/0/volume/min', value: 880, relaxTo: 850 },
    { path: '/bases/0/heel', value: 50, relaxTo: 20 },
    { path: '/bases/0/volume', value: 600, relaxTo: 630 },
    { path: '/bases/1/volume', value: 300, relaxTo: 330 },
  ]);
});

it('offers changes to make together when no one limit mends the problem', async () => {
  const volume = { min: 100, max: 100 };
  const strong = { id: 'strong', volume, specs: { 'a/b~': { min: 15 } } };
  const light = { id: 'light', volume, specs: { 'a/b~': { max: 11 } } };
  expect(await solved(cellar([strong, light]))).toMatchObject({
    conflict: [{ path: '/targets/0/specs/a~1b~0/min', cannotMendAlone: true }],
    remedy: [
      { path: '/targets/0/specs/a~1b~0/min', relaxTo: 14 },
      { path: '/targets/1/specs/a~1b~0/max', relaxTo: 12 },
    ],
  });
});

it('gives no conflict that it could not finish sifting', async () => {
  const outcomes = new Set();
  for (const allowed of seeds(8)) {
    const stopper = new AbortController();
    let loaded = 0;
    const load = (program) => {
      if (++loaded > allowed) stopper.abort();
      return highs.load(program);
    };
    const settings = { engine: { ...highs, load }, signal: stopper.signal };
    const { conflict, suspects } = await solved(workedCase('pump-blocks'), settings);
    if (conflict) expect(conflict).toHaveLength(4);
    if (suspects) expect(suspects.length).toBeGreaterThanOrEqual(4);
    outcomes.add(conflict ? 'conflict' : suspects && 'suspects');
  }
  expect(outcomes).toContain('suspects');
});

it('lists no limit that can be spared, and offers only values that give a plan', async () => {
  let offers = 0;
  for (const seed of seeds(70)) {
    const problem = tinyProblem(seed);
    const { status, conflict, remedy = [] } = await solved(problem);
    if (status === 'optimal') continue;
    const label = `seed ${seed}`;
    expect(conflict, label).toBeDefined();

    const paths = conflict.map(({ path }) => path);
    const unlisted = liftableLimitsOf(problem).filter(({ path }) => !paths.includes(path));
    expect((await solved(lifted(problem, unlisted))).status, label).toBe('infeasible');
    for (const { path, value, relaxTo, cannotMendAlone } of conflict) {
      const limit = limitAt(problem, path);
      expect(await hasPlan(lifted(problem, [...unlisted, limit])), label).toBe(true);
      expect(await hasPlan(lifted(problem, [limit])), label).toBe(!cannotMendAlone);
      if (cannotMendAlone) continue;
      offers++;
      expect(await hasPlan(withLimit(problem, path, relaxTo)), label).toBe(true);
      if (limit.kind === 'volumeStep' || limit.kind === 'maxSources') continue;
      const timid = relaxTo + Math.sign(value - relaxTo) * (2e-3 * Math.abs(relaxTo) + 2e-3);
      if (Math.abs(timid - relaxTo) > Math.abs(value - relaxTo)) continue;
      expect(await hasPlan(withLimit(problem, path, timid)), `${label} ${path}`).toBe(false);
    }
    if (conflict.length > 0 && conflict.every(({ cannotMendAlone }) => cannotMendAlone)) {
      const apply = (eased, { path, relaxTo }) => withLimit(eased, path, relaxTo);
      expect(await hasPlan(remedy.reduce(apply, problem)), label).toBe(true);
    }
  }
  expect(offers).toBeGreaterThan(20);
});
