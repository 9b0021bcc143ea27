import { PRICE, PROBLEM_LIMITS } from '../problem/schema.ts';
import type { Place } from './place.ts';

/** What a place holds, and the values that a problem allows there. */
export interface Quantity {
  readonly kind: 'litres' | 'fraction' | 'level' | 'price' | 'count' | 'number';
  readonly min: number;
  readonly max: number;
  /** The problem may have no number there. */
  readonly optional: boolean;
}

const { litres, magnitude, smallestDesired } = PROBLEM_LIMITS;

const LITRES = { kind: 'litres', min: 0, max: litres, optional: false } as const;
const FRACTION = { kind: 'fraction', min: 0, max: 1, optional: true } as const;
const WEIGHT = { kind: 'number', min: 0, max: magnitude, optional: false } as const;
const AMOUNT = { kind: 'number', min: -magnitude, max: magnitude, optional: true } as const;
const DESIRED = { min: smallestDesired, optional: true } as const;

export function quantityAt(place: Place): Quantity {
  if (place.field === 'weight' || place.field === 'importance') return WEIGHT;
  switch (place.of) {
    case 'cellar':
      return place.field === 'volumeTolerance' ? { ...WEIGHT, kind: 'fraction' } : LITRES;
    case 'tank':
      return LITRES;
    case 'wine':
      if (place.field === 'capacity') return { ...LITRES, optional: true };
      return { kind: 'count', min: 0, max: magnitude, optional: true };
    case 'volume':
      return place.field === 'desired' ? { ...LITRES, ...DESIRED } : LITRES;
    case 'specs': {
      const kind = place.analyte === PRICE ? 'price' : 'level';
      return { ...AMOUNT, kind, ...(place.field === 'desired' && DESIRED) };
    }
    case 'ratios':
      return AMOUNT;
    case 'shares':
      return FRACTION;
    case 'sources':
      return place.field.endsWith('Share') ? FRACTION : { ...LITRES, optional: true };
  }
}

export function allows({ kind, min, max, optional }: Quantity, value: number | null): boolean {
  if (value === null) return optional;
  return value >= min && value <= max && (kind !== 'count' || Number.isInteger(value));
}
