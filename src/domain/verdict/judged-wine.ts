import type { BookAnalyte } from '../book/analyses/analyte.ts';
import type { Reading } from '../book/analyses/readings.ts';
import type { HeldLot, Holding } from '../book/cellar.ts';
import type { Colour } from '../book/fields.ts';
import { lookUp, type Dictionary } from '../collections.ts';
import type { Part } from '../composition.ts';
import type { WineOutcome } from '../plan/blend.ts';
import { PRICE, type Problem } from '../problem/schema.ts';
import {
  convertUnit,
  fromMillilitres,
  type Litres,
  type Millilitres,
  type ShownLevel,
} from '../units.ts';

export interface JudgedLevel {
  readonly value: number;
  readonly unit: string;
  readonly measured: boolean;
  readonly qualifier: Reading['qualifier'];
}

/** What is known of a wine. */
export interface JudgedWine {
  /** Left out, it is not judged, as for one vessel of a wine that lies in several. */
  readonly volume?: Litres;
  /** How many vessels it was drawn from. Left out, it is not judged. */
  readonly sources?: number;
  readonly composition: readonly Part[];
  /** By analyte id. */
  readonly levels: Dictionary<JudgedLevel>;
  /** Of its base wines, per litre. As in the book, losses do not raise it. */
  readonly price: number | null;
  /** Of each lot in it; `null` for one that has none recorded. */
  readonly colours: readonly (Colour | null)[];
  readonly fromRedAndWhite: boolean;
}

export function shownLevelIn({ levels }: JudgedWine, analyte: BookAnalyte): ShownLevel | undefined {
  const level = lookUp(levels, analyte.id);
  return level && (convertUnit(level.value, level.unit, analyte.shownUnit) ?? level.value);
}

/** What a problem does not say of its bases, by vessel code. */
export type LotColours = Dictionary<Pick<HeldLot, 'colour' | 'fromRedAndWhite'>>;

export function lotColoursOf(holdings: readonly Holding[]): LotColours {
  return Object.fromEntries(
    holdings.flatMap(({ vessel, lot }) =>
      lot ? [[vessel.code, { colour: lot.colour, fromRedAndWhite: lot.fromRedAndWhite }]] : [],
    ),
  );
}

/** A wine of a plan of `problem`. `preblends` are those of the same plan. */
export function plannedWine(
  problem: Pick<Problem, 'analytes'>,
  wine: WineOutcome,
  lotColours: LotColours,
  preblends: readonly WineOutcome[] = [],
): JudgedWine {
  const lots = wine.recipe
    .flatMap((line) => preblends.find(({ id }) => id === line.from)?.recipe ?? line)
    .map(({ from }) => lookUp(lotColours, from));
  const colours = [...new Set(lots.map((lot) => lot?.colour ?? null))];
  const levels = problem.analytes.flatMap(({ id, unit = '' }) => {
    const value = lookUp(wine.analysis, id);
    return value === undefined
      ? []
      : [[id, { value, unit, measured: false, qualifier: null }] as const];
  });
  return {
    volume: wine.volume,
    sources: wine.recipe.length,
    composition: wine.composition,
    levels: Object.fromEntries(levels),
    price: lookUp(wine.analysis, PRICE) ?? null,
    colours,
    fromRedAndWhite:
      (colours.includes('red') && colours.includes('white')) ||
      lots.some((lot) => lot?.fromRedAndWhite),
  };
}

/** A wine in the book. */
export function heldWine(
  { analytes }: { readonly analytes: readonly BookAnalyte[] },
  lot: HeldLot,
  volume?: Millilitres,
): JudgedWine {
  const levels = analytes.flatMap(({ id, unit }) => {
    const reading = lot.readings.get(id);
    if (!reading) return [];
    const { value, qualifier, basis } = reading;
    return [[id, { value, unit, measured: basis !== 'predicted', qualifier }] as const];
  });
  return {
    ...(volume !== undefined && { volume: fromMillilitres(volume) }),
    composition: lot.composition,
    levels: Object.fromEntries(levels),
    price: lot.price,
    colours: [lot.colour],
    fromRedAndWhite: lot.fromRedAndWhite,
  };
}
