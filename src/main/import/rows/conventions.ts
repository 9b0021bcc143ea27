import { announcedOrder, readDate, type DateOrder } from '../../../domain/import/cells/date.ts';
import { readNumber, type DecimalMark } from '../../../domain/import/cells/number.ts';
import type { Choices } from '../../../domain/import/choices.ts';
import { isPrice, isVolume } from '../recognition/volume-units.ts';
import type { FileColumn, FileTable } from '../tables/table.ts';
import { cellAt, type FileRow } from '../worksheets/worksheet.ts';

const only = <Item>(items: ReadonlySet<Item>): Item | undefined =>
  items.size === 1 ? [...items][0] : undefined;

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

function markByLayout({ columns, sheet }: FileTable, mark: DecimalMark): DecimalMark | undefined {
  const inGallons = columns.some(
    ({ units, unitAssumed }) => !unitAssumed && units.join() === 'gal',
  );
  return inGallons || (sheet.separator === ',' && mark === '.') ? '.' : undefined;
}

/** What the rest of a file says about the cells that could be read two ways. */
export class Conventions {
  readonly #tables: readonly FileTable[];
  readonly #choices: Choices;
  #marks:
    | { readonly byColumn: Map<FileTable, Set<DecimalMark>[]>; readonly inFile: Set<DecimalMark> }
    | undefined;
  #orders: Set<DateOrder> | undefined;

  constructor(tables: readonly FileTable[], choices: Choices) {
    this.#tables = tables;
    this.#choices = choices;
  }

  /** The decimal mark, for a number such as `1,048` whose only mark is `mark`. */
  decimalFor(
    table: FileTable,
    column: FileColumn,
    mark: DecimalMark,
    isLikely: (decimal: DecimalMark) => boolean,
  ): DecimalMark | undefined {
    if (this.#choices.decimal) return this.#choices.decimal;
    const { byColumn, inFile } = (this.#marks ??= this.#findMarks());
    // In a file with both marks, a column may vouch for decimals, but never for thousands.
    if (only(byColumn.get(table)?.[column.index] ?? new Set()) === mark) return mark;
    const usual = inFile.size > 0 ? only(inFile) : markByLayout(table, mark);
    return usual && isLikely(usual) ? usual : undefined;
  }

  dateOrder(): DateOrder | undefined {
    return only((this.#orders ??= this.#findOrders())) ?? this.#choices.dates;
  }

  #findMarks(): { byColumn: Map<FileTable, Set<DecimalMark>[]>; inFile: Set<DecimalMark> } {
    const byColumn = new Map<FileTable, Set<DecimalMark>[]>();
    const inFile = new Set<DecimalMark>();
    for (const table of this.#tables) {
      const columns: Set<DecimalMark>[] = [];
      for (const column of table.columns.filter(mayHoldNumbers)) {
        const marks = marksProvedIn(table, column);
        columns[column.index] = marks;
        for (const mark of marks) inFile.add(mark);
      }
      byColumn.set(table, columns);
    }
    return { byColumn, inFile };
  }

  #findOrders(): Set<DateOrder> {
    const orders = new Set<DateOrder | undefined>();
    for (const { titles, columns, rows } of this.#tables) {
      const texts = new Set(titles.flatMap(datesIn));
      for (const { index, heading, role } of columns) {
        if (role !== 'date' && role !== 'due-date' && role !== 'ignore') continue;
        orders.add(announcedOrder(heading));
        for (const row of rows) texts.add(cellAt(row, index).text);
      }
      for (const text of texts) {
        const reading = readDate(text);
        if (reading.kind === 'date') orders.add(reading.proves);
      }
    }
    return new Set([...orders].filter((order) => order !== undefined));
  }
}
