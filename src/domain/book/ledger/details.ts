import { z } from 'zod';
import type { Part } from '../../composition.ts';
import { tidy } from '../../units.ts';
import { SHARE_ROUNDING } from '../fields.ts';
import { nameKey } from '../names.ts';
import { lotSchema, type Lot } from './lot.ts';

export const DETAILS = ['name', 'colour', 'price', 'composition'] as const;
export type Detail = (typeof DETAILS)[number];

export const UNKNOWN_LOT: Lot = { name: null, colour: null, price: null, composition: [] };

/** What the user changed of a wine, and nothing else. The rest goes on following the ledger. */
export interface ChangeOfDetails {
  /** A detail that is blank here is left as it is. */
  lot: Lot;
  /** The details that become unknown. */
  cleared: Detail[];
}

const { name, colour, price, composition } = lotSchema.shape;

/** With no `cleared`, a detail that is left out stays, and one that is given blank is cleared. */
export const changeFields = {
  lot: z.strictObject({
    name: name.unwrap().optional(),
    colour: colour.unwrap().optional(),
    price: price.unwrap().optional(),
    composition: composition.unwrap().optional(),
  }),
  cleared: z.array(z.enum(DETAILS)).max(DETAILS.length).optional(),
};

export function changeGiven(given: Partial<Lot>, cleared?: readonly Detail[]): ChangeOfDetails {
  const lot = lotSchema.parse(given);
  const isCleared = (detail: Detail): boolean =>
    isBlank(lot, detail) && (cleared?.includes(detail) ?? given[detail] !== undefined);
  return { lot, cleared: DETAILS.filter(isCleared) };
}

function isBlank(lot: Lot, detail: Detail): boolean {
  return detail === 'composition' ? lot.composition.length === 0 : lot[detail] === null;
}

export function touches({ lot, cleared }: ChangeOfDetails, detail: Detail): boolean {
  return cleared.includes(detail) || !isBlank(lot, detail);
}

/** `lot` with some of its details taken from another. */
function withDetails(lot: Lot, from: Lot, details: readonly Detail[]): Lot {
  const of = (detail: Detail): Lot => (details.includes(detail) ? from : lot);
  return {
    name: of('name').name,
    colour: of('colour').colour,
    price: of('price').price,
    composition: of('composition').composition,
  };
}

export function changedLot(lot: Lot, change: ChangeOfDetails): Lot {
  const touched = DETAILS.filter((detail) => touches(change, detail));
  return withDetails(lot, change.lot, touched);
}

export function changeBetween(former: Lot, wanted: Lot): ChangeOfDetails {
  const differing = DETAILS.filter((detail) => {
    if (detail === 'composition') return !areAlike(former.composition, wanted.composition);
    if (detail === 'price') return tidy(former.price ?? -1) !== tidy(wanted.price ?? -1);
    return former[detail] !== wanted[detail];
  });
  return {
    lot: withDetails(UNKNOWN_LOT, wanted, differing),
    cleared: differing.filter((detail) => isBlank(wanted, detail)),
  };
}

/** In any order and spelling, and whether or not they list their unknown rest. */
function areAlike(first: readonly Part[], second: readonly Part[]): boolean {
  const gaps = new Map<string, number>();
  const count = (parts: readonly Part[], sign: number): void => {
    for (const { variety = '', vintage = 0, origin = '', share } of parts) {
      const key = JSON.stringify([nameKey(variety), vintage, nameKey(origin)]);
      if (variety || vintage || origin) gaps.set(key, (gaps.get(key) ?? 0) + sign * share);
    }
  };
  count(first, 1);
  count(second, -1);
  return gaps.values().every((gap) => Math.abs(gap) <= SHARE_ROUNDING);
}
