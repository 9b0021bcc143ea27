import { readNumber } from '../../domain/import/cells/number.ts';
import type { Litres, ShownLevel } from '../../domain/units.ts';

/** In any but the book's own units, which a field takes only with their scale. */
export type ShownNumber = Litres | ShownLevel;

/** How a value is shown and typed, when it is kept in another unit. */
export interface UnitScale<Kept extends number = ShownNumber> {
  readonly unit: string;
  readonly toShown: (kept: Kept) => number;
  readonly toKept: (shown: number) => Kept;
}

interface NumberRules<Kept extends number> {
  readonly scale: UnitScale<Kept>;
  /** In the kept unit. */
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
}

/** `value` is in the kept unit, and `readings` are in the shown one. */
type TypedNumber<Kept> =
  | { readonly kind: 'number'; readonly value: Kept }
  | { readonly kind: 'ambiguous'; readonly readings: readonly number[] }
  | { readonly kind: 'blank' | 'notNumber' | 'otherUnit' | 'notWhole' | 'tooLow' | 'tooHigh' };

export function plainScale<Kept extends number = ShownNumber>(unit = ''): UnitScale<Kept> {
  return { unit, toShown: (value) => value, toKept: (value) => value as Kept };
}

const DIGITS_WORTH_SHOWING = 6;

/** For a value that may have been worked out, such as a blend's price. It is kept in full. */
export function roundedScale<Kept extends number>(scale: UnitScale<Kept>): UnitScale<Kept> {
  return {
    ...scale,
    toShown: (kept) => Number(scale.toShown(kept).toPrecision(DIGITS_WORTH_SHOWING)),
  };
}

/** Reads a field as a file's cell is read. Nothing else in a field can settle `1,048`. */
export function readTyped<Kept extends number>(
  text: string,
  { scale, min, max, whole }: NumberRules<Kept>,
): TypedNumber<Kept> {
  if (text.trim() === '') return { kind: 'blank' };
  const reading = readNumber(text);
  if (reading.kind !== 'number' && reading.kind !== 'ambiguous') return { kind: 'notNumber' };

  const quantities = reading.kind === 'number' ? [reading] : Object.values(reading.readings);
  if (quantities.some(({ qualifier }) => qualifier)) return { kind: 'notNumber' };
  if (quantities.some(({ unit }) => unit && !sameUnit(unit, scale.unit))) {
    return { kind: 'otherUnit' };
  }
  if (reading.kind === 'ambiguous') {
    return { kind: 'ambiguous', readings: quantities.map(({ value }) => value) };
  }
  if (whole && !Number.isInteger(reading.value)) return { kind: 'notWhole' };
  const value = scale.toKept(reading.value);
  if (value < min) return { kind: 'tooLow' };
  return value > max ? { kind: 'tooHigh' } : { kind: 'number', value };
}

function sameUnit(typed: string, expected: string): boolean {
  const key = (unit: string): string => unit.normalize('NFKC').replace(/\s/g, '').toLowerCase();
  return key(typed) === key(expected);
}
