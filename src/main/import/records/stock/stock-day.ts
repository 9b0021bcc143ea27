import { addDays, daysBetween } from '../../../../domain/book/days.ts';
import { codeKey } from '../../../../domain/book/names.ts';
import { cached, onlyOf } from '../../../../domain/collections.ts';
import type { ImportPlace } from '../../../../domain/failures/import-place.ts';
import { readDate } from '../../../../domain/import/cells/date.ts';
import { daysNamedBy } from '../../../../domain/import/cells/period.ts';
import { Findings } from '../../findings.ts';
import { aboutDateOrder, aboutFutureStock } from '../../rows/questions.ts';
import type { RowContext, RowReader } from '../../rows/row-reader.ts';
import { columnOf, type FileTable } from '../../tables/table.ts';
import { datesIn } from '../../worksheets/worksheet.ts';

export interface VesselRow {
  readonly code: string;
  readonly reader: RowReader;
}

export interface StockDay {
  readonly day: string;
  readonly from: 'column' | 'title' | 'footer' | 'choice' | 'nothing';
}

/** Dates that lie further apart are those of each vessel's last work, and not of a stocktake. */
const LONGEST_STOCKTAKE = 31;
/** The two readings of a date are at least 27 days apart, so one alone can be this near a stock. */
const LONGEST_GAP = 13;
const PRINTED =
  /export|print|imprim|[eé]dit[eé]|[eé]dition|g[eé]n[eé]r[eéa]|extra[ci]t|\brun\b|creat|druck|erstellt|erzeugt|impres|stampa|\bemi[ts]|gerad|esporta/i;
const OF_SOMETHING_ELSE =
  /\bnext\b|prochain|n[aä]chst|pr[oó]xim|prossim|\bdue\b|expir|\bversion\b/i;
/** Not so "Harvest 2025, stock at", which names the wines and not the day. */
const OF_THE_HARVEST =
  /(?:harvest|vendange|r[eé]colte|ernte|\blese|vend[ie]mm?ia|vindima|cosecha)(?!.*(?:\d{4}|stock|invent|bestand|exist|giacenz))/i;
const VERSION = /^(\d\.\d\d?|\d\d\.\d)\.\d\d$/;
const DAY_AND_MONTH =
  /\b(?:at|on|of|ending|au|du|le|am|vom|zum|stand:?|al?|del|em) (\d\d?(?:er|st|nd|rd|th|\.)? (?:de )?\p{L}{3,10}|\p{L}{3,10} \d\d?(?:st|nd|rd|th)?)$/iu;

const latest = (days: Iterable<string | undefined>): string | undefined =>
  [...days]
    .flatMap((day) => day ?? [])
    .sort()
    .at(-1);

/** Nobody writes the month first with points. */
const WITH_POINTS = /^\d\d?\.\d\d?\.\d+$/;

/** Of two readings, a stock is not of the one that is yet to come, nor far from the last stock. */
function dayOf(
  text: string,
  place: ImportPlace,
  table: FileTable,
  { habits, findings, today, stockFiles }: RowContext,
): string | undefined {
  let reading = readDate(text);
  if (reading.kind === 'ambiguous') reading = readDate(text, habits.dateOrder(table));
  if (reading.kind !== 'ambiguous') return reading.kind === 'date' ? reading.day : undefined;
  const { readings } = reading;
  if (WITH_POINTS.test(text) && readings.ymd === undefined) return readings.dmy;
  const past = Object.values(readings).filter((day) => day <= today);
  const last = latest(stockFiles().days.map(([, day]) => day));
  const near = past.filter((day) => last && Math.abs(daysBetween(last, day)) <= LONGEST_GAP);
  const day = onlyOf(past) ?? onlyOf(near);
  if (day === undefined) findings.ask(aboutDateOrder(place, text, reading));
  return day;
}

/** Each date that stands above a table, in its volumes' heading or in its worksheet's name. */
function datesAbove(table: FileTable): { text: string; label: string; place: ImportPlace }[] {
  const sheet = table.sheet.name;
  const heading = {
    line: table.place.line ?? 1,
    cells: [{ text: columnOf(table, 'volume')?.text ?? '' }],
  };
  const [named = sheet ?? '', other] = new Set(Object.values(daysNamedBy(sheet ?? '')));
  const name = { line: 0, cells: [{ text: other ? (sheet ?? '') : named }] };
  return [...table.titles, heading, name].flatMap((row) => {
    let rest = row.cells.map(({ text }) => text).join(' ');
    return datesIn(row).map((text) => {
      const label = rest.slice(0, rest.indexOf(text));
      rest = rest.slice(label.length + text.length);
      return { text, label, place: { sheet, line: row.line || undefined } };
    });
  });
}

/** Of a title such as "Stock at 9 March", the last such day. */
function dayWithNoYear({ titles }: FileTable, today: string): string | undefined {
  const texts = titles.flatMap(({ cells }) => cells.map(({ text }) => text));
  const [, named = ''] = texts.map((text) => DAY_AND_MONTH.exec(text)).find(Boolean) ?? [];
  const year = Number(today.slice(0, 4));
  const days = [year - 1, year].map((each) => daysNamedBy(`${named} ${each}`).dmy);
  return latest(days.filter((day) => day !== undefined && day <= today));
}

