import type { BookAnalyte } from '../../domain/book/analyses/analyte.ts';
import type { AnalysesGrid, GridRow } from '../../domain/book/views/analyses-grid.ts';
import { lookUp } from '../../domain/collections.ts';
import { hasSample } from '../../domain/import/typed/grid-lines.ts';
import type { Language } from '../../domain/language/language.ts';
import { matcherOf } from '../components/search.ts';
import { sortRows, type SortDirection } from '../components/table.ts';

/** The columns of a book that has no analyses yet. */
export const USUAL_ANALYTES = [
  'alcohol',
  'ph',
  'total-acidity',
  'volatile-acidity',
  'sugar',
  'free-so2',
  'total-so2',
];

export interface RowOrder {
  /** `null` for the vessel's code. */
  readonly analyteId: string | null;
  readonly direction: SortDirection;
}

interface RowChoice {
  readonly search: string;
  readonly showEmpty: boolean;
  /** The codes of empty vessels to show all the same. */
  readonly kept: ReadonlySet<string>;
  readonly order: RowOrder;
}

/** In the book's order, so that a column stays where it is once it has results. */
export function columnsOf(
  { analytes, columns }: AnalysesGrid,
  added: Iterable<string>,
): BookAnalyte[] {
  const shown = new Set([...columns, ...added]);
  return analytes.filter(({ id }) => shown.has(id));
}

/** Rows sort by what is saved, so they never move while being typed in. */
export function rowsOf(
  { rows }: AnalysesGrid,
  { search, showEmpty, kept, order }: RowChoice,
  language: Language,
): GridRow[] {
  const matches = matcherOf(search);
  const chosen = rows.filter(
    ({ vessel, moments }) =>
      (showEmpty ||
        kept.has(vessel.code) ||
        moments.some((wine) => wine.volume > 0 || hasSample(wine))) &&
      matches([vessel.code, ...moments.map(({ lot }) => lot)].join(' ')),
  );
  const { analyteId, direction } = order;
  if (analyteId === null) return direction === 'ascending' ? chosen : chosen.reverse();
  const level = ({ ofTheDay, latest }: GridRow): number | undefined =>
    (lookUp(ofTheDay, analyteId) ?? lookUp(latest, analyteId))?.value;
  return sortRows(chosen, level, direction, language);
}

/** Drawn on each side of what is in sight, so that scrolling shows no gap. */
const SPARE_ITEMS = 2;

/** The rows or columns to draw, with their places among all. Lengths are pixels. */
export function inSight<Item>(
  items: readonly Item[],
  { scrolled, room, size }: { scrolled: number; room: number; size: number },
): { item: Item; index: number }[] {
  const first = Math.max(0, Math.floor(scrolled / size) - SPARE_ITEMS);
  const end = Math.ceil((scrolled + room) / size) + SPARE_ITEMS;
  return items.slice(first, end).map((item, offset) => ({ item, index: first + offset }));
}
