import type { Colour } from '../../book/fields.ts';
import type { Claims } from '../../book/orders/order.ts';
import type { Settings } from '../../book/settings.ts';
import type { Part } from '../../composition.ts';
import type { Language } from '../../language/language.ts';
import type { RequirementSource } from '../../requirements/requirement.ts';
import type { Millilitres, ShownLevel } from '../../units.ts';
import type { SheetVessel, Stage } from './steps.ts';

/**
 * All that one revision of a sheet prints, frozen when it is issued: a reprint reads nothing else.
 */
export interface SheetContent extends Pick<Settings, 'winery' | 'paper' | 'volumeUnit'> {
  /** Of the stored form. */
  readonly version: number;
  readonly number: number;
  /** From 1. A later one lists only the work that was left to do. */
  readonly revision: number;
  readonly date: string;
  readonly language: Language;
  /** Left in the hoses at each pumping. */
  readonly transferLoss: Millilitres;
  /** The winemaker's word to the cellar. */
  readonly note: string;
  /** In the order of the work. */
  readonly stages: Stage[];
  /** In the order of their first stage. */
  readonly blends: SheetBlend[];
  /** The vessels that the work leaves with air above their wine. */
  readonly partFull: { vessel: SheetVessel; volume: Millilitres }[];
  /** Worst first. The sheet was issued with a yes to each departure. */
  readonly findings: FrozenFinding[];
  readonly drawnFirst: DrawnFirst[];
}

/** A wine or a pre-blend, with all its vessels together. */
export interface SheetBlend {
  /** Its name: for a wine, the order's reference. */
  readonly id: string;
  readonly kind: 'wine' | 'preblend';
  readonly orderId: number | null;
  readonly customer: string;
  readonly colour: Colour | null;
  readonly volume: Millilitres;
  readonly composition: Part[];
  readonly analysis: SheetLevel[];
  readonly office: OfficeFigures;
}

export interface PrintedRange {
  readonly min: number | null;
  readonly max: number | null;
}

/** In `unit`. A ratio, such as the hue, has a row too. */
export interface SheetLevel extends PrintedRange {
  readonly analyteId: string;
  /** In the sheet's language. */
  readonly name: string;
  readonly unit: string;
  readonly expected: ShownLevel;
  /** It blends by volume only roughly. */
  readonly estimated: boolean;
  readonly desired: ShownLevel | null;
}

/** For the office copy alone. Prices are per litre, and `null` where they are unknown. */
interface OfficeFigures {
  /** An `id` is a vessel's code, or a pre-blend's id. */
  readonly recipe: {
    id: string;
    lot: string | null;
    volume: Millilitres;
    share: number;
    price: number | null;
  }[];
  /** Hose losses included. */
  readonly cost: number | null;
  readonly costPerLitre: number | null;
  /** It limits the price of the ingredients, before losses. */
  readonly maxPrice: number | null;
  /** Those that are known to hold, with the market's `preset` filled in; `null` for a pre-blend. */
  readonly claims: Claims | null;
  /** The limits on a `subject` such as `Merlot, 2025`, with the share that the blend has. */
  readonly shares: (PrintedRange & { subject: string; share: number })[];
  /** What stands between the wine and its label, in the sheet's language. */
  readonly labelFaults: string[];
}

/** A departure of a wine, by what it departs from, or something that could not be checked. */
export interface FrozenFinding {
  readonly kind: RequirementSource | 'unchecked';
  readonly orderId: number;
  readonly wine: string;
  /** Set where it is true of some of the wine's vessels only. */
  readonly vessel: string | null;
  /** In the sheet's language. */
  readonly text: string;
  /** The cellar copy leaves its text out. */
  readonly isOfPrice: boolean;
}

/** What earlier sheets were still to draw from a source. Its printed levels have that taken off. */
export interface DrawnFirst {
  readonly vesselId: number;
  readonly code: string;
  readonly volume: Millilitres;
  readonly sheets: number[];
}

export const COPIES = ['cellar', 'office'] as const;
export type Copy = (typeof COPIES)[number];
