import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stagesOfProblem } from '../../../src/domain/cellar-work/preparing/problem-stages.ts';
import { assess } from '../../../src/domain/plan/assess.ts';
import { problemOf, transfersOf } from '../../support/plans.ts';

const L = 1000;
const VOLUME = 1000;
const LOSS = 5;

/** The stages in litres, with each step that goes through a spare vessel linked to the other. */
function orderSteps(problem, assessment) {
  const stages = stagesOfProblem(problem, assessment);
  const spares = stages.filter(({ blend }) => blend === null);
  const inLitres = ({ kind, number, ingredient, volume, from, source, reaches }, to) => {
    const filledAt = spares.find(({ vessel }) => vessel === from)?.steps[0].number;
    return {
      ...{ kind: filledAt ? 'fromSpare' : kind, number, from: ingredient, to, reaches, filledAt },
      ...{ volume: volume / L, before: source?.before / L, after: source?.after / L },
    };
  };
  const drawerOn = (spare) => stages.find(({ steps }) => steps.some(({ from }) => from === spare));
  return {
    setAside: stages
      .slice(0, spares.length)
      .map(({ vessel, steps }) => inLitres(steps[0], drawerOn(vessel).blend)),
    blendings: stages.slice(spares.length).map(({ blend, steps }) => ({
      wine: { id: blend },
      isPreblend: problem.preblends.some(({ id }) => id === blend),
      steps: steps.slice(0, -1).map((step) => inLitres(step, blend)),
      mixAt: steps.at(-1).number,
    })),
  };
}

/** Wine `Wn` pumps `draws[n][m]` litres from `Tm`, and is blended in `Tn` if `inPlace[n]`. */
function workFor(draws, inPlace) {
  const isHome = (wine, tank) => wine === tank && inPlace[wine];
  const pumpedFrom = (tank) =>
    draws.reduce(
      (sum, row, wine) => sum + (row[tank] && !isHome(wine, tank) ? row[tank] + LOSS : 0),
      0,
    );
  const tanks = draws[0].map((_, tank) => `T${tank}`);
  const problem = problemOf({
    transferLoss: LOSS,
    bases: tanks.map((id) => ({ id, volume: VOLUME, price: 1 })),
    targets: draws.map((_, wine) => ({
      id: `W${wine}`,
      volume: { max: 10_000 },
      sources: Object.fromEntries(tanks.map((id, tank) => [id, { inPlace: isHome(wine, tank) }])),
    })),
  });
  const transfers = draws
    .flatMap((row, wine) =>
      row.map((litres, tank) => {
        const volume = isHome(wine, tank) ? VOLUME - pumpedFrom(tank) : litres;
        return { from: `T${tank}`, to: `W${wine}`, volume };
      }),
    )
    .filter(({ volume }) => volume > 0);
  const assessment = assess(problem, transfers);
  expect(assessment.accepted).toBe(true);
  return { transfers, ...orderSteps(problem, assessment) };
}

test('levels fall by the volume and the hose loss, down to the heel or the bottom', () => {
  const problem = problemOf({
    transferLoss: 10,
    bases: [
      { id: 'T1', volume: 1000, heel: 50, price: 1 },
      { id: 'T2', volume: 210, price: 1 },
    ],
    targets: ['A', 'B', 'Unmade'].map((id) => ({ id, volume: { max: 1000 } })),
  });
  const transfers = transfersOf(['T1', 'A', 400], ['T2', 'A', 200], ['T1', 'B', 530]);
  expect(orderSteps(problem, assess(problem, transfers))).toMatchObject({
    setAside: [],
    blendings: [
      {
        steps: [
          { number: 1, from: 'T2', before: 210, after: 0, reaches: 'bottom' },
          { number: 2, from: 'T1', before: 1000, after: 590, reaches: null },
        ],
        mixAt: 3,
      },
      { steps: [{ number: 4, from: 'T1', before: 590, after: 50, reaches: 'heel' }], mixAt: 5 },
    ],
  });
});

test('a chain of wines blended in place is made from its end, with no spare vessel', () => {
  const draws = [
    [0, 0, 0],
    [100, 0, 0],
    [0, 100, 100],
  ];
  const { setAside, blendings } = workFor(draws, [true, true, false]);
  expect(blendings.map(({ wine }) => wine.id)).toEqual(['W2', 'W1', 'W0']);
  expect(setAside).toEqual([]);
});

test('a ring of three takes one spare vessel', () => {
  const draws = [
    [0, 100, 0],
    [0, 0, 100],
    [100, 0, 0],
  ];
  expect(workFor(draws, [true, true, true]).setAside).toHaveLength(1);
});

test('a pre-blend is mixed before it is drawn, even by a wine that needs its vessel’s base', () => {
  const problem = problemOf({
    bases: ['T1', 'T2'].map((id) => ({ id, volume: 500, price: 1 })),
    preblends: [{ id: 'P', sources: { T1: { inPlace: true }, T2: {} } }],
    targets: [{ id: 'W', volume: { max: 1000 } }],
  });
  const transfers = transfersOf(
    ['T1', 'P', 400],
    ['T2', 'P', 50],
    ['P', 'W', 450],
    ['T1', 'W', 100],
  );
  expect(orderSteps(problem, assess(problem, transfers))).toMatchObject({
    setAside: [{ from: 'T1', to: 'W', volume: 100 }],
    blendings: [
      { wine: { id: 'P' }, isPreblend: true, mixAt: 4 },
      { steps: [{ kind: 'fromSpare' }, { from: 'P', before: 450, after: 0, reaches: 'bottom' }] },
    ],
  });
});

test('replayed in order, the steps make each transfer once and draw no wine already blended', () => {
  const fiveOf = (arbitrary) => fc.array(arbitrary, { minLength: 5, maxLength: 5 });
  const litres = fc.constantFrom(0, 0, 50, 120);
  const replay = (draws, inPlace) => {
    const { transfers, setAside, blendings } = workFor(draws, inPlace);
    const levels = new Map();
    const blendedIn = new Set();
    const spares = new Map();
    const numbers = [];
    const pump = (step) => {
      expect(blendedIn).not.toContain(step.from);
      expect(step.before).toBe(levels.get(step.from) ?? VOLUME);
      expect(step.after).toBe(step.before - step.volume - LOSS);
      levels.set(step.from, step.after);
    };
    for (const step of setAside) {
      pump(step);
      spares.set(step.number, step);
      numbers.push(step.number);
    }
    for (const { steps, mixAt } of blendings) {
      for (const [position, step] of steps.entries()) {
        const { from, to, volume } = step;
        if (step.kind === 'pump') pump(step);
        if (step.kind === 'inPlace') {
          expect([position, volume]).toEqual([0, levels.get(from) ?? VOLUME]);
          blendedIn.add(from);
        }
        if (step.kind === 'fromSpare') {
          expect(spares.get(step.filledAt)).toMatchObject({ from, to, volume });
          spares.delete(step.filledAt);
        }
      }
      numbers.push(...steps.map((step) => step.number), mixAt);
    }
    const made = blendings.flatMap(({ steps }) => steps);
    const listed = (moves) => moves.map(({ from, to, volume }) => `${from} ${to} ${volume}`).sort();
    expect(listed(made)).toEqual(listed(transfers));
    expect(spares.size).toBe(0);
    expect(numbers).toEqual(numbers.map((_, index) => index + 1));
  };
  fc.assert(fc.property(fiveOf(fiveOf(litres)), fiveOf(fc.boolean()), replay), {
    seed: 20260309,
    numRuns: 200,
  });
});
