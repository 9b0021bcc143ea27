import type { BookAnalyte } from '../../../../domain/book/analyses/analyte.ts';
import { cached, onlyOf } from '../../../../domain/collections.ts';
import { readDate } from '../../../../domain/import/cells/date.ts';
import { readNumber } from '../../../../domain/import/cells/number.ts';
import { daysNamedBy } from '../../../../domain/import/cells/period.ts';
import { VesselFinder } from '../../recognition/vessel-finder.ts';
import { asideReason, readersOf } from '../../rows/data-rows.ts';
import { aboutDateOrder, aboutMissingDate } from '../../rows/questions.ts';
import type { RowContext, RowReader } from '../../rows/row-reader.ts';
import { namedHeading } from '../../tables/columns.ts';
import { askForColumn } from '../../tables/find-tables.ts';
import { isFigure } from '../../tables/heading-rows.ts';
import type { FileColumn, FileTable } from '../../tables/table.ts';
import { filledCells } from '../../worksheets/worksheet.ts';
import { Letterhead } from './letterhead.ts';
import { resultIn, type FileLevel } from './levels.ts';
import { kindOfRow, type RowKind } from './row-kinds.ts';

export interface FileResult extends FileLevel {
  readonly reader: RowReader;
  readonly column: FileColumn;
  readonly analyte: BookAnalyte;
  readonly sample: string;
  readonly date: string;
  readonly kind: RowKind;
}

const holdsResult = (reader: RowReader): boolean =>
  reader.row.cells.some(
    (cell) => isFigure(cell) || /^(number|not-detected)$/.test(readNumber(cell.text).kind),
  );

/** Reads the rows of a file in order, since a row may leave its sample or date to those above. */
class AnalysesReader {
  readonly results: FileResult[] = [];
  readonly #context: RowContext;
  readonly #finder: VesselFinder;
  readonly #daysByName = new Map<string, ReturnType<typeof daysNamedBy>>();
  #letterhead: Letterhead;
  /** The samples met since the last mean or deviation, to which a bare "Mean" may refer. */
  #run = new Set<string>();
  #previous: { sample: string; date: string | undefined } | undefined;

  constructor(context: RowContext) {
    this.#context = context;
    this.#finder = VesselFinder.of(context.cellar);
    this.#letterhead = new Letterhead(context.recogniser);
  }

