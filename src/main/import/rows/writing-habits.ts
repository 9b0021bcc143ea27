import { cached, onlyOf } from '../../../domain/collections.ts';
import type { Choices } from '../../../domain/failures/import-choices.ts';
import { announcedOrder, readDate, type DateOrder } from '../../../domain/import/cells/date.ts';
import { readNumber } from '../../../domain/import/cells/number.ts';
import { daysNamedBy } from '../../../domain/import/cells/period.ts';
import { fold } from '../../../domain/import/cells/text.ts';
import { DECIMAL_MARKS, type DecimalMark } from '../../../domain/language/formats.ts';
import { isPrice, isVolume } from '../recognition/volume-units.ts';
import type { FileColumn, FileTable } from '../tables/table.ts';
import { cellAt, datesIn, type FileRow } from '../worksheets/worksheet.ts';

const otherMark = (mark: DecimalMark): DecimalMark => (mark === ',' ? '.' : ',');

function marksProvedIn(
  rows: readonly FileRow[],
  { index, role, units }: FileColumn,
): Set<DecimalMark> {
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
      marks.add(otherMark(reading.mark));
    }
  }
  return marks;
}

const mayHoldNumbers = ({ role, analyte }: FileColumn): boolean =>
  analyte !== undefined ||
  isVolume(role) ||
  isPrice(role) ||
  /^(ignore|result|share|hue|label-alcohol|importance)/.test(role);

/** What the tables with the same headings, and so of the same writer, prove of the decimal mark. */
interface DecimalHabit {
  readonly byHeading: Map<string, Set<DecimalMark>>;
  readonly proved: Set<DecimalMark>;
  /** The marks that are written in a block of rows which proves the other one to be decimal. */
  readonly grouping: Set<DecimalMark>;
}

function decimalHabitOf(tables: readonly FileTable[]): DecimalHabit {
  const habit: DecimalHabit = { byHeading: new Map(), proved: new Set(), grouping: new Set() };
  for (const table of tables) {
    const columns = table.columns.filter(mayHoldNumbers);
    for (const { rows } of table.blocks) {
      const proved = new Set<DecimalMark>();
      for (const column of columns) {
        const ofColumn = cached(habit.byHeading, column.heading, () => new Set<DecimalMark>());
        for (const mark of marksProvedIn(rows, column)) {
          for (const marks of [ofColumn, proved, habit.proved]) marks.add(mark);
        }
      }
      for (const mark of [...proved].map(otherMark)) {
        if (writesAmbiguously(rows, columns, mark)) habit.grouping.add(mark);
      }
    }
  }
  return habit;
}

function writesAmbiguously(
  rows: readonly FileRow[],
  columns: readonly FileColumn[],
  mark: DecimalMark,
): boolean {
  const pattern = new RegExp(`(?<![\\d.,])[1-9]\\d{0,2}[${mark}]\\d{3}(?!\\d)`);
  return rows.some((row) =>
    columns.some(({ index }) => {
      const { text, value } = cellAt(row, index);
      return value === undefined && pattern.test(text);
    }),
  );
}

function markByLayout({ columns, sheet }: FileTable, mark: DecimalMark): DecimalMark | undefined {
  const inGallons = columns.some(
    ({ units, unitAssumed }) => !unitAssumed && units.join() === 'gal',
  );
  return inGallons || (sheet.separator === ',' && mark === '.') ? '.' : undefined;
}

function ordersProvedIn({ titles, columns, rows, sheet }: FileTable): (DateOrder | undefined)[] {
  const dated = columns.filter(({ role }) => /^(date|due-date|ignore)$/.test(role));
  const texts = new Set(titles.flatMap(datesIn));
  for (const { index } of dated) for (const row of rows) texts.add(cellAt(row, index).text);
  const proved = Array.from(texts, (text) => {
    const reading = readDate(text);
    return reading.kind === 'date' ? reading.proves : undefined;
  });
  const byName = onlyOf(Object.keys(daysNamedBy(sheet.name ?? '')) as DateOrder[]);
  return [
    byName === 'ymd' ? undefined : byName,
    ...dated.map(({ heading }) => announcedOrder(heading)),
    ...proved,
  ];
}

