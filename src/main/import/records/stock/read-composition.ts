import { BOOK_LIMITS } from '../../../../domain/book/fields.ts';
import { totalShare, TRAITS, type Part } from '../../../../domain/composition.ts';
import { settleShares } from '../../../../domain/import/cells/composition.ts';
import type { RowReader } from '../../rows/row-reader.ts';
import { partsIn } from '../../rows/wine-cells.ts';
import type { FileColumn } from '../../tables/table.ts';
import { crossed } from './joint-composition.ts';

/** The cells of variety, vintage and origin, each as a list of parts. */
function listsIn(reader: RowReader, varieties: FileColumn | undefined): Part[][] {
  return TRAITS.flatMap((trait) => {
    const field = (trait === 'variety' ? varieties : undefined) ?? trait;
    const reading = partsIn(reader, field, trait);
    if (reading?.kind === 'no-shares') {
      reader.skip({ code: 'noShares', params: { text: reader.cell(field).text } }, field);
    }
    if (reading?.kind !== 'parts') return [];
    const parts = settleShares(reading.parts);
    if (!parts) reader.fault({ code: 'overWhole' }, field);
    return parts ? [parts] : [];
  });
}

function jointOf(reader: RowReader, lists: readonly Part[][]): Part[] {
  const combinations = lists.reduce((count, parts) => count * parts.length, 1);
  if (reader.exceeds('parts', combinations, BOOK_LIMITS.listLength)) return [];
  if (lists.filter((parts) => parts.length > 1).length > 1) {
    reader.note({ code: 'spreadEvenly' });
  }
  return lists.reduce(crossed, []);
}

/** A row states one part, or one for each pair of columns such as "Variety 2" and "% 2". */
function piecesIn(reader: RowReader): { lists: Part[][]; share?: number; reader: RowReader }[] {
  const [varieties = [], shares = []] = ['variety', 'share'].map((field) =>
    reader.table.columns.filter(({ role }) => role === field),
  );
  const pairs = Array.from({ length: Math.max(shares.length, 1) }, (_, index) => ({
    variety: varieties[index],
    share: shares[index],
  }));
  return pairs
    .filter(({ variety }, index) => index === 0 || (variety && reader.cell(variety).text !== ''))
    .map(({ variety, share }) => ({
      lists: listsIn(reader, variety),
      share: share && reader.number(share),
      reader,
    }));
}

/** With a column of shares, each row of a vessel gives some parts of its wine. */
export function compositionOfRows(first: RowReader, readers: readonly RowReader[]): Part[] {
  if (first.exceeds('parts', readers.length, BOOK_LIMITS.listLength)) return [];
  const rows = readers.flatMap(piecesIn);
  const [lone] = rows;
  if (lone && rows.length === 1 && lone.share === undefined) return jointOf(first, lone.lists);

  const stated = rows.map(({ lists, share, reader }) => {
    if (share === undefined && reader.clear) reader.missing('share');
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