/** The day of printing counts only if no other is given. Of a period, its end counts. */
function titleDay(table: FileTable, context: RowContext): string | undefined {
  const dates = datesAbove(table).filter(
    ({ text, label }) =>
      !OF_SOMETHING_ELSE.test(label) && !OF_THE_HARVEST.test(label) && !VERSION.test(text),
  );
  if (dates.length === 0) return dayWithNoYear(table, context.today);
  const stated = dates.filter(({ label }) => !PRINTED.test(label));
  return latest(
    (stated.length > 0 ? stated : dates).map(({ text, place }) =>
      dayOf(text, place, table, context),
    ),
  );
}

/** A date under the table is mostly that of printing, so it is a last resort and worth no question. */
function footerDay(rows: readonly VesselRow[], context: RowContext): StockDay | undefined {
  const table = rows.at(-1)?.reader.table;
  const titles = table?.rows.filter((row) => row.line > (rows.at(-1)?.reader.row.line ?? 0)) ?? [];
  if (!table || titles.length === 0) return undefined;
  const day = titleDay({ ...table, titles }, { ...context, findings: new Findings() });
  return day !== undefined && day <= context.today ? { day, from: 'footer' } : undefined;
}

/** A row with no date has that of the row above. */
function columnDays(rows: readonly VesselRow[], context: RowContext): (string | undefined)[] {
  const days = new Map<string, string | undefined>();
  let above: { table: FileTable; day: string | undefined } | undefined;
  return rows.map(({ reader }) => {
    const { text } = reader.cell('date');
    if (text === '') return above?.table === reader.table ? above.day : undefined;
    const day = cached(days, text, () => dayOf(text, reader.place('date'), reader.table, context));
    if (!day && readDate(text).kind === 'invalid')
      reader.skip({ code: 'noValue', params: { text } }, 'date');
    above = { table: reader.table, day };
    return day;
  });
}

function listsVesselTwice(
  rows: readonly VesselRow[],
  mark: (row: VesselRow, index: number) => unknown,
): boolean {
  const marks = new Map<string, unknown>();
  return rows.some((row, index) => {
    const own = mark(row, index);
    return own !== undefined && cached(marks, codeKey(row.code), () => own) !== own;
  });
}

function stated(
  rows: readonly VesselRow[],
  context: RowContext,
): { dating?: StockDay; days: (string | undefined)[] } {
  const titles = new Map(
    [...new Set(rows.map(({ reader }) => reader.table))].map((table) => [
      table,
      titleDay(table, context),
    ]),
  );
  const own = columnDays(rows, context);
  const days = rows.map(({ reader }, index) => own[index] ?? titles.get(reader.table));
  const [title, column] = [latest(titles.values()), latest(new Set(own))];
  if (title !== undefined && title >= (column ?? ''))
    return { dating: { day: title, from: 'title' }, days };
  if (column === undefined) return { days };
  const isStocktake =
    own.every((day = column) => daysBetween(day, column) <= LONGEST_STOCKTAKE) ||
    listsVesselTwice(rows, (_, index) => days[index]);
  if (isStocktake) return { dating: { day: column, from: 'column' }, days };
  const first = rows.find(({ reader }) => reader.column('date'))?.reader;
  first?.note({ code: 'scatteredDates' }, 'date');
  return { days };
}

/** The day of a stock file, and its rows. Of a file with the stocks of several days, one is read. */
export function stockOfOneDay(
  rows: readonly VesselRow[],
  context: RowContext,
): { dating: StockDay; rows: readonly VesselRow[] } {
  const { choices, today, findings } = context;
  const chosen =
    choices.date === undefined ? undefined : ({ day: choices.date, from: 'choice' } as const);
  const mayHaveSeveral = listsVesselTwice(
    rows,
    ({ reader }) => reader.cell('date').text || reader.table,
  );
  const read = chosen && !mayHaveSeveral ? { days: [] } : stated(rows, context);
  const dating: StockDay = chosen ??
    read.dating ??
    footerDay(rows, context) ?? { day: today, from: 'nothing' };
  // Tomorrow has come in another time zone.
  if (dating.day > addDays(today, 1)) findings.ask(aboutFutureStock(dating.day, today));
  const settled = { ...dating, day: dating.day > today ? today : dating.day };
  if (!listsVesselTwice(rows, (_, index) => read.days[index])) return { dating: settled, rows };

  const wanted = read.days.includes(dating.day) ? dating.day : latest(new Set(read.days));
  const kept = rows.filter(({ reader }, index) => {
    const day = read.days[index] ?? wanted;
    if (day && day !== wanted) reader.skip({ code: 'otherDay', params: { day } });
    return day === wanted;
  });
  return { dating: settled, rows: kept };
}
