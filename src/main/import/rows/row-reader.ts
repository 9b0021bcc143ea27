import type { z } from 'zod';
import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
import { excerptOf } from '../../../domain/failures/excerpt.ts';
import type { ImportPlace } from '../../../domain/failures/import-place.ts';
import type { ImportQuestion } from '../../../domain/failures/import-questions.ts';
import type { ImportCause } from '../../../domain/failures/import.ts';
import { readDate } from '../../../domain/import/cells/date.ts';
import {
  numbersOf,
  readNumber,
  saysNothing,
  UNDETECTED,
  type AmbiguousNumber,
  type WrittenNumber,
} from '../../../domain/import/cells/number.ts';
import { MASKED_ZERO, NO_TEXT } from '../../../domain/import/cells/placeholders.ts';
import { oneLine } from '../../../domain/import/cells/text.ts';
import { readUnit } from '../../../domain/import/cells/unit.ts';
import type { RemarkReason } from '../../../domain/import/consequences.ts';
import type { Field } from '../../../domain/import/fields.ts';
import type { Expected } from '../../../domain/language/en/failures/import.ts';
import type { DecimalMark } from '../../../domain/language/formats.ts';
import type { Millilitres } from '../../../domain/units.ts';
import type { ImportContext } from '../context.ts';
import {
  inMillilitres,
  perLitre,
  volumeUnitIn,
  type FileUnit,
} from '../recognition/volume-units.ts';
import { unitsFor } from '../tables/column-units.ts';
import { columnOf, type FileColumn, type FileTable } from '../tables/table.ts';
import { cellAt, EMPTY_CELL, type FileCell, type FileRow } from '../worksheets/worksheet.ts';
import { aboutDateOrder, aboutDecimalMark, aboutTwoUnits, aboutUnit } from './questions.ts';
import type { WritingHabits } from './writing-habits.ts';

export interface RowContext extends ImportContext {
  readonly habits: WritingHabits;
}

/** A column, or the field that it holds. */
export type ColumnKey = Field | FileColumn;

interface NumberOptions {
  /** A part of the cell, to read in its stead. */
  readonly text?: string;
  /** A value that fails this is a fault; of two readings, it rules one out. */
  readonly isPossible?: (value: number) => boolean;
  /** A reading that fails this is never taken on the habits of other columns alone. */
  readonly isLikely?: (value: number) => boolean;
  /** Whether "<0.05" and "not detected" make sense. */
  readonly mayBeCensored?: boolean;
}

const FREE_TEXTS: readonly Field[] = [
  'vessel',
  'lot',
  'reference',
  'wine',
  'customer',
  'style',
  'note',
];
export const EMPTY_VESSEL = /^(empty|vide|mt)$/i;
const isOrdinary = (value: number): boolean => value >= 0 && value <= BOOK_LIMITS.magnitude;

/**
 * Reads the cells of one row. A method gives `undefined` for a blank cell, and also for one that
 * it has reported to the findings, so that callers need not tell the two apart.
 */
export class RowReader {
  readonly table: FileTable;
  readonly row: FileRow;
  readonly context: RowContext;
  /** Whether every cell read so far was clear. */
  clear = true;

  constructor(table: FileTable, row: FileRow, context: RowContext) {
    this.table = table;
    this.row = row;
    this.context = context;
  }

  column(field: ColumnKey): FileColumn | undefined {
    return typeof field === 'string' ? columnOf(this.table, field) : field;
  }

  cell(field: ColumnKey): FileCell {
    const column = this.column(field);
    return column ? cellAt(this.row, column.index) : EMPTY_CELL;
  }

  place(field?: ColumnKey): ImportPlace {
    const line = (field && this.cell(field).line) ?? this.row.line;
    const heading = field && this.column(field)?.heading;
    const sheet = this.table.sheet.name;
    return { ...(sheet !== undefined && { sheet }), line, ...(heading && { heading }) };
  }

  fault(cause: ImportCause, field?: ColumnKey): void {
    this.clear = false;
    this.context.findings.fault(this.place(field), cause);
  }

  /** `at` is where the fault shows, if not on the whole row. */
  missing(field: Field, at?: Field): void {
    this.fault({ code: 'missingValue', params: { field } }, at);
  }

  unreadable(field: ColumnKey, expected: Expected): void {
    const text = oneLine(this.cell(field).text).slice(0, BOOK_LIMITS.nameLength);
    this.fault({ code: 'unreadable', params: { text, expected } }, field);
  }

