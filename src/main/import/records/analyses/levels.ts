import { toStoredLevel, type BookAnalyte } from '../../../../domain/book/analyses/analyte.ts';
import {
  cannotBeNegative,
  isGramsPerMillilitre,
  possibleLevels,
} from '../../../../domain/book/analyses/possible-levels.ts';
import { isUnusual, likelyLevels } from '../../../../domain/book/analyses/usual-levels.ts';
import { BOOK_LIMITS } from '../../../../domain/book/fields.ts';
import { excerptOf } from '../../../../domain/failures/excerpt.ts';
import { readNumber } from '../../../../domain/import/cells/number.ts';
import { fold, oneLine } from '../../../../domain/import/cells/text.ts';
import type { StoredLevel } from '../../../../domain/units.ts';
import type { RowReader } from '../../rows/row-reader.ts';
import type { FileColumn } from '../../tables/table.ts';

/** A number of an analyte's column, in the file's own unit. */
export interface FileLevel {
  readonly value: number;
  readonly qualifier?: '<' | '>';
  /** The units that it may be in. */
  readonly units: readonly string[];
}

export function levelIn(
  reader: RowReader,
  column: FileColumn,
  analyte: BookAnalyte,
  text?: string,
): FileLevel | undefined {
  const isPossible = possibleLevels(analyte);
  const isInGrams = analyte.id !== 'density' && column.units.every((unit) => unit.startsWith('g/'));
  const isLikely = (value: number): boolean => !isInGrams || value < 1000;
  const quantity = reader.quantity(column, { text, isPossible, isLikely, mayBeCensored: true });
  if (!quantity) return undefined;
  const { value, qualifier } = quantity;
  if (analyte.id === 'density' && column.unitAssumed && !quantity.unit) {
    return { value, qualifier, units: [isGramsPerMillilitre(value) ? 'g/mL' : 'kg/m³'] };
  }
  const units = reader.unitsOf(column, quantity);
  if (units.length === 0) return undefined;
  if (value >= 0 || !cannotBeNegative(analyte)) return { value, qualifier, units };
  reader.note({ code: 'belowZero' }, column);
  return { value: 0, qualifier: '<', units };
}

/** What a cellar notes in place of a figure once a fermentation is over. */
const FERMENTATION_OVER =
  /^(dry|sec|done|complete|finished|(ml|mlf|fml) \w+|(termine|fait|fini)e?|ok|neg(ati(ve|f))?)\.?$/;

/** A lab's result, with the sign that another column may give it. */
export function resultIn(
  reader: RowReader,
  column: FileColumn,
  analyte: BookAnalyte,
): FileLevel | undefined {
  const { text } = reader.cell(column);
  // A remark in a column that nobody has asked for must not hold up the whole file.
  const isWord = !/\d/.test(text) && readNumber(text).kind === 'invalid';
  if (isWord && (!analyte.builtIn || FERMENTATION_OVER.test(fold(text)))) {
    reader.skip({ code: 'noValue', params: { text: excerptOf(oneLine(text)) } }, column);
    return undefined;
  }
  const level = levelIn(reader, column, analyte);
  if (!level) return undefined;
  const signs = column.signFrom ?? (reader.column('result') && reader.column('qualifier'));
  const result = withSign(level, signs ? reader.cell(signs).text : '');
  noteIfUnusual(reader, column, analyte, result);
  return result;
}

function withSign(level: FileLevel, sign: string): FileLevel {
  if (/[<≤]|^(lt|inf|u|nd)$/i.test(sign)) return { ...level, qualifier: '<' };
  return /[>≥]|^(gt|sup)$/i.test(sign) ? { ...level, qualifier: '>' } : level;
}

/** While the unit is still to be asked, only a level that is unusual in each of them is noted. */
function noteIfUnusual(
  reader: RowReader,
  column: FileColumn,
  analyte: BookAnalyte,
  { value, qualifier, units }: FileLevel,
): void {
  if (!units.every((unit) => isUnusual({ value, qualifier, unit }, analyte))) return;
  const [unit = '', other] = units;
  const likely = other ? [] : likelyLevels({ value, unit }, analyte);
  const params = { text: excerptOf(oneLine(reader.cell(column).text)), likely };
  reader.note({ code: 'unusual', params }, column);
}

export function inBookUnit(
  reader: RowReader,
  column: FileColumn,
  analyte: BookAnalyte,
  level: FileLevel,
): StoredLevel | undefined {
  const unit = reader.settle(column, level.units);
  if (unit === undefined) return undefined;
  const value = toStoredLevel(analyte, level.value, unit);
  if (value === undefined || Math.abs(value) <= BOOK_LIMITS.magnitude) return value;
  reader.outOfRange(column, reader.cell(column).text);
  return undefined;
}