  readSheet(tables: readonly FileTable[]): void {
    this.#letterhead = new Letterhead(this.#context.recogniser);
    this.#previous = undefined;
    for (const title of tables.flatMap(({ titles }) => titles)) {
      this.#letterhead.read(title);
    }
    const readers = tables.flatMap((table) => {
      const headingOf = namedHeading(table);
      return [...readersOf(table, this.#context)].map((reader) => ({
        reader,
        heading: headingOf?.(reader.row),
      }));
    });
    readers.sort((a, b) => a.reader.row.line - b.reader.row.line);
    for (const { reader, heading } of readers) this.#readRow(reader, heading);
  }

  /** `heading` names the row's analyte, where there is one result a row. */
  #readRow(reader: RowReader, heading: string | undefined): void {
    const written = reader.text('vessel') ?? '';
    const isVessel = this.#finder.withCode(written) !== undefined;
    const filled = filledCells(reader.row).length;
    const mayBeTitle =
      filled <= 2 &&
      !isVessel &&
      (filled === 1 || !reader.column('vessel') || !reader.column('date'));
    if (mayBeTitle && (filled === 1 || written === '') && this.#letterhead.read(reader.row)) {
      reader.skip({ code: 'outsideTable' });
      return;
    }
    const { kind, sample: named } = kindOfRow(reader, written, {
      names: isVessel ? 'code' : this.#finder.find(written).length === 1 ? 'vessel' : 'nothing',
      previousSample: this.#previous?.sample,
    });
    const sample = this.#sampleOf(reader, named, kind, heading !== undefined);
    const aside = isVessel || kind === 'mean' ? undefined : asideReason(reader, 'vessel');
    if (kind === 'control' || kind === 'deviation') reader.skip({ code: kind });
    else if (aside) reader.skip(aside);
    else if (!holdsResult(reader) || filled === 1) reader.skip({ code: 'noValues' });
    else if (sample !== undefined) this.#readResults(reader, heading, kind, sample);
    else if (!reader.column('vessel')) askForColumn(reader.table, 'vessel', this.#context);
    else reader.skip({ code: kind === 'mean' ? 'total' : 'noName' });

    if (kind === 'mean' || kind === 'deviation' || kind === 'control') this.#run.clear();
    if (kind === 'control') this.#previous = undefined;
  }

  #sampleOf(
    reader: RowReader,
    named: string,
    kind: RowKind,
    isOneResultARow: boolean,
  ): string | undefined {
    if (named !== '') return named;
    if (!reader.column('vessel')) {
      const ofSheet = this.#finder.withCode(reader.table.sheet.name ?? '');
      return this.#letterhead.sample?.text ?? ofSheet?.code;
    }
    if (kind === 'mean') return this.#run.size === 1 ? this.#previous?.sample : undefined;
    return isOneResultARow || kind === 'replicate' ? this.#previous?.sample : undefined;
  }

  #dateOf(reader: RowReader, sample: string): string | undefined {
    const own = reader.day('date');
    if (own !== undefined || !reader.clear) return own;
    const { choices, findings } = this.#context;
    if (this.#previous?.sample === sample && reader.column('date')) return this.#previous.date;
    const column = reader.column('date');
    // Where other rows have their own dates, that of the report is not this row's.
    const othersHaveDates = column !== undefined && column.cells.length > 0;
    const title = othersHaveDates ? undefined : this.#letterhead.date;
    if (choices.date !== undefined) return choices.date;
    if (!title)
      return this.#dayOfSheet(reader, othersHaveDates ? '' : (reader.table.sheet.name ?? ''));
    const day = reader.day('date', title.text);
    const place = { ...reader.place(), line: title.line };
    if (day) findings.note(place, { code: 'dateFromTitle', params: { day } });
    return day;
  }

  /** The day that the name of a sheet gives, or else a question. */
  #dayOfSheet(reader: RowReader, name: string): string | undefined {
    const { findings, habits, today } = this.#context;
    const readings = cached(this.#daysByName, name, () => daysNamedBy(name));
    const days = new Set(Object.values(readings));
    const order = habits.dateOrder(reader.table);
    const day = onlyOf(days) ?? (order && readings[order]);
    const place = { sheet: name };
    if (day) findings.note(place, { code: 'dateFromSheet', params: { day } });
    else if (days.size > 1) findings.ask(aboutDateOrder(place, name, { readings }));
    else findings.ask(aboutMissingDate(reader.place('date'), today));
    return day;
  }

  #readResults(
    reader: RowReader,
    heading: string | undefined,
    kind: RowKind,
    sample: string,
  ): void {
    const { table } = reader;
    const named = heading === undefined ? undefined : table.namedColumns.get(heading);
    const columns = (heading === undefined ? table.columns : named ? [named] : []).filter(
      (column) => column.analyte && reader.cell(column).text !== '',
    );
    if (columns.length === 0) {
      reader.skip({ code: 'noValues' });
      if (reader.cell('date').text !== '')
        this.#previous = { sample, date: this.#quietDate(reader) };
      return;
    }
    const date = this.#dateOf(reader, sample);
    this.#previous = { sample, date };
    this.#run.add(sample);
    this.#letterhead.spend();
    for (const column of columns) {
      const { analyte } = column;
      const level = analyte && resultIn(reader, column, analyte);
      if (!level || !date) continue;
      // Spreading the level would take twice the memory, a million times over.
      const { value, qualifier, units } = level;
      this.results.push({ value, qualifier, units, kind, sample, reader, column, analyte, date });
    }
  }

  #quietDate(reader: RowReader): string | undefined {
    const reading = readDate(
      reader.cell('date').text,
      this.#context.habits.dateOrder(reader.table),
    );
    return reading.kind === 'date' ? reading.day : undefined;
  }
}

export function readAnalyses(tables: readonly FileTable[], context: RowContext): FileResult[] {
  const reader = new AnalysesReader(context);
  for (const ofSheet of Map.groupBy(tables, (table) => table.sheet).values())
    reader.readSheet(ofSheet);
  return reader.results;
}
