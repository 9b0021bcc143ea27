import { sumOf } from './collections.ts';
import type { Millilitres } from './units.ts';

/**
 * Shares out a whole number of `units` in proportion to `weights`, by largest remainder: the parts
 * add up to it, and each is less than one unit from its exact value.
 */
export function apportion(units: Millilitres, weights: readonly number[]): Millilitres[];
export function apportion(units: number, weights: readonly number[]): number[];
export function apportion(units: number, weights: readonly number[]): number[] {
  const total = sumOf(weights, (weight) => weight);
  if (total === 0) return weights.map(() => 0);
  const parts = weights.map((weight) => {
    const exact = (units * weight) / total;
    return { whole: Math.floor(exact), remainder: exact % 1 };
  });
  const missing = units - sumOf(parts, ({ whole }) => whole);
  const raised = new Set(parts.toSorted((a, b) => b.remainder - a.remainder).slice(0, missing));
  return parts.map((part) => part.whole + Number(raised.has(part)));
}