  outOfRange(field: ColumnKey | undefined, text: string): void {
    this.fault({ code: 'outOfRange', params: { text: excerptOf(text) } }, field);
  }

  /** Whether a text or a composition is longer than the book takes, which is a fault. */
  exceeds(what: 'characters' | 'parts', amount: number, limit: number, field?: ColumnKey): boolean {
    if (amount > limit) this.fault({ code: 'pastLimit', params: { what, limit } }, field);
    return amount > limit;
  }

  /** Cells that are each possible can still make a record that the book cannot hold. */
  require(schema: z.ZodType, record: unknown): void {
    if (!this.clear) return;
    const [issue] = schema.safeParse(record, { reportInput: true }).error?.issues ?? [];
    if (!issue) return;
    const { input } = issue;
    if (issue.code === 'too_big' && Array.isArray(input)) {
      this.exceeds('parts', input.length, Number(issue.maximum));
    } else {
      this.outOfRange(undefined, typeof input === 'string' ? input : JSON.stringify(input));
    }
  }

  skip(reason: RemarkReason, field?: ColumnKey): void {
    this.context.findings.skip(this.place(field), reason);
  }

  note(reason: RemarkReason, field?: ColumnKey): void {
    this.context.findings.note(this.place(field), reason);
  }

  text(field: Field): string | undefined {
    const { text, isLiteral } = this.cell(field);
    const limit = field === 'note' ? BOOK_LIMITS.noteLength : BOOK_LIMITS.nameLength;
    if (this.exceeds('characters', text.length, limit, field)) return undefined;
    const isPlaceholder = NO_TEXT.test(text) && !(isLiteral && FREE_TEXTS.includes(field));
    if (text === '' || isPlaceholder) return undefined;
    return field === 'note' ? text : oneLine(text);
  }

  /** A cell that holds one of a few words. */
  word<Value>(
    field: Field,
    expected: Expected,
    read: (text: string) => Value | undefined,
  ): Value | undefined {
    const text = this.text(field);
    const value = text === undefined ? undefined : read(text);
    if (text !== undefined && value === undefined) this.unreadable(field, expected);
    return value;
  }

  day(field: Field, text = this.cell(field).text): string | undefined {
    let reading = readDate(text);
    if (reading.kind === 'ambiguous')
      reading = readDate(text, this.context.habits.dateOrder(this.table));
    if (reading.kind === 'invalid') this.unreadable(field, 'date');
    if (reading.kind === 'ambiguous') this.#ask(aboutDateOrder(this.place(field), text, reading));
    return reading.kind === 'date' ? reading.day : undefined;
  }

  quantity(field: ColumnKey, options: NumberOptions = {}): WrittenNumber | undefined {
    const column = this.column(field);
    const { text = this.cell(field).text, isPossible = isOrdinary } = options;
    if (!column || text === '') return undefined;
    const quantity = this.#read(column, text, options);
    if (!quantity) return undefined;
    if (quantity.qualifier && !options.mayBeCensored) this.unreadable(column, 'number');
    else if (!isPossible(quantity.value)) this.outOfRange(column, text);
    else return quantity;
    return undefined;
  }

  /** A number that takes no unit, or only a percent sign. */
  number(field: ColumnKey, options?: NumberOptions): number | undefined {
    const quantity = this.quantity(field, options);
    if (!quantity?.unit || readUnit(quantity.unit)?.startsWith('%')) return quantity?.value;
    this.unreadable(field, 'number');
    return undefined;
  }

  /** The units that a number of this column may be in: its own, its row's, or the column's. */
  unitsOf(column: FileColumn, quantity: WrittenNumber): readonly string[] {
    const written = quantity.unit ?? this.#unitOfRow(column);
    const unit = written && (readUnit(written) ?? written);
    const own = unit ? unitsFor(column.role, column.analyte, unit) : column.units;
    const agreed = own.filter((each) => column.units.includes(each));
    if (own.length === 0) {
      if (quantity.unit && readUnit(written) === undefined) this.unreadable(column, 'number');
      else this.fault({ code: 'wrongUnit', params: { unit: written, known: [] } }, column);
    }
    const [assumed] = agreed;
    if (column.unitAssumed && assumed && agreed.length === 1 && (!unit || own.length > 1)) {
      const { sheet, heading } = this.place(column);
      const reason = { code: 'assumedUnit', params: { unit: assumed } } as const;
      this.context.findings.note({ sheet, heading }, reason);
    }
    return agreed.length > 0 ? agreed : own;
  }

