import type { Cellar } from '../book/cellar.ts';
import { missing } from '../book/missing.ts';
import type { LabelPreset, LabelRules } from '../book/orders/label-rules.ts';
import { seriesOf, type Series } from '../book/views/levels.ts';
import type { Part } from '../composition.ts';
import { tidy, type Millilitres } from '../units.ts';
import { genealogyOf, type TracedLot } from './genealogy.ts';
import { claimsOf, statedStrengths, type Claim } from './label.ts';
import { namingIn, type LotName, type Naming } from './naming.ts';
import { fullTrace, nearTrace, type Trace } from './trace.ts';

export interface ListedLot extends LotName {
  readonly since: string;
  readonly until: string | null;
  readonly filled: Millilitres;
  readonly left: Millilitres;
  readonly formerNames: readonly string[];
  /** Those that it was blended, dispatched or bottled for. */
  readonly orders: readonly string[];
}

/** What the label of a lot may say in one market. */
interface MarketLabel {
  readonly claims: readonly Claim[];
  /** In % vol, ascending. */
  readonly strengths: readonly number[];
  /** A rosé made from red and white, which this market allows only with a geographical indication. */
  readonly roseNeedsOrigin: boolean;
}

export interface LotPage {
  readonly lot: ListedLot;
  readonly vesselId: number;
  readonly composition: readonly Part[];
  /** In % vol. A censored result is none. */
  readonly alcohol: { readonly value: number; readonly measured: boolean } | null;
  /** Its analyses, up to the day it went if it has gone. */
  readonly series: readonly Series[];
  readonly vessels: readonly { readonly id: number; readonly code: string }[];
  readonly near: Trace;
  readonly full: Trace;
  readonly labels: Readonly<Record<LabelPreset, MarketLabel>>;
}

/** Every lot, present or gone, latest first. */
export function lotsOf(cellar: Cellar): ListedLot[] {
  const naming = namingIn(cellar);
  return genealogyOf(cellar)
    .lots.map((lot) => listed(lot, naming))
    .reverse();
}

function listed(lot: TracedLot, naming: Naming): ListedLot {
  const { since, until, filled, left, names, wine, inflows, outflows } = lot;
  const own = [...inflows, ...outflows.filter(({ to }) => to === null)];
  const orders = [...new Set(own.flatMap(({ operation }) => naming.order(operation) ?? []))];
  const formerNames = [...names].filter((name) => name !== wine.name);
  return { ...naming.lot(lot), since, until, filled, left, formerNames, orders };
}

/** `id` is that of any operation that filled the lot. */
export function lotPageOf(cellar: Cellar, id: number, today: string): LotPage {
  const genealogy = genealogyOf(cellar);
  const lot = genealogy.lotFilledBy.get(id) ?? missing('lot', id);
  const naming = namingIn(cellar);
  const { descent, readings, colour, fromRedAndWhite } = lot.wine;
  const composition = cellar.lineage.composition(descent);
  const reading = readings.get('alcohol');
  const alcohol =
    reading?.qualifier === null
      ? { value: tidy(reading.value), measured: reading.basis === 'measured' }
      : null;
  const labelUnder = (rules: LabelRules): MarketLabel => ({
    claims: claimsOf(composition, rules, cellar),
    strengths: alcohol ? statedStrengths(alcohol.value, rules) : [],
    roseNeedsOrigin: colour === 'rose' && fromRedAndWhite && !rules.roseFromRedAndWhite,
  });
  const { eu, us, au } = cellar.labelRules;
  return {
    lot: listed(lot, naming),
    vesselId: lot.vesselId,
    composition,
    alcohol,
    series: seriesOf(cellar, readings, lot.until ?? today),
    vessels: cellar.vessels.map(({ id, code }) => ({ id, code })),
    near: nearTrace(lot, naming),
    full: fullTrace(genealogy, lot, naming),
    labels: { eu: labelUnder(eu), us: labelUnder(us), au: labelUnder(au) },
  };
}
