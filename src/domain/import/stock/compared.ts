import type { HeldLot } from '../../book/cellar.ts';
import type { Colour } from '../../book/fields.ts';
import type { Part } from '../../composition.ts';
import type { Millilitres } from '../../units.ts';

/** What a stock file says of the wine in a vessel. What it leaves blank is `undefined`. */
export interface StatedWine {
  readonly name?: string;
  readonly colour?: Colour;
  readonly price?: number;
  readonly composition: readonly Part[];
}

/** One vessel, as the book has it on the file's day and as the file has it. */
export interface ComparedVessel {
  /** A vessel that the file adds has none. */
  readonly id?: number;
  readonly code: string;
  readonly capacity: Millilitres;
  readonly was: Millilitres;
  readonly lot: HeldLot | null;
  /** The book's volume, where the file gives none. */
  readonly now: Millilitres;
  readonly stated: StatedWine;
  /** What the file gives: a `volume`, only `details`, a `blank` row among volumes, or no row. */
  readonly row: 'volume' | 'details' | 'blank' | 'absent';
  /** The order whose finished wine it holds. */
  readonly order?: string;
}

/** Of a volume: two dips of one wine, or a topping, make no more difference than this. */
export const GAUGING_ERROR = 0.02;
/** Of a volume: a rise past this is wine that came in, whatever the dip tables. */
export const GREATEST_GAIN = 0.05;
/** Of a volume: the most that a racking leaves behind as lees. */
export const GREATEST_LEES = 0.15;

/** The file says nothing of its wine, which may be there or not. */
export const isUnlisted = ({ row }: ComparedVessel): boolean => row === 'blank' || row === 'absent';

export const isSteady = ({ was, now }: Pick<ComparedVessel, 'was' | 'now'>): boolean =>
  Math.abs(now - was) <= GAUGING_ERROR * was;

/** Any wine would have been brought to this level, so it tells nothing of which wine it is. */
export const isFull = ({ now, capacity }: ComparedVessel): boolean =>
  now >= (1 - GAUGING_ERROR) * capacity;

export const hasResults = ({ lot }: ComparedVessel): boolean => (lot?.readings.size ?? 0) > 0;

/** Whether `arrived` is what pumping `drawn` gives, if at most this share of it is `lost`. */
export function arrivesAs(drawn: number, arrived: number, lost: number): boolean {
  return arrived >= (1 - lost) * drawn && arrived <= (1 + GAUGING_ERROR / 4) * drawn;
}
