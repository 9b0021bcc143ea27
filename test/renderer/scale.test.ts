import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AXIS_END, scaleFor } from '../../src/renderer/plan/profile/scale.ts';

const positions = (...axis: Parameters<typeof scaleFor>) => scaleFor(...axis).positionOf;

describe('the scale of a radar axis', () => {
  it.each([
    ['a density', { min: 0.9948, desired: 0.9966, max: 0.9986 }],
    ['an aroma', { min: 700, desired: 1500, max: 4000 }],
  ])('puts the limits of %s on the same rings', (_, wish) => {
    const scale = positions({ ...wish, tolerance: 0 }, []);
    expect([wish.min, wish.desired, wish.max].map(scale)).toEqual([-1, 0, 1]);
    expect(scale((wish.desired + wish.max) / 2)).toBeCloseTo(0.5);
  });

  it('centres two limits when no level is desired', () => {
    const scale = positions({ min: 12, max: 14, tolerance: 0 }, [9, 16]);
    expect([12, 13, 14].map(scale)).toEqual([-1, 0, 1]);
  });

  it('runs from a lone limit to the furthest tank', () => {
    expect([20, 100].map(positions({ max: 100, tolerance: 0 }, [20, 150]))).toEqual([-1, 1]);
    expect([12, 15].map(positions({ min: 12, tolerance: 0 }, [11, 15]))).toEqual([-1, 1]);
  });

  it('spans the tanks when only a level is desired', () => {
    const scale = positions({ desired: 10, tolerance: 0.01 }, [8, 14]);
    expect([8, 10, 14].map(scale)).toEqual([-0.5, 0, 1]);
  });

  it('still shows a gap when one tank is extreme', () => {
    expect(positions({ desired: 30, tolerance: 0.04 }, [8, 410])(24)).toBe(-0.5);
  });

  it('keeps a desired level that lies past a limit outside that limit', () => {
    const scale = positions({ min: 12, max: 13, desired: 14, tolerance: 0 }, [11, 15]);
    expect(scale(12)).toBeLessThan(scale(13));
    expect(scale(13)).toBeLessThan(scale(14));
  });

  it('keeps the order of levels and stays on the axis, whatever is asked', () => {
    const level = fc.integer({ min: -5, max: 5 });
    const maybe = (value: fc.Arbitrary<number>) => fc.option(value, { nil: undefined });
    const wishes = fc.record({
      min: maybe(level),
      max: maybe(level),
      desired: maybe(fc.integer({ min: 1, max: 5 })),
      tolerance: fc.constantFrom(0, 0.05, 2),
    });
    const tanks = fc.array(level, { minLength: 1 });
    fc.assert(
      fc.property(wishes, tanks, level, level, (wish, tankLevels, a, b) => {
        const scale = positions(wish, tankLevels);
        expect(scale(Math.min(a, b))).toBeLessThanOrEqual(scale(Math.max(a, b)));
        expect(Math.abs(scale(a))).toBeLessThanOrEqual(AXIS_END);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('holds still for an adjusted mark, and stretches only for one that would be off it', () => {
    const wish = { min: 10, desired: 12, max: 14, tolerance: 0 };
    expect([10, 13].map(positions(wish, [], [11, 13]))).toEqual([-1, 0.5]);
    const stretched = positions(wish, [], [30]);
    expect(stretched(10)).toBe(-1);
    expect(stretched(30)).toBeGreaterThan(1);
    expect(stretched(30)).toBeLessThan(AXIS_END);
  });

  it('gives a dragged mark a round level, close to where it was dropped', () => {
    const sizes = fc.integer({ min: -4, max: 6 }).map((power) => 1.37 * 10 ** power);
    const places = fc.double({ min: -AXIS_END, max: AXIS_END, noNaN: true });
    fc.assert(
      fc.property(sizes, places, (desired, position) => {
        const scale = scaleFor({ min: 0.7 * desired, desired, max: 2 * desired, tolerance: 0 }, []);
        const level = scale.levelAt(position);
        expect(level).toBe(Number(level.toPrecision(4)));
        expect(Math.abs(scale.positionOf(level) - position)).toBeLessThan(0.04);
      }),
      { seed: 1 },
    );
  });
});