/** Tables that head their samples and their dates alike are taken to write dates alike. */
const dateWriterOf = ({ columns }: FileTable): string =>
  columns
    .flatMap(({ role, heading }) =>
      /^(vessel|reference|date|due-date)$/.test(role) ? fold(heading) : [],
    )
    .sort()
    .join('\n');

/**
 * What the rest of a file says about the cells that could be read two ways. Few files have any.
 * Tables with other headings may come from another laboratory, so their habits prove nothing.
 */
export class WritingHabits {
  readonly #tables: readonly FileTable[];
  readonly #choices: Choices;
  readonly #byLayout: ReadonlyMap<string, FileTable[]>;
  readonly #byDateWriter: ReadonlyMap<string, FileTable[]>;
  readonly #decimalHabits = new Map<string, DecimalHabit>();
  readonly #dateWriters = new Map<FileTable, string>();
  readonly #orders = new Map<string, DateOrder[]>();
  #marksInFile: Set<DecimalMark> | undefined;
  #mixesMarks: boolean | undefined;

  constructor(tables: readonly FileTable[], choices: Choices) {
    this.#tables = tables;
    this.#choices = choices;
    this.#byLayout = Map.groupBy(tables, ({ layout }) => layout);
    this.#byDateWriter = Map.groupBy(tables, dateWriterOf);
  }

  /** The decimal mark, for a number such as `1,048` whose only mark is `mark`. */
  decimalFor(
    table: FileTable,
    column: FileColumn,
    mark: DecimalMark,
    isLikely: (decimal: DecimalMark) => boolean,
  ): DecimalMark | undefined {
    const { decimal, decimals } = this.#choices;
    const chosen = decimals?.findLast(({ heading }) => fold(heading) === fold(column.heading));
    if (chosen) return chosen.mark;
    // An answer about one table must not overturn what another proves of itself.
    if (decimal && this.#byLayout.size === 1 && !this.mixesMarks()) return decimal;

    const { byHeading, proved, grouping } = this.#decimalHabitOf(table.layout);
    // With one result a row, an analyte's column stands for that of the results.
    const { heading = '' } = table.columns.find(({ index }) => index === column.index) ?? {};
    // In a table with both marks, a column may vouch for decimals, but never for thousands.
    if (onlyOf(byHeading.get(heading) ?? []) === mark) return mark;
    const usual = proved.size > 0 ? onlyOf(proved) : this.#markWithoutProof(table, mark);
    const isBorneOut = usual === mark || proved.size === 0 || grouping.has(mark);
    return usual && isBorneOut && isLikely(usual) ? usual : decimal;
  }

  /** Whether several blocks of rows write both `1,048` and `1.048`, so that no one answer fits. */
  mixesMarks(): boolean {
    return (this.#mixesMarks ??=
      this.#tables.flatMap(({ blocks }) => blocks).length > 1 &&
      DECIMAL_MARKS.every((mark) =>
        this.#tables.some(({ rows, columns }) =>
          writesAmbiguously(rows, columns.filter(mayHoldNumbers), mark),
        ),
      ));
  }

  dateOrder(table: FileTable): DateOrder | undefined {
    const writer = cached(this.#dateWriters, table, () => dateWriterOf(table));
    const orders = cached(this.#orders, writer, () => {
      const tables = this.#byDateWriter.get(writer) ?? [];
      return [...new Set(tables.flatMap(ordersProvedIn))].flatMap((order) => order ?? []);
    });
    return onlyOf(orders) ?? this.#choices.dates;
  }

  #decimalHabitOf(layout: string): DecimalHabit {
    return cached(this.#decimalHabits, layout, () =>
      decimalHabitOf(this.#byLayout.get(layout) ?? []),
    );
  }

  #markWithoutProof(table: FileTable, mark: DecimalMark): DecimalMark | undefined {
    this.#marksInFile ??= new Set(
      this.#byLayout.keys().flatMap((layout) => this.#decimalHabitOf(layout).proved),
    );
    // Semicolons are what parts cells where commas are decimal, and they hold for the whole file.
    const usesCommas = table.sheet.separator === ';' && onlyOf(this.#marksInFile) === ',';
    return usesCommas && mark === ',' ? mark : markByLayout(table, mark);
  }
}
