import { expect, it } from 'vitest';
import { withLimit } from '../../src/domain/problem/with-limit.ts';
import {
  axesOf,
  bandOf,
  draggedLevel,
  makeRadar,
  readingsOf,
} from '../../src/renderer/plan/profile/readings.ts';
import { planned } from '../support/planned.ts';

function readings(analytes: string[], specs: object, { analysis, adjust = (same) => same } = {}) {
  const { problem, wine } = planned(
    {
      analytes: analytes.map((id) => ({ id, tolerance: 0.1 })),
      bases: [
        {
          id: 'T',
          volume: 100,
          price: 2,
          analysis: analysis ?? Object.fromEntries(analytes.map((id) => [id, 10])),
        },
      ],
      targets: [{ id: 'W', volume: { min: 1, max: 100 }, specs }],
    },
    { T: 100 },
  );
  const current = adjust(problem);
  return readingsOf({ original: problem, steady: current, current }, 0, wine);
}

it('places the level, the limits and the tolerance band on one axis', () => {
  const [axis] = axesOf(readings(['a'], { a: { min: 4, desired: 8, max: 16 } }));
  expect([axis.min, axis.desired, axis.obtained, axis.max].map(axis.scale.positionOf)).toEqual([
    -1, 0, 0.25, 1,
  ]);
  expect(bandOf(axis)).toEqual([expect.closeTo(-0.2), expect.closeTo(0.1)]);
});

it('lists a level of which nothing is asked, and leaves out one that no tank has', () => {
  expect(readings(['a', 'b'], {}, { analysis: { a: 1 } })).toMatchObject([
    { analyte: 'a', scale: undefined },
    { analyte: 'price', obtained: 2 },
  ]);
});

it('keeps its rows and axes in place when an analyte is added or a limit lifted', () => {
  const adjust = (problem) =>
    withLimit(
      withLimit(problem, '/targets/0/specs/a/max', 12),
      '/targets/0/specs/b/max',
      undefined,
    );
  const axes = axesOf(readings(['a', 'b'], { b: { max: 20 } }, { adjust }));
  expect(axes.map(({ analyte, max }) => [analyte, max])).toEqual([
    ['b', undefined],
    ['a', 12],
  ]);
});

it('stops a dragged limit at the other', () => {
  const [axis] = axesOf(readings(['a'], { a: { min: 4, desired: 8, max: 16 } }));
  expect(draggedLevel(axis, 'min', 1.3)).toBe(16);
  expect(draggedLevel(axis, 'max', -1.3)).toBe(4);
  expect(draggedLevel(axis, 'max', 0.5)).toBe(12);
});

it.each([
  [2, false],
  [3, true],
  [30, true],
  [41, false],
])('gives %i limited analytes a radar (%s), never counting the price', (count, isRadar) => {
  const analytes = Array.from({ length: count }, (_, index) => `a${index}`);
  const specs = Object.fromEntries([...analytes, 'price'].map((id) => [id, { max: 20 }]));
  expect(makeRadar(axesOf(readings(analytes, specs)))).toBe(isRadar);
});
