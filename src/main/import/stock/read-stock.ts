import { isDeepStrictEqual } from 'node:util';
import { BOOK_LIMITS, type Colour } from '../../../domain/book/fields.ts';
import { codeKey } from '../../../domain/book/names.ts';
import type { VesselDraft } from '../../../domain/book/vessel.ts';
import { totalShare, TRAITS } from '../../../domain/composition.ts';
import type { Part } from '../../../domain/problem/schema.ts';
import { settleShares } from '../../../domain/reading/composition.ts';
import { fold } from '../../../domain/reading/text.ts';
import { VesselFinder } from '../analyses/vessel-finder.ts';
import { filledCells } from '../layout/blocks.ts';
import { columnOf, type Table } from '../layout/table.ts';
import { asideReason, readersOf } from '../rows/data-rows.ts';
import type { ReadingContext, RowReader } from '../rows/row-reader.ts';
import { colourIn, partsIn, yesOrNoIn } from '../rows/wine-cells.ts';
import { crossed } from './joint.ts';

/** What a file says of one vessel. What it leaves blank is `undefined`. */
export interface StockLine {
  readonly reader: RowReader;
  readonly code: string;
  readonly details: StockDetails;
  readonly composition: readonly Part[];
}

interface StockDetails extends Partial<Omit<VesselDraft, 'code'>> {
  readonly volume?: number;
  readonly lotName?: string;
  readonly colour?: Colour;
  readonly price?: number;
}

const BARRELS = /\b(barrels?|barriques?|futs?|bbls?|casks?|puncheons?|hogsheads?)\b/;

function detailsIn(reader: RowReader): StockDetails {
  const kind = reader.text('vessel-kind');
  return {
    capacity: reader.volume('capacity'),
    volume: reader.volume('volume'),
    heel: reader.volume('heel'),
    kind: kind === undefined ? undefined : BARRELS.test(fold(kind)) ? 'barrels' : 'tank',
    retired: yesOrNoIn(reader, 'retired'),
    note: reader.text('note'),
    lotName: reader.text('lot'),
    colour: colourIn(reader),
    price: reader.price('price'),
  };
}

/** The cells of variety, vintage and origin, each as a list of parts. */
function listsIn(reader: RowReader): Part[][] {
  return TRAITS.flatMap((trait) => {
    const reading = partsIn(reader, trait, trait);
    if (reading?.kind === 'no-shares') {
      reader.skip({ code: 'noShares', params: { text: reader.cell(trait).text } }, trait);
    }
    if (reading?.kind !== 'parts') return [];
    const parts = settleShares(reading.parts);
    if (!parts) reader.fault({ code: 'overWhole' }, trait);
    return parts ? [parts] : [];
  });
}

function jointOf(reader: RowReader, lists: readonly Part[][]): Part[] {
  const limit = BOOK_LIMITS.listLength;
  if (lists.reduce((count, parts) => count * parts.length, 1) > limit) {
    reader.fault({ code: 'pastLimit', params: { what: 'parts', limit } });
    return [];
  }
  if (lists.filter((parts) => parts.length > 1).length > 1) {
    reader.context.findings.note(reader.place(), { code: 'spreadEvenly' });
  }
  return lists.reduce(crossed, []);
}

/** With a column of shares, each row of a vessel is one part of its wine. */
function compositionOfRows(first: RowReader, readers: readonly RowReader[]): Part[] {
  const rows = readers.map((reader) => ({
    lists: listsIn(reader),
    share: reader.number('share'),
    reader,
  }));
  const [lone] = rows;
  if (lone && rows.length === 1 && lone.share === undefined) return jointOf(first, lone.lists);

  const stated = rows.map(({ lists, share, reader }) => {
    if (share === undefined && reader.clear)
      reader.fault({ code: 'missingValue', params: { field: 'share' } });
    return { parts: jointOf(reader, lists), share: share ?? 0 };
  });
  const hasSign = readers.some((reader) => reader.cell('share').text.includes('%'));
  const scale = !hasSign && settleShares(stated.map(({ share }) => ({ share }))) ? 1 : 100;
  const parts = settleShares(
    stated.flatMap(({ parts, share }) =>
      parts.map((part) => ({ ...part, share: (part.share * share) / scale })),
    ),
  );
  if (!parts) first.fault({ code: 'overWhole' }, 'share');
  if (!parts || totalShare(parts) === 0) return [];
  // A vintage or an origin that is written once, on the first row, holds for all.
  const once = (['vintage', 'origin'] as const).filter((trait) =>
    readers.slice(1).every((reader) => reader.cell(trait).text === ''),
  );
  const shared = once.flatMap((trait) => {
    const value = stated[0]?.parts[0]?.[trait];
    return value === undefined ? [] : [[{ [trait]: value, share: 1 }]];
  });
  return jointOf(first, [parts, ...shared]);
}

function lineOf(code: string, first: RowReader, others: readonly RowReader[]): StockLine {
  const details = detailsIn(first);
  const hasShares = first.column('share') !== undefined;
  const composition = compositionOfRows(first, hasShares ? [first, ...others] : [first]);
  const line = first.row.line;
  for (const other of others) {
    const again = Object.entries(detailsIn(other)).filter(([, value]) => value !== undefined);
    const isSame =
      isDeepStrictEqual({ ...details, ...Object.fromEntries(again) }, details) &&
      (hasShares || isDeepStrictEqual(jointOf(other, listsIn(other)), composition));
    if (!isSame) other.fault({ code: 'conflict', params: { name: code, line } });
    else if (!hasShares) other.skip({ code: 'repeated', params: { line } });
  }
  return { reader: first, code, details, composition };
}

export function readStock(tables: readonly Table[], context: ReadingContext): StockLine[] {
  const finder = VesselFinder.of(context.cellar);
  const groups = new Map<string, { code: string; first: RowReader; others: RowReader[] }>();
  for (const table of tables.filter((each) => columnOf(each, 'vessel'))) {
    let previous: string | undefined;
    for (const reader of readersOf(table, context)) {
      const written = reader.text('vessel');
      const aside = written && finder.withCode(written) ? undefined : asideReason(reader, 'vessel');
      const code = written ?? (reader.cell('share').text === '' ? undefined : previous);
      previous = aside ? undefined : code;
      if (aside || code === undefined) reader.skip(aside ?? { code: 'noName' });
      else if (filledCells(reader.row).length === 1) reader.skip({ code: 'noValues' });
      else {
        const group = groups.get(codeKey(code));
        if (group) group.others.push(reader);
        else groups.set(codeKey(code), { code, first: reader, others: [] });
      }
    }
  }
  return [...groups.values()].map(({ code, first, others }) => lineOf(code, first, others));
}
