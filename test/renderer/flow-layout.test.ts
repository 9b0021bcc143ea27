import { expect, it } from 'vitest';
import { layOutFlow } from '../../src/renderer/plan/flow/layout.ts';

const move = (from: string, to: string, volume: number) => ({
  from,
  to,
  volume,
  share: 1,
  inPlace: false,
  key: from + to,
});

it('draws each end in proportion to its volume, whatever its name', () => {
  const { tanks, wines } = layOutFlow([move('__proto__', 'W', 300), move('T', 'W', 100)], 400);
  expect(tanks.map(({ id, volume }) => [id, volume])).toEqual([
    ['__proto__', 300],
    ['T', 100],
  ]);
  expect(tanks[0].height / tanks[1].height).toBeCloseTo(3);
  expect(wines[0].height).toBeCloseTo(tanks[0].height + tanks[1].height);
});

it('grows so that 200 tanks each keep a line for their label', () => {
  const moves = Array.from({ length: 200 }, (_, index) =>
    move(`T${index}`, `W${index % 20}`, index === 0 ? 1e6 : 1),
  );
  const middles = layOutFlow(moves, 400)
    .tanks.map(({ top, height }) => top + height / 2)
    .sort((a, b) => a - b);
  const gaps = middles.slice(1).map((middle, index) => middle - middles[index]);
  expect(Math.min(...gaps)).toBeGreaterThan(15);
});

it('stands a pre-blend between tanks and wines, clear of the direct draws', () => {
  const moves = [
    move('T1', 'P', 200),
    move('T2', 'P', 200),
    move('P', 'W', 400),
    move('T1', 'W', 600),
  ];
  const { tanks, preblends, wines, ribbons } = layOutFlow(moves, 400);
  const ids = [tanks, preblends, wines].map((ends) => ends.map(({ id }) => id));
  expect(ids).toEqual([['T1', 'T2'], ['P'], ['W']]);
  const [, onward] = ribbons.filter((ribbon) => ribbon.move === moves[3]);
  const top = Number(/^M0,([^ ]+)/.exec(onward.path)[1]);
  const [{ top: from, height }] = preblends;
  expect(top >= from + height || top + 1.5 * height <= from).toBe(true);
});
