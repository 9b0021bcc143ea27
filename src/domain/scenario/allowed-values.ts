import type { Dimension } from '../plan/limits/kind.ts';
import { dimensionOf, kindOf } from '../plan/limits/limit.ts';
import { PROBLEM_LIMITS } from '../problem/schema.ts';
import { type Address, limitFieldAt } from './address.ts';

/** The values that a problem allows at an address. */
export interface AllowedValues {
  readonly dimension: Dimension;
  readonly min: number;
  readonly max: number;
  /** The problem may have no number there. */
  readonly optional: boolean;
}

const { litres, magnitude, smallestDesired } = PROBLEM_LIMITS;

function rangeOf(dimension: Dimension): { min: number; max: number } {
  if (dimension === 'litres') return { min: 0, max: litres };
  if (dimension === 'fraction') return { min: 0, max: 1 };
  return { min: dimension === 'count' ? 0 : -magnitude, max: magnitude };
}

export function allowedAt(address: Address): AllowedValues {
  const { of, field } = address;
  // A desired value is of the same thing as the limits beside it.
  const limit = limitFieldAt({ of, field: field === 'desired' ? 'max' : field });
  if (limit) {
    const dimension = dimensionOf({ ...address, ...limit });
    const allowed = { dimension, ...rangeOf(dimension), optional: !kindOf(limit).lifted };
    return field === 'desired' ? { ...allowed, min: smallestDesired, optional: true } : allowed;
  }
  if (field === 'transferLoss')
    return { dimension: 'litres', min: 0, max: litres, optional: false };
  const dimension = field === 'volumeTolerance' ? 'fraction' : 'number';
  return { dimension, min: 0, max: magnitude, optional: false };
}

export function allows(allowed: AllowedValues, value: number | null): boolean {
  const { dimension, min, max, optional } = allowed;
  if (value === null) return optional;
  return value >= min && value <= max && (dimension !== 'count' || Number.isInteger(value));
}
