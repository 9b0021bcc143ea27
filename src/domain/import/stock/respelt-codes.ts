import type { Holding } from '../../book/cellar.ts';
import { onlyOf } from '../../collections.ts';
import type { Millilitres } from '../../units.ts';
import { GAUGING_ERROR, isSteady, type StatedWine } from './compared.ts';
import { abridgesWords, isSameLotName, isVesselWord, piecesOf, spellingKey } from './spelling.ts';

/** A row whose code the book lacks. */
export interface UnknownRow {
  readonly code: string;
  readonly capacity?: Millilitres;
  readonly volume?: Millilitres;
  readonly stated: StatedWine;
}

/** The vessel that a row's code resembles. If it is not taken for it, the row adds a vessel. */
export interface Resemblance {
  readonly holding: Holding;
  readonly isTaken: boolean;
}

const VESSEL_INITIAL = /^[tvcd]$/;

const strictKey = (code: string): string => spellingKey(piecesOf(code)) || code;

/** `Tank 7`, `T7`, `007` and `7` have one key. */
function looseKey(code: string): string {
  const pieces = piecesOf(code);
  const start = pieces.findIndex((piece) => !isVesselWord(piece) && !VESSEL_INITIAL.test(piece));
  return spellingKey(['tank', ...pieces.slice(Math.max(start, 0))]);
}

function pairsBy(
  keyOf: (code: string) => string,
  rows: readonly UnknownRow[],
  holdings: readonly Holding[],
): [UnknownRow, Holding][] {
  const ofBook = Map.groupBy(holdings, ({ vessel }) => keyOf(vessel.code));
  return [...Map.groupBy(rows, ({ code }) => keyOf(code))].flatMap(([key, alike]) => {
    const [row, holding] = [onlyOf(alike), onlyOf(ofBook.get(key) ?? [])];
    return row && holding ? [[row, holding] as [UnknownRow, Holding]] : [];
  });
}

function hasItsSize([{ capacity }, { vessel }]: [UnknownRow, Holding]): boolean {
  return (
    Math.abs((capacity ?? vessel.capacity) - vessel.capacity) <= GAUGING_ERROR * vessel.capacity
  );
}

function hasItsWine([{ stated, volume = 0 }, { lot, volume: was }]: [
  UnknownRow,
  Holding,
]): boolean {
  if (lot?.name && stated.name)
    return isSameLotName(lot.name, stated.name) || abridgesWords(lot.name, stated.name);
  return was > 0 && isSteady({ was, now: volume });
}

/** Pairs the rows that the book lacks with the vessels that the file lacks. */
export function resemblances(
  rows: readonly UnknownRow[],
  unlisted: readonly Holding[],
): Map<UnknownRow, Resemblance> {
  const found = new Map<UnknownRow, Resemblance>();
  if (unlisted.length === 0 || rows.length === 0) return found;
  for (const pair of pairsBy(strictKey, rows, unlisted)) {
    found.set(pair[0], { holding: pair[1], isTaken: hasItsSize(pair) || hasItsWine(pair) });
  }
  const paired = new Set(found.values().map(({ holding }) => holding));
  const loose = pairsBy(
    looseKey,
    rows.filter((row) => !found.has(row)),
    unlisted.filter((holding) => !paired.has(holding)),
  ).filter(hasItsSize);
  // `C1` may be another cellar's `T1`, so the wine must bear it out: in this vessel, or in most.
  const holding = loose.filter(([, { volume }]) => volume > 0);
  const isHabit = holding.filter(hasItsWine).length * 2 > holding.length;
  for (const pair of loose)
    found.set(pair[0], { holding: pair[1], isTaken: isHabit || hasItsWine(pair) });
  return found;
}
