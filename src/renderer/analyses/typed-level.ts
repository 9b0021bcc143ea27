import { type BookAnalyte, toShownUnit } from '../../domain/book/analyte.ts';
import {
  cannotBeNegative,
  isGramsPerMillilitre,
  possibleLevels,
} from '../../domain/book/possible-levels.ts';
import type { AnalysisResult } from '../../domain/book/result.ts';
import { convertUnit } from '../../domain/book/units.ts';
import {
  type DecimalMark,
  type Quantity,
  readNumber,
  writeNumber,
} from '../../domain/reading/number.ts';
import { readUnit } from '../../domain/reading/unit.ts';

/** In the analyte's canonical unit. */
export type Measured = Pick<AnalysisResult, 'value' | 'qualifier'>;

export type LevelFault =
  | { readonly kind: 'notNumber' | 'otherUnit' | 'impossible' }
  | { readonly kind: 'ambiguous'; readonly readings: readonly Measured[] };

export type TypedLevel =
  ({ readonly kind: 'level' } & Measured) | { readonly kind: 'blank' } | LevelFault;

/** More than any lab gives, and few enough to hide what a change of unit adds. */
const DIGITS_TO_EDIT = 7;

/** Reads a cell as a file's would be. A number with no unit of its own is in the shown one. */
export function readLevel(text: string, analyte: BookAnalyte): TypedLevel {
  if (text.trim() === '') return { kind: 'blank' };
  const reading = readNumber(text);
  if (reading.kind === 'not-detected') return { kind: 'level', value: 0, qualifier: '<' };
  if (reading.kind === 'blank' || reading.kind === 'invalid') return { kind: 'notNumber' };

  const quantities = reading.kind === 'number' ? [reading] : Object.values(reading.readings);
  const converted = quantities.flatMap((quantity) => inCanonicalUnit(quantity, analyte) ?? []);
  if (converted.length === 0) return { kind: 'otherUnit' };
  const readings = converted.filter(({ value }) => isPossible(value, analyte));
  const [only, other] = readings;
  if (!only) return { kind: 'impossible' };
  return other ? { kind: 'ambiguous', readings } : { kind: 'level', ...only };
}

function inCanonicalUnit(
  { value, qualifier, unit }: Quantity,
  analyte: BookAnalyte,
): Measured | undefined {
  const level = convertUnit(value, unitMeant(unit, analyte.shownUnit), analyte.unit);
  return level === undefined ? undefined : { value: level, qualifier: qualifier ?? null };
}

/** Under the heading "% vol" a plain "%" means that, and so does "g/L" under "g/L H2SO4". */
function unitMeant(written: string | undefined, shownUnit: string): string {
  if (written === undefined) return shownUnit;
  const unit = readUnit(written) ?? written;
  return shownUnit.startsWith(`${unit} `) ? shownUnit : unit;
}

/** Stricter than for a file, since the unit is known and the typist can look again. */
function isPossible(value: number, analyte: BookAnalyte): boolean {
  if (value < 0 && cannotBeNegative(analyte)) return false;
  return analyte.id === 'density' ? isGramsPerMillilitre(value) : possibleLevels(analyte)(value);
}

/** The text of a cell, which `readLevel` never finds ambiguous. */
export function writeLevel(
  { value, qualifier }: Measured,
  analyte: BookAnalyte,
  decimal: DecimalMark,
): string {
  const shown = Number(toShownUnit(analyte, value).toPrecision(DIGITS_TO_EDIT));
  return (qualifier ?? '') + writeNumber(shown, decimal);
}
