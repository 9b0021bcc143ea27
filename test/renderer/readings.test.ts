import { expect, it } from 'vitest';
import { radarAxes, readingsOf } from '../../src/renderer/plan/profile/readings.ts';
import { planned } from './planned.ts';

function readings(analytes: string[], specs: object, analysis?: object) {
  const { problem, target, wine } = planned(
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
  return readingsOf(problem, target, wine);
}

it('places the level, the limits and the tolerance band on one axis', () => {
  const [{ axis }] = readings(['a'], { a: { min: 4, desired: 8, max: 16 } });
  expect(axis).toEqual({
    obtained: 0.25,
    min: -1,
    desired: 0,
    max: 1,
    band: [expect.closeTo(-0.2), expect.closeTo(0.1)],
  });
});

it('lists a level of which nothing is asked, and leaves out one that is not known', () => {
  expect(readings(['a', 'b'], {}, { a: 1 })).toMatchObject([{ analyte: 'a', axis: undefined }]);
});

it.each([
  [0, 0],
  [2, 0],
  [3, 3],
  [30, 30],
  [41, 0],
])('gives %i limited analytes a radar of %i axes, never with the price', (count, axes) => {
  const analytes = Array.from({ length: count }, (_, index) => `a${index}`);
  const specs = Object.fromEntries([...analytes, 'price'].map((id) => [id, { max: 20 }]));
  expect(radarAxes(readings(analytes, specs))).toHaveLength(axes);
});
