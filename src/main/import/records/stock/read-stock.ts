import { isDeepStrictEqual } from 'node:util';
import type { Colour } from '../../../../domain/book/fields.ts';
import type { VesselDraft } from '../../../../domain/book/ledger/vessel.ts';
import { codeKey } from '../../../../domain/book/names.ts';
import type { Part } from '../../../../domain/composition.ts';
import { fold } from '../../../../domain/import/cells/text.ts';
import type { Millilitres } from '../../../../domain/units.ts';
import { VesselFinder } from '../../recognition/vessel-finder.ts';
import { asideReason, readersOf } from '../../rows/data-rows.ts';
import { EMPTY_VESSEL, type RowContext, type RowReader } from '../../rows/row-reader.ts';
import { colourIn, yesOrNoIn } from '../../rows/wine-cells.ts';
import { columnOf, type FileTable } from '../../tables/table.ts';
import { filledCells } from '../../worksheets/worksheet.ts';
import { compositionOfRows } from './read-composition.ts';
import { stockOfOneDay, type StockDay, type VesselRow } from './stock-day.ts';

/** What a file says of one vessel. What it leaves blank is `undefined`. */
export interface ListedVessel {
  readonly reader: RowReader;
  readonly code: string;
  readonly details: StockDetails;
  readonly composition: readonly Part[];
}

interface StockDetails extends Partial<Omit<VesselDraft, 'code'>> {
  readonly volume?: Millilitres;
  readonly lotName?: string;
  readonly colour?: Colour;
  readonly price?: number;
}

const BARRELS = /\b(barrels?|barriques?|futs?|bbls?|casks?|puncheons?|hogsheads?)\b/;

function detailsIn(reader: RowReader): StockDetails {
  const kind = reader.text('vessel-kind');
  return {
    capacity: reader.volume('capacity'),
    volume: reader.volume('volume') ?? (EMPTY_VESSEL.test(reader.cell('lot').text) ? 0 : undefined),
    heel: reader.volume('heel'),
    kind: kind === undefined ? undefined : BARRELS.test(fold(kind)) ? 'barrels' : 'tank',
    retired: yesOrNoIn(reader, 'retired'),
    note: reader.text('note'),
    lotName: reader.text('lot'),
    colour: colourIn(reader),
    price: reader.price('price'),
  };
}

function listedVessel(code: string, first: RowReader, others: readonly RowReader[]): ListedVessel {
  const details = detailsIn(first);
  const hasShares = first.column('share') !== undefined;
  const composition = compositionOfRows(first, hasShares ? [first, ...others] : [first]);
  const line = first.row.line;
  for (const other of others) {
    const again = Object.entries(detailsIn(other)).filter(([, value]) => value !== undefined);
    const isSame =
      isDeepStrictEqual({ ...details, ...Object.fromEntries(again) }, details) &&
      (hasShares || isDeepStrictEqual(compositionOfRows(other, [other]), composition));
    if (!isSame) other.fault({ code: 'conflict', params: { name: code, line } });
    else if (!hasShares) other.skip({ code: 'repeated', params: { line } });
  }
  return { reader: first, code, details, composition };
}

function vesselRows(tables: readonly FileTable[], context: RowContext): VesselRow[] {
  const finder = VesselFinder.of(context.cellar);
  const rows: VesselRow[] = [];
  for (const table of tables.filter((each) => columnOf(each, 'vessel'))) {
    let previous: string | undefined;
    for (const reader of readersOf(table, context)) {
      const written = reader.text('vessel');
      const aside = written && finder.withCode(written) ? undefined : asideReason(reader, 'vessel');
      const code = written ?? (reader.cell('share').text === '' ? undefined : previous);
      // With no share, a further variety under a vessel would leave the first one at 100%.
      const addsVariety =
        previous !== undefined &&
        reader.text('variety') !== undefined &&
        !reader.cell('capacity').text;
      previous = aside ? undefined : code;
      if (!aside && code === undefined && addsVariety) reader.missing('share', 'variety');
      else if (aside || code === undefined) reader.skip(aside ?? { code: 'noName' });
      else if (filledCells(reader.row).length > 1 || finder.withCode(code))
        rows.push({ code, reader });
      else reader.skip({ code: 'noValues' });
    }
  }
  return rows;
}

export function readStock(
  tables: readonly FileTable[],
  context: RowContext,
): { listed: ListedVessel[]; dating: StockDay } {
  const { rows, dating } = stockOfOneDay(vesselRows(tables, context), context);
  // Until its day is known, a vessel's rows of several days would seem to contradict each other.
  const isOpen = context.findings.questions.some(({ topic }) => topic.code === 'dateOrder');
  const listed = [...Map.groupBy(rows, ({ code }) => codeKey(code)).values()].flatMap(
    ([first, ...others]) =>
      first
        ? listedVessel(first.code, first.reader, isOpen ? [] : others.map(({ reader }) => reader))
        : [],
  );
  return { listed, dating };
}
