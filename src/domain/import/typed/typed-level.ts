import { toShownUnit, toStoredLevel, type BookAnalyte } from '../../book/analyses/analyte.ts';
import {
  cannotBeNegative,
  isGramsPerMillilitre,
  possibleLevels,
} from '../../book/analyses/possible-levels.ts';
import type { AnalysisResult } from '../../book/analyses/result.ts';
import { isUnusual, likelyLevels, type WrittenLevel } from '../../book/analyses/usual-levels.ts';
import type { DecimalMark } from '../../language/formats.ts';
import { isUndetected, type StoredLevel } from '../../units.ts';
import { numbersOf, readNumber, UNDETECTED, writeNumber } from '../cells/number.ts';
import { readUnit } from '../cells/unit.ts';

export type Measured = Pick<AnalysisResult, 'value' | 'qualifier'>;

export type LevelFault =
  | { readonly kind: 'notNumber' | 'otherUnit' }
  | {
      /** An `unusual` level may be kept as it is. */
      readonly kind: 'ambiguous' | 'impossible' | 'unusual';
      /** What may have been meant. */
      readonly readings: readonly WrittenLevel[];
    };

export type TypedLevel =
  ({ readonly kind: 'level' } & Measured) | { readonly kind: 'blank' } | LevelFault;

/** More than any lab gives, and few enough to hide what a change of unit adds. */
const DIGITS_TO_EDIT = 7;

/** Reads a cell as a file's would be. A number with no unit of its own is in `unit`. */
export function readLevel(
  text: string,
  analyte: BookAnalyte,
  { unit = analyte.shownUnit, isKept = false } = {},
): TypedLevel {
  if (text.trim() === '') return { kind: 'blank' };
  const reading = readNumber(text);
  if (reading.kind === 'blank' || reading.kind === 'invalid') return { kind: 'notNumber' };

  const numbers = reading.kind === 'not-detected' ? [UNDETECTED] : numbersOf(reading);
  const candidates = numbers.flatMap(({ value, qualifier = null, unit: own }) => {
    const written = { value, qualifier, unit: unitMeant(own, unit) };
    const level = toStoredLevel(analyte, value, written.unit);
    return level === undefined ? [] : { written, measured: { value: level, qualifier } };
  });
  const [first] = candidates;
  if (!first) return { kind: 'otherUnit' };
  const possible = candidates.filter(({ measured }) => isPossible(measured.value, analyte));
  const [only, other] = possible;
  if (!only) return { kind: 'impossible', readings: likelyLevels(first.written, analyte) };
  if (other) return { kind: 'ambiguous', readings: possible.map(({ written }) => written) };
  return !isKept && isUnusual(only.written, analyte)
    ? { kind: 'unusual', readings: likelyLevels(only.written, analyte) }
    : { kind: 'level', ...only.measured };
}

/** Under the heading "% vol" a plain "%" means that, and so does "g/L" under "g/L H2SO4". */
function unitMeant(written: string | undefined, ofColumn: string): string {
  if (written === undefined) return ofColumn;
  const unit = readUnit(written) ?? written;
  return ofColumn.startsWith(`${unit} `) ? ofColumn : unit;
}

/** Stricter than for a file, since the unit is known and the typist can look again. */
function isPossible(value: StoredLevel, analyte: BookAnalyte): boolean {
  if (value < 0 && cannotBeNegative(analyte)) return false;
  return analyte.id === 'density' ? isGramsPerMillilitre(value) : possibleLevels(analyte)(value);
}

/** A text for a column that is now in another unit, with the unit that it was meant in. */
export function withUnit(text: string, unit: string): string {
  const [number] = numbersOf(readNumber(text));
  const isInUnit = number && unitMeant(number.unit, unit) === unit;
  const figure = /^.*?\d(?:[\d.,\s']*\d)?(?:e[-+]?\d+)?/i.exec(text)?.[0];
  return isInUnit && figure ? `${figure} ${unit}` : text;
}

/** The text of a cell, which `readLevel` never finds ambiguous. */
export function writeLevel(
  { value, qualifier }: Measured,
  analyte: BookAnalyte,
  decimal: DecimalMark,
): string {
  if (isUndetected({ value, qualifier })) return 'ND';
  const shown = Number(toShownUnit(analyte, value).toPrecision(DIGITS_TO_EDIT));
  return (qualifier ?? '') + writeNumber(shown, decimal);
}
