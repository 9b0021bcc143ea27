import { expect, it } from 'vitest';
import { accountOf } from '../../../src/domain/asking/account.ts';
import { limitsOf } from '../../../src/domain/plan/limits/limit.ts';
import { wordingFor } from '../../../src/domain/plan/wording.ts';
import { parseProblem } from '../../../src/domain/problem/parse.ts';
import { adjust } from '../../../src/domain/scenario/adjust.ts';
import { editOf } from '../../../src/domain/scenario/edit.ts';
import { tinyProblem } from '../../support/problems.ts';
import { seeds, solved, workedCase } from '../../support/solving.ts';
import { everyLimit, inUnit, plain } from './cellar.ts';

const told = (problem, explanation, language = 'en', unit = 'L') => {
  const account = accountOf(problem, explanation, wordingFor(language, inUnit(unit)));
  return JSON.parse(plain(JSON.stringify(account)));
};

function cellar(tanks: number, wine: object, tank: object = {}) {
  const bases = seeds(tanks).map((index) => ({
    id: `T${index + 1}`,
    volume: 100,
    analysis: {},
    ...tank,
  }));
  const targets = [{ id: 'Red', volume: { min: 5000, max: 5000 }, ...wine }];
  return parseProblem({ format: 1, analytes: [], bases, targets }, 'cellar');
}

/** As the workbench would make them. */
function withEasings(problem, easings) {
  const planning = { problem };
  const adjusted = adjust(planning, editOf(planning, adjust(planning, []), easings).add);
  expect([...adjusted.setAside.values()]).toEqual([]);
  return adjusted.problem;
}

it('tells of a dose that the pump cannot move', async () => {
  const problem = workedCase('pump-blocks');
  const plan = await solved(problem);
  const { summary, reasons, advice, isPartial } = told(problem, plan);
  expect(summary).toBe('W1 needs 67 to 133 L from T2, but the pump moves 200 L at least.');
  expect(reasons.map(({ easings }) => easings[0].action)).toEqual([
    'Lower to 133.3 L',
    'Raise to 1,500 L',
    'Lower to 12',
    'Raise to 12.6',
  ]);
  expect([advice, isPartial]).toEqual(['Any one of these changes gives a plan.', false]);
  expect(told(problem, plan, 'fr', 'hL').summary).toBe(
    'W1 demande 0,67 à 1,33 hL de T2, mais la pompe transfère 2 hL au moins.',
  );
  const smallDose = { ...plan.smallDose, least: 50, most: 50 };
  expect(told(problem, { ...plan, smallDose }).summary).toContain('needs 50 L from T2');
});

it('makes one sentence of the stock of many tanks', async () => {
  const problem = cellar(12, {}, { heel: 10 });
  const plan = await solved(problem);
  expect(told(problem, plan).reasons.map(({ sentence }) => sentence)).toEqual([
    'Red must come to at least 5,000 L',
    'T1, T2, T3, T4 and 8 more can give only 1,080 L in all',
  ]);
  const [, stock] = told(problem, plan, 'fr').reasons;
  expect(stock.sentence).toBe('T1, T2, T3, T4 et 8 autres ne peuvent fournir que 1 080 L en tout');
  expect(stock.easings).toHaveLength(12);
});

it('makes one sentence of the tanks that a wine is denied', async () => {
  const shut = { maxVolume: 0 };
  const problem = cellar(3, { sources: { T1: shut, T2: shut, T3: shut } }, { volume: 9000 });
  const { reasons } = told(problem, await solved(problem));
  expect(reasons.map(({ sentence }) => sentence)).toEqual(['Red may not draw on T1, T2 and T3']);
});

it('words a conflict in which no limit is at fault', async () => {
  const stranded = cellar(1, { sources: {} });
  const plan = await solved(stranded);
  expect(told(stranded, plan)).toMatchObject({
    summary: 'Red has no tank to draw from.',
    reasons: [],
  });
  expect(told(stranded, plan, 'fr').summary).toBe('Red n’a aucune cuve où puiser.');

  const empty = cellar(1, { sources: { T1: { inPlace: true } } }, { volume: 0 });
  const inPlace = await solved(empty);
  expect(told(empty, inPlace).summary).toContain('blending in place (Red in T1)');
  expect(told(empty, inPlace, 'fr').summary).toContain('sur place (Red dans T1)');
});

it('says what is known of a search that was cut short, and no more', () => {
  const limits = limitsOf(everyLimit)
    .slice(0, 2)
    .map(({ path, value }) => ({ path, value }));
  expect(told(everyLimit, {})).toMatchObject({
    summary: 'The search ended before it found which limits are at fault.',
    isPartial: true,
  });
  expect(told(everyLimit, { suspects: limits })).toMatchObject({
    summary: expect.stringContaining('before it could tell whether each of them plays a part'),
    advice: 'The search ended before it found a change that gives a plan.',
    isPartial: true,
  });
  const [useless, untried] = [{ ...limits[0], cannotMendAlone: true }, limits[1]];
  expect(told(everyLimit, { conflict: [useless, untried] }).advice).toContain('The search ended');
  expect(told(everyLimit, { conflict: [useless] }).advice).toContain('is not enough');
});

it('can set every limit on the workbench, those of pre-blends too', () => {
  for (const { path, value, side } of limitsOf(everyLimit)) {
    const eased = side === 'min' ? value / 2 : value < 1 ? value + 0.1 : value + 1;
    const limits = limitsOf(withEasings(everyLimit, [{ path, value: eased }]));
    expect(limits.find((limit) => limit.path === path).value).toBe(eased);
  }
});

it('offers only changes that the workbench takes, and that then give a plan', async () => {
  let offers = 0;
  for (const seed of seeds(24)) {
    const problem = tinyProblem(seed, { premixed: seed % 4 === 0 });
    const plan = await solved(problem);
    if (plan.status !== 'infeasible') continue;
    const { reasons, remedy } = told(problem, plan);
    const alone = reasons.flatMap(({ easings }) => easings.map((easing) => [easing]));
    for (const easings of remedy.length > 0 ? [remedy] : alone) {
      offers++;
      expect(
        (await solved(withEasings(problem, easings))).objective,
        `seed ${seed}`,
      ).not.toBeNull();
    }
  }
  expect(offers).toBeGreaterThan(8);
});
