import type { BookAnalyte } from '../book/analyses/analyte.ts';
import type { Cellar, HeldLot, Holding } from '../book/cellar.ts';
import type { Colour } from '../book/fields.ts';
import { missing } from '../book/missing.ts';
import type { LabelRules } from '../book/orders/label-rules.ts';
import type { Order } from '../book/orders/order.ts';
import { profileOver, type Profile } from '../book/orders/profile.ts';

/** A vessel that holds wine. */
export type Stocked = Holding & { readonly lot: HeldLot };

export function isStocked(holding: Holding): holding is Stocked {
  return holding.lot !== null;
}

/** An order, with what it takes from its style and from the settings filled in. */
export interface OrderTerms {
  readonly order: Order;
  readonly colour: Colour | null;
  readonly profile: Profile;
  readonly rules: LabelRules;
}

export interface Demand extends OrderTerms {
  readonly targetId: string;
}

export function termsOfOrder(cellar: Cellar, order: Order): OrderTerms {
  const style = cellar.styles.find(({ id }) => id === order.styleId);
  return {
    order,
    colour: order.colour ?? style?.colour ?? null,
    profile: profileOver(style?.profile, order.profile),
    rules: cellar.labelRules[order.claims.preset ?? cellar.settings.labelPreset],
  };
}

/** Targets take their order's reference, with a number added if a vessel has that code. */
export function demandsOf(cellar: Cellar, orders: readonly Order[]): Demand[] {
  const codes = new Set(cellar.vessels.map((vessel) => vessel.code));
  const taken = new Set([...codes, ...orders.map((order) => order.reference)]);
  const freeId = (reference: string): string => {
    let number = 2;
    while (taken.has(`${reference} (${number})`)) number++;
    taken.add(`${reference} (${number})`);
    return `${reference} (${number})`;
  };
  return orders.map((order) => ({
    targetId: codes.has(order.reference) ? freeId(order.reference) : order.reference,
    ...termsOfOrder(cellar, order),
  }));
}

export function limitsHue({ profile: { hue } }: Demand): boolean {
  return (hue.min ?? hue.max) !== null;
}

export function analyteIn(cellar: Cellar, id: string): BookAnalyte {
  return cellar.analytes.find((known) => known.id === id) ?? missing('analyte', id);
}

export function codesOf(lots: readonly Stocked[]): string[] {
  return lots.map(({ vessel }) => vessel.code);
}
