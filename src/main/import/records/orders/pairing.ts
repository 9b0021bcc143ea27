import type { Cellar } from '../../../../domain/book/cellar.ts';
import { compareCodes, nameKey } from '../../../../domain/book/names.ts';
import type { Order } from '../../../../domain/book/orders/order.ts';
import { sheetMaking } from '../../../../domain/book/promised.ts';
import { readColours } from '../../../../domain/import/cells/colour.ts';
import { numbersOf, readNumber } from '../../../../domain/import/cells/number.ts';
import { toMillilitres, VOLUME_UNITS } from '../../../../domain/units.ts';
import {
  compareMarks,
  marksOfOrder,
  wordsFor,
  type OrderedWine,
  type WineMarks,
} from './ordered-wine.ts';

/** Stands between an order's number and the name of one of its wines. */
export const JOINT = ' · ';
export const LONGEST_WINE_NAME = 80;

const nameIn = ({ reference }: Order): string => reference.split(JOINT).slice(1).join(JOINT);
const piecesOf = (name: string): string[] => name.split(', ').map(nameKey).filter(Boolean);

/** Whether the wine's name in the order's reference is made of what the row says. */
export function isNamed(order: Order, wine: OrderedWine): boolean {
  const said = Object.values(wordsFor(wine)).flatMap((text) =>
    piecesOf(text.slice(0, LONGEST_WINE_NAME)),
  );
  const pieces = piecesOf(nameIn(order));
  return pieces.length > 0 && pieces.every((piece) => said.includes(piece));
}

/** Whether an order is called after a name that no mark of its own explains, such as "House red". */
function hasProperName(order: Order, marks: WineMarks): boolean {
  const isMark = (piece: string): boolean =>
    (readColours(piece).length > 0 && !piece.includes(' ')) ||
    piece.slice(-2) === marks.vintage ||
    Object.values(marks).some((mark) => nameKey(mark) === piece.split(' + ').sort().join('+'));
  return !piecesOf(nameIn(order)).every(isMark);
}

/**
 * Gives each wine of the file the book's order for it: the one with its name, or else one that
 * nothing tells from it. Where the file lists the whole order, what is left has been changed.
 */
export function pairUp(
  wines: readonly OrderedWine[],
  orders: readonly Order[],
  cellar: Cellar,
): Map<OrderedWine, Order> {
  const candidates = orders.flatMap((order) => {
    const marks = marksOfOrder(order, cellar);
    return wines.map((wine) => {
      const { same, other } = compareMarks(wine.marks, marks);
      const named = isNamed(order, wine);
      const isOtherName = wine.marks.wine !== '' && hasProperName(order, marks);
      const isAlike = same.length > 0 && !isOtherName && other.every((mark) => mark === 'due-date');
      const likeness = same.length - other.length + (statesVolume(wine, order) ? 0.5 : 0);
      return {
        wine,
        order,
        likeness,
        sureness: named ? 2 : isAlike ? 1 : 0,
        hasLikeness: same.length > 0,
      };
    });
  });
  const keyOf = ({ marks }: OrderedWine): string => JSON.stringify(marks);
  candidates.sort(
    (a, b) =>
      b.sureness - a.sureness ||
      b.likeness - a.likeness ||
      compareCodes(keyOf(a.wine), keyOf(b.wine)),
  );

  const pairs = new Map<OrderedWine, Order>();
  const taken = new Set<Order>();
  for (const { wine, order, sureness, hasLikeness } of candidates) {
    if (pairs.has(wine) || taken.has(order)) continue;
    const isRelated = hasLikeness || pairs.size > 0 || orders.length === 1;
    const isChanged = isRelated && wines.length >= orders.length && order.status === 'open';
    if (sureness === 0 && !isChanged) continue;
    pairs.set(wine, order);
    taken.add(order);
  }
  return pairs;
}

/** Only breaks a tie, so any unit will do. */
function statesVolume({ readers: [reader] }: OrderedWine, { volume: { desired } }: Order): boolean {
  return numbersOf(readNumber(reader.cell('volume').text)).some(({ value }) =>
    VOLUME_UNITS.some((unit) => toMillilitres(value, unit) === desired),
  );
}

/** An open order is renamed when its reference would name a wine that it no longer is. */
export function isMisnamed(order: Order, wine: OrderedWine, cellar: Cellar): boolean {
  if (nameIn(order) === '' || isNamed(order, wine)) return false;
  if (order.status !== 'open' || sheetMaking(cellar, order.id) !== undefined) return false;
  const marks = marksOfOrder(order, cellar);
  return hasProperName(order, marks)
    ? wine.marks.wine !== ''
    : compareMarks(wine.marks, marks).other.length > 0;
}
