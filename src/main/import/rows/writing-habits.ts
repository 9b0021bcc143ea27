import { onlyOf } from '../../../domain/collections.ts';
import type { Choices } from '../../../domain/failures/import-choices.ts';
import { announcedOrder, readDate, type DateOrder } from '../../../domain/import/cells/date.ts';
import { readNumber } from '../../../domain/import/cells/number.ts';
import type { DecimalMark } from '../../../domain/language/formats.ts';
import { isPrice, isVolume } from '../recognition/volume-units.ts';
import type { FileColumn, FileTable } from '../tables/table.ts';
import { cellAt, type FileRow } from '../worksheets/worksheet.ts';

const DATE_IN_TEXT =
  /(?<![\d/.-])(\d{1,4}[-/.]\d\d?[-/.]\d{2,4}|\d\d?(?:er)? \p{L}{3,9}\.? \d{4}|\p{L}{3,9}\.? \d\d?, \d{4})(?![\d/-])/gu;

/** The pieces of a title that may be dates. */
export function datesIn(row: FileRow): string[] {
  return row.cells.flatMap(({ text }) => text.match(DATE_IN_TEXT) ?? []);
}

function marksProvedIn({ rows }: FileTable, { index, role, units }: FileColumn): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  const texts = new Set(
    rows
      .map((row) => cellAt(row, index))
      .flatMap((cell) => (cell.value === undefined ? [cell.text] : [])),
  );
  const hasWholeNumber =
    isVolume(role) && texts.values().some((text) => /^[1-9]\d{0,2}$/.test(text));
  const roundThousands = [...texts].filter((text) => /^\d\d?[.,]000$/.test(text));
  const holdsTanks = role === 'capacity' && units.join() === 'L' && roundThousands.length > 1;
  for (const text of texts) {
    const reading = readNumber(text);
    if (reading.kind === 'number' && reading.proves) marks.add(reading.proves);
    // Beside "550", no format writes five as "5,000"; nor has a cellar tanks of 5 and 12 litres.
    if (reading.kind === 'ambiguous' && (hasWholeNumber || holdsTanks) && text.endsWith('000')) {
      marks.add(reading.mark === ',' ? '.' : ',');
    }
  }
  return marks;
}

const mayHoldNumbers = ({ role, analyte }: FileColumn): boolean =>
  analyte !== undefined ||
  isVolume(role) ||
  isPrice(role) ||
  /^(ignore|result|share|hue|label-alcohol|importance)/.test(role);

function marksByColumn(tables: readonly FileTable[]): Map<FileColumn, Set<DecimalMark>> {
  return new Map(
    tables.flatMap((table) =>
      table.columns.filter(mayHoldNumbers).map((column) => [column, marksProvedIn(table, column)]),
    ),
  );
}

function markByLayout({ columns, sheet }: FileTable, mark: DecimalMark): DecimalMark | undefined {
  const inGallons = columns.some(
    ({ units, unitAssumed }) => !unitAssumed && units.join() === 'gal',
  );
  return inGallons || (sheet.separator === ',' && mark === '.') ? '.' : undefined;
}

function ordersProvedIn({ titles, columns, rows }: FileTable): (DateOrder | undefined)[] {
  const dated = columns.filter(({ role }) => /^(date|due-date|ignore)$/.test(role));
  const texts = new Set(titles.flatMap(datesIn));
  for (const { index } of dated) for (const row of rows) texts.add(cellAt(row, index).text);
  const proved = Array.from(texts, (text) => {
    const reading = readDate(text);
    return reading.kind === 'date' ? reading.proves : undefined;
  });
  return [...dated.map(({ heading }) => announcedOrder(heading)), ...proved];
}

/** What the rest of a file says about the cells that could be read two ways. Few files have any. */
export class WritingHabits {
  readonly #tables: readonly FileTable[];
  readonly #choices: Choices;
  #marksByColumn: Map<FileColumn, Set<DecimalMark>> | undefined;
  #marksInFile: Set<DecimalMark> | undefined;
  #orders: Set<DateOrder> | undefined;

  constructor(tables: readonly FileTable[], choices: Choices) {
    this.#tables = tables;
    this.#choices = choices;
  }

  /** The decimal mark, for a number such as `1,048` whose only mark is `mark`. */
  decimalFor(
    table: FileTable,
    { index }: FileColumn,
    mark: DecimalMark,
    isLikely: (decimal: DecimalMark) => boolean,
  ): DecimalMark | undefined {
    if (this.#choices.decimal) return this.#choices.decimal;
    const byColumn = (this.#marksByColumn ??= marksByColumn(this.#tables));
    const inFile = (this.#marksInFile ??= new Set(byColumn.values().flatMap((marks) => marks)));
    // With one result a row, an analyte's column stands for that of the results.
    const column = table.columns.find((each) => each.index === index);
    // In a file with both marks, a column may vouch for decimals, but never for thousands.
    if (column && onlyOf(byColumn.get(column) ?? []) === mark) return mark;
    const usual = inFile.size > 0 ? onlyOf(inFile) : markByLayout(table, mark);
    return usual && isLikely(usual) ? usual : undefined;
  }

  dateOrder(): DateOrder | undefined {
    this.#orders ??= new Set(this.#tables.flatMap(ordersProvedIn).flatMap((order) => order ?? []));
    return onlyOf(this.#orders) ?? this.#choices.dates;
  }
}