  /** The one unit among `units`. If there are several, the user is asked. */
  settle(column: FileColumn, units: readonly string[]): string | undefined {
    if (units.length === 1) return units[0];
    this.clear = false;
    if (units.length > 1) this.context.findings.ask(aboutUnit(this.table, column, units));
    return undefined;
  }

  volume(field: Field, text = this.cell(field).text): Millilitres | undefined {
    if (EMPTY_VESSEL.test(text)) return 0;
    const measured = this.#inVolumeUnit(field, text);
    const millilitres = measured && inMillilitres(...measured);
    if (millilitres === undefined || millilitres <= BOOK_LIMITS.millilitres) return millilitres;
    this.outOfRange(field, text);
    return undefined;
  }

  /** Per litre. */
  price(field: Field): number | undefined {
    const text = this.cell(field).text;
    const measured = this.#inVolumeUnit(
      field,
      field === 'price-max' ? text.replace(/^[<≤]=?/, '') : text,
    );
    return measured && perLitre(...measured);
  }

  #inVolumeUnit(field: Field, text: string): [number, FileUnit] | undefined {
    const column = this.column(field);
    // Nobody gauges a tank to the millilitre.
    const isLikely = (value: number): boolean => column?.units.join() !== 'L' || value >= 1000;
    const quantity = this.quantity(field, { text, isLikely });
    if (!column || !quantity) return undefined;
    if (quantity.value === 0) return [0, 'L'];
    const unit = volumeUnitIn(this.settle(column, this.unitsOf(column, quantity)));
    return unit && [quantity.value, unit];
  }

  /** What a column of units says of this row. If the heading says otherwise, the user is asked. */
  #unitOfRow(column: FileColumn): string {
    const { unitFrom, unitAssumed, choice, role, analyte } = column;
    const text = unitFrom ? this.cell(unitFrom).text : '';
    if (!unitFrom || (saysNothing(text) && readUnit(text) === undefined)) return '';
    if (unitAssumed) return text;
    const units = unitsFor(role, analyte, readUnit(text) ?? text);
    if (choice?.unit !== undefined) return units.length > 0 ? text : '';
    if (unitFrom.choice?.role || units.some((unit) => column.units.includes(unit))) return text;
    if (readUnit(text)) this.#ask(aboutTwoUnits(this.place(column), unitFrom, text));
    return '';
  }

  #ask(question: ImportQuestion): void {
    this.clear = false;
    this.context.findings.ask(question);
  }

  #read(column: FileColumn, text: string, options: NumberOptions): WrittenNumber | undefined {
    const cell = this.cell(column);
    if (text === cell.text && cell.value !== undefined)
      return this.#stored(column, text, cell.value);
    const reading = readNumber(text);
    if (reading.kind === 'number') return reading;
    if (reading.kind === 'not-detected') return UNDETECTED;
    if (reading.kind === 'ambiguous') return this.#choose(column, text, reading, options);
    if (reading.kind === 'invalid') this.unreadable(column, 'number');
    else if (/\p{L}/u.test(text)) this.skip({ code: 'noValue', params: { text } }, column);
    return undefined;
  }

  /** A spreadsheet's own number, with the sign and the unit that its format shows beside it. */
  #stored(column: FileColumn, text: string, value: number): WrittenNumber | undefined {
    // A formula that copies a blank gives such a zero, and nobody has measured it.
    if (text === MASKED_ZERO && column.analyte) {
      this.skip({ code: 'noValue', params: { text } }, column);
      return undefined;
    }
    const unitLast = text.replace(/^(\p{L}\D*)(\d.*)$/u, '$2 $1');
    const shown = numbersOf(readNumber(text, '.'))[0] ?? numbersOf(readNumber(unitLast, '.'))[0];
    return { ...shown, kind: 'number', value };
  }

  /** The only possible reading, or else the one that the file's habits bear out, or else asks. */
  #choose(
    column: FileColumn,
    text: string,
    number: AmbiguousNumber,
    { isPossible = isOrdinary, isLikely = () => true }: NumberOptions,
  ): WrittenNumber | undefined {
    const { mark, readings } = number;
    const possible = numbersOf(number).filter(({ value }) => isPossible(value));
    if (possible.length < 2) return possible[0] ?? readings['.'];
    const isLikelyWith = (decimal: DecimalMark): boolean => isLikely(readings[decimal].value);
    const { habits } = this.context;
    const decimal = habits.decimalFor(this.table, column, mark, isLikelyWith);
    if (!decimal)
      this.#ask(aboutDecimalMark(this.place(column), text, number, habits.mixesMarks()));
    return decimal && readings[decimal];
  }
}
