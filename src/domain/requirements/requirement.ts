import type { Colour } from '../book/fields.ts';
import type { Trait } from '../composition.ts';
import type { ShareRule, Side } from '../problem/schema.ts';
import type { Litres, ShownLevel } from '../units.ts';

/** The gravest first. */
export const REQUIREMENT_SOURCES = ['law', 'label', 'order'] as const;
export type RequirementSource = (typeof REQUIREMENT_SOURCES)[number];

/** Something that a label says. */
export type LabelClaim =
  | { readonly of: 'variety' | 'vintage' | 'origin'; readonly names: readonly string[] }
  | { readonly of: 'alcohol'; readonly stated: number }
  | { readonly of: 'rose' };

type Authority =
  | { readonly source: 'law' | 'order'; readonly claim?: undefined }
  | { readonly source: 'label'; readonly claim: LabelClaim };

export interface Threshold<Value extends number = number> {
  readonly side: Side;
  readonly limit: Value;
}

export interface LevelThreshold extends Threshold<ShownLevel> {
  readonly analyteId: string;
  readonly unit: string;
}

export interface ShareThreshold extends Threshold {
  readonly match: Pick<ShareRule, Trait>;
  /** Where `match` is a country: its name, and the origins that may lie in it for all the book knows. */
  readonly country?: { readonly name: string; readonly mayInclude: readonly string[] };
}

/** Prices are per litre. */
type Asked =
  /** `slack` is forgiven: an end of the range that the order does not state is only an aim. */
  | ({ readonly kind: 'volume'; readonly slack: Litres } & Threshold<Litres>)
  | ({ readonly kind: 'price' | 'sources' } & Threshold)
  | ({
      readonly kind: 'level';
      /** A ceiling for red wine, or else for white and rosé, where the order has no colour. */
      readonly onlyIfRed?: boolean;
      /** The sugar that earns a higher ceiling. */
      readonly unless?: LevelThreshold;
    } & LevelThreshold)
  | ({
      readonly kind: 'ratio';
      readonly numerator: string;
      readonly denominator: string;
    } & Threshold)
  | ({ readonly kind: 'share' } & ShareThreshold)
  /** The wine's own colour comes first. */
  | { readonly kind: 'colour'; readonly colours: readonly Colour[] }
  | { readonly kind: 'varietyPresent'; readonly variety: string }
  | { readonly kind: 'varietyOrder'; readonly varieties: readonly string[] }
  | { readonly kind: 'varietiesAboveOthers'; readonly varieties: readonly string[] }
  /** `origin` is the share that the claimed origin needs, if one is claimed. */
  | { readonly kind: 'originClaimed'; readonly origin?: ShareThreshold }
  /** Something that the book must learn of an origin, `unless` the wine has a share that settles it. */
  | { readonly kind: 'originKnown'; readonly fact: OriginFact; readonly unless?: ShareThreshold }
  /** `unless` is the share that earns a geographical indication, if the origin is known to be one. */
  | {
      readonly kind: 'noRedWithWhite';
      readonly unless?: ShareThreshold;
      readonly isKindUnknown?: boolean;
    };

/** `protection` is unknown when an order claims as a PDO what the book has as a PGI. */
export type OriginFact = 'originKind' | 'country' | 'protection';

/** One thing that the law, the label or the order asks of a wine. It is plain data. */
export type Requirement = Authority & Asked;
export type RequirementOf<Kind extends Requirement['kind']> = Requirement & { readonly kind: Kind };
