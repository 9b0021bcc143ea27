import { expect, it } from 'vitest';
import { exactly } from '../../src/solver/arithmetic/interval.ts';
import { copyOf } from '../../src/solver/program/program.ts';
import { envelopeOf } from '../../src/solver/search/envelopes.ts';
import { Propagator } from '../../src/solver/search/propagation.ts';
import {
  provesInfeasible,
  reduceByCost,
  safeLowerBound,
} from '../../src/solver/search/safe-bound.ts';
import { randomFrom } from '../support/problems.ts';
import { seeds } from '../support/solving.ts';
import { ceilingOf, exact, exactDot, floorOf } from './exact.ts';

const SIZE = 6;
const signed = (random) => random.between(-1, 1) * 10 ** random.whole(-6, 6);

/**
 * A program that one point meets with nothing to spare: it lies on corners of the box, and each
 * side of a row is the nearest number to its exact value. Any careless rounding cuts it off.
 */
function programAround(seed: number) {
  const random = randomFrom(seed);
  const each = (make) => Float64Array.from({ length: SIZE }, (_, index) => make(index));
  const point = each(() => Math.abs(signed(random)));
  const onLower = each(() => random.chance(0.5));
  const box = {
    lower: each((index) => (onLower[index] ? 1 : random.between(0, 1)) * point[index]),
    upper: each((index) => (onLower[index] ? random.between(1, 2) : 1) * point[index]),
  };
  const variables = Int32Array.from(point.keys());
  const rows = seeds(4).map((row) => {
    // The point is where the first row is least, so that row alone pins it.
    const values = each((index) =>
      row === 0 ? Math.abs(signed(random)) * (onLower[index] ? 1 : -1) : signed(random),
    );
    const activity = exactDot(values, (index) => point[index]);
    return { variables, values, lower: floorOf(activity), upper: ceilingOf(activity) };
  });
  const multipliers = Float64Array.from(rows, () => signed(random));
  // With these costs the multipliers are optimal but for rounding, and the bound is tight.
  const cost = each((index) =>
    rows.reduce((total, row, at) => total + multipliers[at] * row.values[index], 0),
  );
  const program = { box, cost, rows, hole: each(() => 0), step: each(() => 0), products: [] };
  return { program, point, multipliers, cost: exactDot(cost, (index) => point[index]), random };
}

const holds = (box, point) =>
  point.every((level, index) => box.lower[index] <= level && level <= box.upper[index]);

it('keeps the exact result of a chain of operations inside its interval', () => {
  for (const seed of seeds(300)) {
    const random = randomFrom(seed);
    const start = signed(random);
    let [interval, truth] = [exactly(start), exact(start)];
    for (let count = 0; count < 6; count++) {
      const [operation, operand] = [
        random.pick(['plus', 'minus', 'times', 'over']),
        signed(random),
      ];
      [interval, truth] = [interval[operation](operand), truth[operation](operand)];
      expect(truth.isAtLeast(interval.low) && truth.isAtMost(interval.high)).toBe(true);
    }
  }
});

it('never bounds a point above its exact cost, though plain arithmetic does', () => {
  let plainFaults = 0;
  for (const seed of seeds(300)) {
    const { program, multipliers, cost } = programAround(seed);
    const { bound } = safeLowerBound(program.cost, program.rows, program.box, multipliers);
    expect(Number.isFinite(bound) && cost.isAtLeast(bound)).toBe(true);
    const plain = program.rows.reduce((total, row, at) => total + multipliers[at] * row.lower, 0);
    if (!cost.isAtLeast(plain)) plainFaults++;
  }
  expect(plainFaults).toBeGreaterThan(30);
});

it('takes no ray for a proof that a program with a point has none', () => {
  for (const seed of seeds(300)) {
    const { program, multipliers } = programAround(seed);
    const rays = [multipliers, [-1, 0, 0, 0], [NaN, Infinity, -Infinity, 1e308], []];
    for (const ray of rays) {
      expect(provesInfeasible(program.rows, program.box, Float64Array.from(ray))).toBe(false);
    }
  }
});

it('keeps a point at the cutoff when it reduces by cost', () => {
  for (const seed of seeds(300)) {
    const { program, point, multipliers, cost, random } = programAround(seed);
    const rough = multipliers.map((value) => value * (1 + random.pick([0, 1e-12, 1e-3])));
    const box = copyOf(program.box);
    reduceByCost(box, safeLowerBound(program.cost, program.rows, box, rough), ceilingOf(cost));
    expect(holds(box, point)).toBe(true);
  }
});

it('narrows a box by propagation and keeps the point', () => {
  for (const seed of seeds(300)) {
    const { program, point, cost } = programAround(seed);
    const box = copyOf(program.box);
    const hole = point.map((level, index) => (index % 2 === 0 ? level : 0));
    expect(new Propagator({ ...program, hole }).contract(box, ceilingOf(cost))).toBe(true);
    expect(holds(box, point)).toBe(true);
    expect(box).not.toEqual(program.box);
  }
});

it('keeps the corners of a product inside its envelope', () => {
  for (const seed of seeds(200)) {
    const { box } = programAround(seed).program;
    const rows = envelopeOf({ product: 2, left: 0, right: 1, relation: 'equal' }, box);
    for (const left of [box.lower[0], box.upper[0]]) {
      for (const right of [box.lower[1], box.upper[1]]) {
        for (const { values, lower, upper } of rows) {
          const product = exact(left).times(right).times(values[0]);
          const level = product.plus(exactDot(values, (at) => [0, left, right][at]));
          expect(level.isAtLeast(lower) && level.isAtMost(upper)).toBe(true);
        }
      }
    }
  }
});
