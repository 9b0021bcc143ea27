import { expect, test } from 'vitest';
import { assess } from '../../../src/domain/plan/assess.ts';
import { limitAt } from '../../../src/domain/plan/limits/limit.ts';
import { guardsOf, widestMargin, withMargin } from '../../../src/domain/plan/limits/margin.ts';
import { isFound } from '../../../src/domain/plan/plan.ts';
import { adjust } from '../../../src/domain/scenario/adjust.ts';
import { edited, editOf } from '../../../src/domain/scenario/edit.ts';
import { problemOf, transfersOf } from '../../support/plans.ts';
import { randomFrom, tinyProblem } from '../../support/problems.ts';
import { seeds, solved } from '../../support/solving.ts';

const MARGIN = { kind: 'margin', margin: 1 } as const;
const MAX = '/targets/0/specs/a/max';

const cellar = (limits, { levels = [10, 14], tolerance = 0.02 } = {}) =>
  problemOf({
    analytes: [
      { id: 'a', tolerance },
      { id: 'b', tolerance: 0.05 },
    ],
    bases: levels.map((a, index) => ({
      id: `T${index}`,
      volume: 1000,
      price: 1,
      analysis: { a, b: 2 + index },
    })),
    targets: [{ id: 'W', volume: { min: 100, max: 100 }, ...limits }],
  });

const after = (planning, adjustments, changes) =>
  edited(planning, adjustments, editOf(planning, adjust(planning, adjustments), changes));

test('moves limits on analyses and ratios inward, and leaves prices and desired levels', () => {
  const specs = { a: { min: 9.8, desired: 11, max: 12.24 }, price: { max: 2 } };
  const ratios = [{ numerator: 'a', denominator: 'b', max: 5.1 }];
  const [target] = withMargin(cellar({ specs, ratios }), 1).targets;
  expect(target.specs).toMatchObject({ a: { min: 10, desired: 11, max: 12 }, price: { max: 2 } });
  expect(target.ratios[0].max).toBe(4.75);
});

test('a blend on its guarded limits meets the stated ones whichever way each analysis errs', () => {
  for (const seed of seeds(200)) {
    const random = randomFrom(seed);
    const levels = seeds(2).map(() => random.between(seed % 3 ? -20 : 1, seed % 3 === 1 ? -1 : 20));
    const [side, share] = [random.pick(['min', 'max']), random.whole(1, 99)];
    const transfers = transfersOf(['T0', 'W', share], ['T1', 'W', 100 - share]);
    const ratio = { numerator: 'a', denominator: 'b' };
    const planning = {
      problem: cellar({ ratios: [ratio] }, { levels, tolerance: random.between(0, 0.3) }),
    };
    const { a, b } = assess(planning.problem, transfers).wines[0].analysis;
    const { adjustments } = after(
      planning,
      [MARGIN],
      [
        { path: `/targets/0/specs/a/${side}`, value: a },
        { path: `/targets/0/ratios/0/${side}`, value: a / b },
      ],
    );
    const { problem, stated } = adjust(planning, adjustments);
    expect(assess(problem, transfers).brokenLimits).toEqual([]);

    for (const signs of seeds(16)) {
      const bases = stated.bases.map((base, tank) => {
        const levels = stated.analytes.map(({ id, tolerance }, analyte) => {
          const sign = (signs >> (2 * tank + analyte)) & 1 ? 1 : -1;
          return [id, base.analysis[id] * (1 + sign * tolerance)];
        });
        return { ...base, analysis: Object.fromEntries(levels) };
      });
      expect(assess({ ...stated, bases }, transfers).brokenLimits, `seed ${seed}`).toEqual([]);
    }
  }
});

test('a typed limit gets the margin, and an offered one has it already', () => {
  const planning = { problem: cellar({ specs: { a: { max: 12.24 } } }) };
  const limits = (change) => {
    const { problem, stated } = adjust(planning, after(planning, [MARGIN], [change]).adjustments);
    return [limitAt(stated, MAX).value, limitAt(problem, MAX).value];
  };
  expect(limits({ path: MAX, value: 12, isStated: true })).toEqual([12, 11.76470588]);
  expect(limits({ path: MAX, value: 12.5 })).toEqual([12.75, 12.5]);
  expect(limits({ path: MAX, value: null })).toEqual([undefined, undefined]);
});

test('a margin or a limit that leaves no room is refused, and a narrower margin is found', () => {
  const problem = cellar({ specs: { a: { min: 12, max: 12.2 } } });
  const objection = { code: 'noRoom', wine: 'W', terms: ['a'] };
  expect(edited({ problem }, [], { add: [MARGIN] })).toEqual({ objection });
  expect(widestMargin(problem, 1)).toBe(0.41);
  const narrow = [{ kind: 'margin', margin: 0.41 }];
  expect(after({ problem }, narrow, [{ path: MAX, value: 12.1, isStated: true }])).toEqual({
    objection,
  });
  expect(adjust({ problem }, [MARGIN])).toMatchObject({ problem, margin: 0 });
  expect(widestMargin(cellar({ specs: { a: { min: 12, max: 12 } } }), 1)).toBeUndefined();
  const vague = cellar({ specs: { a: { min: 1 } } }, { tolerance: 1 });
  expect(guardsOf(vague, 1)).toMatchObject([{ hasRoom: false }]);
});

test('every relaxation that is offered under a margin gives a plan once it is set', async () => {
  let moved = 0;
  for (const seed of seeds(60)) {
    const analytes = [
      { id: 'a', tolerance: 0.013 },
      { id: 'b', tolerance: 0.17 },
    ];
    const planning = { problem: { ...tinyProblem(seed), analytes } };
    const { problem, margin } = adjust(planning, [MARGIN]);
    const { conflict = [], remedy } = margin > 0 ? await solved(problem) : {};
    const offers = conflict.filter(({ relaxTo }) => relaxTo !== undefined).map((one) => [one]);
    for (const offer of remedy ? [remedy] : offers) {
      if (!offer.some(({ path }) => /\/(specs|ratios)\//.test(path))) continue;
      const changes = offer.map(({ path, relaxTo }) => ({ path, value: relaxTo }));
      const eased = adjust(planning, after(planning, [MARGIN], changes).adjustments);
      expect(eased.margin).toBe(1);
      expect(isFound(await solved(eased.problem)), `seed ${seed}`).toBe(true);
      moved++;
    }
  }
  expect(moved).toBeGreaterThan(10);
}, 60_000);
