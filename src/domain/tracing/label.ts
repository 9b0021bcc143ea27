import type { LabelRules } from '../book/orders/label-rules.ts';
import type { Origin, Vocabulary } from '../book/wines/vocabulary.ts';
import { sumOf } from '../collections.ts';
import { matchingParts, sharesBy, totalShare, type Part } from '../composition.ts';
import { alcoholRange } from '../requirements/claims.ts';

type ClaimKind =
  | 'variety'
  | 'varietyFromOrigin'
  | 'varieties'
  | 'vintage'
  | 'appellationVintage'
  | 'origin'
  | 'appellation';

/** Something that a label might say, with the share of the wine that is known to bear it out. */
export interface Claim {
  readonly kind: ClaimKind;
  /** As the label would give them. None if nothing is known of that trait. */
  readonly names: readonly string[];
  readonly share: number;
  readonly needed: number;
  readonly allowed: boolean;
}

type Candidate = Pick<Claim, 'names' | 'share'>;

/** Forgives binary arithmetic, and nothing more: a millilitre in a million litres. */
const SHARE_NOISE = 1e-9;

const reaches = (share: number, needed: number): boolean => share >= needed - SHARE_NOISE;

/** To a hundredth of a percent, and never up, so that 84.999% does not read as 85%. */
export function roundShareDown(share: number): number {
  return Math.floor((share + SHARE_NOISE) * 1e4) / 1e4;
}

/** Of each kind, every claim that the rules allow, or else the one that comes nearest. */
export function claimsOf(
  composition: readonly Part[],
  rules: LabelRules,
  book: { readonly origins: readonly Origin[]; readonly vocabulary: Vocabulary },
): Claim[] {
  const byTrait = (trait: 'variety' | 'vintage'): Candidate[] =>
    sharesBy(composition, trait).flatMap(({ value, share }) =>
      value === null ? [] : [{ names: [value], share }],
    );
  const [varieties, vintages] = [byTrait('variety'), byTrait('vintage')];
  const origins = originShares(composition, book.origins, book.vocabulary);

  const lone = judge('variety', varieties, rules.varietyShare);
  const places = judge('origin', origins, rules.originShare);
  const fromOrigin = ({ names: variety }: Claim): Claim[] => {
    const own = matchingParts(composition, { variety: [...variety] });
    const joint = originShares(own, book.origins, book.vocabulary)
      .filter(({ names }) => places.some((place) => place.allowed && place.names[0] === names[0]))
      .map(({ names, share }) => ({ names: [...variety, ...names], share }));
    return joint.length > 0 ? judge('varietyFromOrigin', joint, rules.varietyShare) : [];
  };
  const { vintageShare, appellationVintageShare, originShare, appellationShare } = rules;
  return [
    ...lone,
    ...(rules.varietyFromOrigin ? lone.filter(({ allowed }) => allowed).flatMap(fromOrigin) : []),
    ...(varieties.length > 1 ? severalVarieties(varieties, rules.varietiesShare) : []),
    ...judge('vintage', vintages, vintageShare),
    ...(appellationVintageShare !== vintageShare && vintages.length > 0
      ? judge('appellationVintage', vintages, appellationVintageShare)
      : []),
    ...places,
    ...(appellationShare !== originShare && origins.length > 0
      ? judge('appellation', origins, appellationShare)
      : []),
  ];
}

/** The candidates come largest first. */
function judge(kind: ClaimKind, candidates: readonly Candidate[], needed: number): Claim[] {
  const allowed = candidates.filter(({ share }) => reaches(share, needed));
  if (allowed.length > 0)
    return allowed.map((claim) => ({ kind, ...claim, needed, allowed: true }));
  return [{ kind, names: [], share: 0, ...candidates[0], needed, allowed: false }];
}

/** The fewest varieties, in descending order, that are enough together; or else all of them. */
function severalVarieties(varieties: readonly Candidate[], needed: number): Claim[] {
  let running = 0;
  const last = varieties.findIndex(({ share }) => reaches((running += share), needed));
  const named = last < 0 ? varieties : varieties.slice(0, Math.max(last + 1, 2));
  const names = named.flatMap((variety) => variety.names);
  return judge('varieties', [{ names, share: sumOf(named, ({ share }) => share) }], needed);
}

/** An origin counts the wine of all those inside it. */
function originShares(
  composition: readonly Part[],
  origins: readonly Origin[],
  vocabulary: Vocabulary,
): Candidate[] {
  const parts = Map.groupBy(composition, ({ origin }) => origin);
  const names = new Set([...parts.keys(), ...origins.map(({ name }) => name)]);
  return [...names]
    .filter((name) => name !== undefined)
    .map((name) => ({
      names: [name],
      share: sumOf(vocabulary.originsCoveredBy(name), (inner) =>
        totalShare(parts.get(inner) ?? []),
      ),
    }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share);
}

/** Labels go by halves of a degree, up to the strongest fortified wine and beyond. */
const STATED_STRENGTHS = Array.from({ length: 61 }, (_, halves) => halves / 2);

/** The strengths, in % vol, that a label may state. None if the rules set no margin. */
export function statedStrengths(actual: number, rules: LabelRules): number[] {
  return STATED_STRENGTHS.filter((stated) => {
    const range = alcoholRange(stated, rules);
    return range !== undefined && range.min <= actual && actual <= range.max;
  });
}
