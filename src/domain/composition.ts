import { sumOf } from './collections.ts';

export const TRAITS = ['variety', 'vintage', 'origin'] as const;
export type Trait = (typeof TRAITS)[number];

/** A share of a wine. A trait that is left out is unknown. */
export interface Part {
  variety?: string;
  vintage?: number;
  origin?: string;
  readonly share: number;
}

export type Traits = Omit<Part, 'share'>;

/** The wine that a rule counts: any of the values given, for each trait that is given. */
type Match = { readonly [Key in Trait]?: Part[Key] | readonly NonNullable<Part[Key]>[] };

function agrees(part: Part, match: Match, trait: Trait): boolean | undefined {
  const wanted = match[trait];
  const actual = part[trait];
  if (wanted === undefined) return true;
  return actual === undefined ? undefined : [wanted].flat().includes(actual);
}

/** The parts that are known to match. Only they count towards a minimum. */
export function matchingParts(composition: readonly Part[], match: Match): Part[] {
  return composition.filter((part) => TRAITS.every((trait) => agrees(part, match, trait)));
}

/** The parts that are known to differ. Everything else counts towards a maximum. */
export function differingParts(composition: readonly Part[], match: Match): Part[] {
  return composition.filter((part) => TRAITS.some((trait) => agrees(part, match, trait) === false));
}

export function totalShare(parts: readonly Part[]): number {
  return sumOf(parts, (part) => part.share);
}

/** The share to compare with one side of a limit. Unknown wine counts towards a maximum alone. */
export function shareTowards(
  side: 'min' | 'max',
  composition: readonly Part[],
  match: Match,
): number {
  return side === 'min'
    ? totalShare(matchingParts(composition, match))
    : 1 - totalShare(differingParts(composition, match));
}

interface Portion {
  readonly volume: number;
  readonly composition: readonly Part[];
}

/** The joint composition of a blend, largest part first. What is unknown stays unlisted. */
export function blendComposition(portions: readonly Portion[]): Part[] {
  const total = sumOf(portions, (portion) => portion.volume);
  const parts = new Map<string, Part>();
  for (const { volume, composition } of portions) {
    if (volume === 0) continue;
    for (const part of composition) {
      const key = JSON.stringify([part.variety, part.vintage, part.origin]);
      const share = (parts.get(key)?.share ?? 0) + (part.share * volume) / total;
      if (share > 0) parts.set(key, { ...part, share });
    }
  }
  return [...parts.values()].sort((a, b) => b.share - a.share);
}

export interface TraitShare {
  /** `null` for the wine whose trait is unknown. */
  readonly value: string | null;
  readonly share: number;
}

const NEGLIGIBLE_SHARE = 1e-6;

/** A composition by one trait alone, largest first, with the unknown rest last. */
export function sharesBy(composition: readonly Part[], trait: Trait): TraitShare[] {
  const byValue = new Map<string | number, { value: string; share: number }>();
  let known = 0;
  for (const { [trait]: value, share } of composition) {
    if (value === undefined) continue;
    known += share;
    const entry = byValue.get(value);
    if (entry) entry.share += share;
    else byValue.set(value, { value: String(value), share });
  }
  const shares = [...byValue.values()].sort((a, b) => b.share - a.share);
  const rest = 1 - known;
  return rest > NEGLIGIBLE_SHARE ? [...shares, { value: null, share: rest }] : shares;
}
