import fc from 'fast-check';
import { expect, it } from 'vitest';
import { limitAt, limitsOf } from '../../../src/domain/plan/limits/limit.ts';
import { parseProblem } from '../../../src/domain/problem/parse.ts';
import { adjust } from '../../../src/domain/scenario/adjust.ts';
import { lockOf } from '../../../src/domain/scenario/edit.ts';
import {
  historyOf,
  MOST_STEPS,
  redone,
  stepTo,
  undone,
} from '../../../src/domain/scenario/history.ts';
import { steeringSchema } from '../../../src/domain/scenario/steering.ts';
import { randomFrom, tinyProblem } from '../../support/problems.ts';
import { steer } from './steer.ts';

const seeds = fc.integer({ min: 1, max: 1e6 });

/** A tiny problem, with an analyte that only some of its tanks have, and at times a pre-blend. */
function basisFrom(seed) {
  const preblends = seed % 3 ? [] : [{ id: 'P', capacity: 300 }];
  const problem = parseProblem({ ...tinyProblem(seed), preblends }, 'tiny');
  problem.analytes = [...problem.analytes, { id: 'rare', tolerance: 0 }];
  problem.bases = problem.bases.map((base, index) =>
    index % 2 ? base : { ...base, analysis: { ...base.analysis, rare: index } },
  );
  return { problem };
}

function editAtRandom(planning, bench, random) {
  const { problem } = bench.adjusted;
  const [base, target] = [random.pick(problem.bases), random.pick(problem.targets)];
  const wine = `/targets/${problem.targets.indexOf(target)}`;
  const unset = [`${wine}/specs/rare/max`, `${wine}/specs/price/desired`, `${wine}/importance`];
  const path = random.pick([...limitsOf(problem).map((limit) => limit.path), ...unset]);
  const use = random.pick(['excluded', 'usedUp']);
  const tanks = random
    .shuffled(problem.bases)
    .slice(0, 2)
    .map(({ id }) => ({ name: id }));
  const rule = random.pick([
    { variety: 'Merlot', min: 0.2 },
    { numerator: 'price', denominator: 'rare', max: 3 },
  ]);
  const edits = [
    () => bench.edit({ add: [{ kind: 'preblend', name: random.pick(['P', 'Q']), tanks }] }),
    () =>
      bench.edit({
        add: [
          random.pick([
            { kind: 'noPreblend', name: 'P' },
            { kind: 'baseBlends', names: ['X', 'Y'] },
          ]),
        ],
      }),
    () => bench.edit({ add: [{ kind: 'preblendRule', name: random.pick(['P', 'X']), rule }] }),
    () => bench.set({ [path]: random.pick([null, -1, 0, 0.5, 2, 13, 300, 5000]) }),
    () => bench.edit({ add: [{ kind: 'tankUse', tank: { name: base.id }, use }] }),
    () => bench.edit({ add: [lockOf(planning, target.id, [{ from: base.id, volume: 200 }])] }),
    () => bench.edit({ add: [{ kind: 'objective', objective: random.pick(['cost', 'profile']) }] }),
    () => bench.edit({ remove: random.shuffled(bench.adjustments).slice(0, 1) }),
  ];
  random.pick([edits[0], edits[0], ...edits])();
}

it('any run of edits gives a valid problem and a value that can be stored, on any planning', () => {
  const check = (seed, otherSeed) => {
    const [planning, random] = [basisFrom(seed), randomFrom(seed)];
    const untouched = structuredClone(planning);
    const bench = steer(planning);
    for (let step = 0; step < 12; step++) editAtRandom(planning, bench, random);

    const { problem, setAside } = bench.adjusted;
    expect(parseProblem(problem, 'adjusted')).toEqual(problem);
    expect(setAside.size).toBe(0);
    expect(planning).toEqual(untouched);

    const { adjustments } = steeringSchema.parse(
      JSON.parse(JSON.stringify({ adjustments: bench.adjustments })),
    );
    expect(adjust(planning, adjustments).problem).toEqual(problem);
    const elsewhere = adjust(basisFrom(otherSeed), adjustments).problem;
    expect(parseProblem(elsewhere, 'another cellar')).toEqual(elsewhere);
  };
  fc.assert(fc.property(seeds, seeds, check), { seed: 1, numRuns: 200 });
});

it('every limit that a conflict can name can be eased, and nothing else moves', () => {
  const check = (seed) => {
    const { problem } = basisFrom(seed);
    const others = (of, path) =>
      limitsOf(of).flatMap((limit) => (limit.path === path ? [] : limit.value));
    for (const { path, side, value, kind } of limitsOf(problem)) {
      const widened = kind === 'share' || kind === 'sourceShare' ? 1 : value + 1;
      const eased = side === 'max' ? widened : value - Math.abs(value) / 2;
      const bench = steer({ problem });
      expect(bench.set({ [path]: eased }), path).toBeUndefined();
      expect(limitAt(bench.adjusted.problem, path).value).toBe(eased);
      expect(others(bench.adjusted.problem, path)).toEqual(others(problem, path));
    }
  };
  fc.assert(fc.property(seeds, check), { seed: 2, numRuns: 40 });
});

it('undo and redo walk the steps like a cursor, and a new step drops those ahead', () => {
  const moves = fc.array(fc.constantFrom('step', 'undo', 'redo'));
  const check = (all) => {
    let [history, line, cursor] = [historyOf(-1), [-1], 0];
    for (const [value, move] of all.entries()) {
      if (move === 'step')
        [history, line] = [stepTo(history, value), [...line.slice(0, ++cursor), value]];
      else if (move === 'undo') [history, cursor] = [undone(history), Math.max(cursor - 1, 0)];
      else [history, cursor] = [redone(history), Math.min(cursor + 1, line.length - 1)];
      expect(history.present).toBe(line[cursor]);
    }
  };
  fc.assert(fc.property(moves, check), { seed: 3 });
});

it('forgets the oldest steps', () => {
  const steps = Array.from({ length: MOST_STEPS + 5 }, (_, index) => index + 1);
  expect(steps.reduce(stepTo, historyOf(0)).past[0]).toBe(5);
});
