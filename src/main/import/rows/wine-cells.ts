import { BOOK_LIMITS, type Colour } from '../../../domain/book/fields.ts';
import { cached, onlyOf } from '../../../domain/collections.ts';
import type { Trait } from '../../../domain/composition.ts';
import { readColours } from '../../../domain/import/cells/colour.ts';
import {
  readComposition,
  type CompositionReading,
} from '../../../domain/import/cells/composition.ts';
import { numbersOf, readNumber } from '../../../domain/import/cells/number.ts';
import { wordsOf } from '../../../domain/import/cells/text.ts';
import type { Field } from '../../../domain/import/fields.ts';
import { isVague } from '../tables/by-contents.ts';
import type { FileColumn } from '../tables/table.ts';
import type { ColumnKey, RowReader } from './row-reader.ts';

const NO_VINTAGE = /^(nv|mv|nm|nonvintage|multivintage|sansmillesime|nonmillesimee?|multi|bsa)$/;
const YES = /^(y|yes|o|oui|x|1|true|vrai)$/;
const NO = /^(n|no|non|0|false|faux)$/;

export const squeezed = (text: string): string => wordsOf(text).join('');

const contrasts = new WeakMap<FileColumn, boolean>();

/** A lone R may be rosé, except among colours written in English or beside a word for rosé. */
function isRedByContrast(column: FileColumn): boolean {
  const texts = column.cells.map(({ text }) => text);
  const colours = texts.flatMap(readColours);
  if (colours.includes('red')) return false;
  return colours.includes('rose') || texts.some((text) => /^w/i.test(text));
}

export function colourIn(reader: RowReader): Colour | undefined {
  const column = reader.column('colour');
  if (!column) return undefined;
  const { text } = reader.cell(column);
  const colour = onlyOf(readColours(text));
  if (colour) return colour;
  if (squeezed(text) === 'r' && cached(contrasts, column, () => isRedByContrast(column)))
    return 'red';
  if (reader.text('colour') === undefined) return undefined;
  // A column of wine types also holds "Sparkling", which is no mistake.
  if (isVague(column.heading)) reader.skip({ code: 'noValue', params: { text } }, column);
  else reader.unreadable(column, 'colour');
  return undefined;
}

export function yesOrNoIn(reader: RowReader, field: Field): boolean | undefined {
  return reader.word(field, 'yesOrNo', (text) =>
    YES.test(squeezed(text)) ? true : NO.test(squeezed(text)) ? false : undefined,
  );
}

/** A year that a spreadsheet or a hurried hand has respelled, as 2,024, 2024.0, '24 or V24. */
function plainYear(text: string): string {
  const years = /^(\d\d|\d{4}) ?[-/] ?(\d\d|\d{4})$/.exec(text)?.slice(1);
  if (years) return years.map(plainYear).join('/');
  if (/^['’v]?\d\d$/i.test(text))
    return `${Number(text.slice(-2)) < 70 ? 20 : 19}${text.slice(-2)}`;
  if (/^v\d{4}$/i.test(text)) return text.slice(1);
  const year = numbersOf(readNumber(text)).find(({ unit, value }) => !unit && value >= 1900);
  return year ? String(year.value) : text;
}

type Stated = Extract<CompositionReading, { parts: unknown }>;

/** The parts that a cell of varieties, vintages or origins lists. */
export function partsIn(reader: RowReader, field: ColumnKey, trait: Trait): Stated | undefined {
  const { text } = reader.cell(field);
  if (text === '' || (trait === 'vintage' && NO_VINTAGE.test(squeezed(text)))) return undefined;
  const reading = readComposition(trait === 'vintage' ? plainYear(text) : text, trait);
  if (reading.kind === 'blank') return undefined;
  if (reading.kind === 'invalid') {
    reader.unreadable(field, trait === 'vintage' ? 'vintage' : 'composition');
    return undefined;
  }
  const { nameLength, listLength } = BOOK_LIMITS;
  const names = reading.parts.flatMap(({ variety = '', origin = '' }) => [variety, origin]);
  const isTooLong =
    names.some((name) => reader.exceeds('characters', name.length, nameLength, field)) ||
    reader.exceeds('parts', reading.parts.length, listLength, field);
  return isTooLong ? undefined : reading;
}
