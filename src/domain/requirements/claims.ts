import type { LabelRules } from '../book/orders/label-rules.ts';
import type { Claims } from '../book/orders/order.ts';
import type { ShareLimit } from '../book/orders/profile.ts';
import type { OriginKind } from '../book/wines/origin-names.ts';
import type { Vocabulary } from '../book/wines/vocabulary.ts';
import type { ShareRule } from '../problem/schema.ts';
import type { OriginFact, Requirement, ShareThreshold } from './requirement.ts';

/** In the label's order, with synonyms as one. */
export function claimedVarieties(claims: Claims, vocabulary: Vocabulary): string[] {
  return [...new Set(claims.varieties.map((name) => vocabulary.variety(name)))];
}

/** The kinds that the claimed origin may be of, starting with the one that a plan is held to. */
function kindsOf({ origin, appellation }: Claims, vocabulary: Vocabulary): OriginKind[] {
  if (origin === null) return ['indication'];
  const known = appellation ? 'appellation' : vocabulary.kindOf(origin);
  return known ? [known] : ['indication', 'appellation', 'country'];
}

function originShareFor(kind: OriginKind, rules: LabelRules): number {
  if (kind === 'country') return rules.countryShare ?? rules.originShare;
  return kind === 'appellation' ? rules.appellationShare : rules.originShare;
}

const vintageShareFor = (kind: OriginKind, rules: LabelRules): number =>
  kind === 'appellation' ? rules.appellationVintageShare : rules.vintageShare;

/** A country alone is no geographical indication. */
export function mayBeIndication({ origin }: Claims, vocabulary: Vocabulary): boolean {
  return origin !== null && vocabulary.kindOf(origin) !== 'country';
}

const atLeast = (limit: number, match: ShareThreshold['match']): ShareThreshold => ({
  match,
  side: 'min',
  limit,
});

function shareOfOrigin(limit: number, name: string, vocabulary: Vocabulary): ShareThreshold {
  const share = atLeast(limit, originMatch(name, vocabulary));
  if (vocabulary.kindOf(name) !== 'country') return share;
  return { ...share, country: { name, mayInclude: vocabulary.originsWithoutCountry() } };
}

/** The share that the claimed origin itself needs. */
export function claimedOriginShare(
  claims: Claims,
  rules: LabelRules,
  vocabulary: Vocabulary,
): ShareThreshold | undefined {
  const [kind = 'indication'] = kindsOf(claims, vocabulary);
  if (claims.origin === null) return undefined;
  return shareOfOrigin(originShareFor(kind, rules), claims.origin, vocabulary);
}

type ClaimRequirements = Generator<Requirement, void>;

/** All that a label's varieties, vintage and origin ask of a wine's composition. */
export function claimRequirements(
  claims: Claims,
  rules: LabelRules,
  vocabulary: Vocabulary,
): Requirement[] {
  return [ofVarieties, ofVintage, ofOrigin].flatMap((of) => [...of(claims, rules, vocabulary)]);
}

function* ofVarieties(
  claims: Claims,
  rules: LabelRules,
  vocabulary: Vocabulary,
): ClaimRequirements {
  const varieties = claimedVarieties(claims, vocabulary);
  if (varieties.length === 0) return;
  const label = { source: 'label', claim: { of: 'variety', names: varieties } } as const;
  if (varieties.length === 1) {
    const from = rules.varietyFromOrigin ? originMatch(claims.origin, vocabulary) : {};
    yield {
      ...label,
      kind: 'share',
      ...atLeast(rules.varietyShare, { variety: varieties[0], ...from }),
    };
  } else {
    yield { ...label, kind: 'share', ...atLeast(rules.varietiesShare, { variety: varieties }) };
    for (const variety of varieties) yield { ...label, kind: 'varietyPresent', variety };
    if (rules.varietiesInOrder) yield { ...label, kind: 'varietyOrder', varieties };
    if (rules.varietiesAboveOthers) yield { ...label, kind: 'varietiesAboveOthers', varieties };
  }
  if (rules.varietyNeedsOrigin) {
    const origin = claimedOriginShare(claims, rules, vocabulary);
    yield { ...label, kind: 'originClaimed', ...(origin && { origin }) };
  }
}

function* ofVintage(claims: Claims, rules: LabelRules, vocabulary: Vocabulary): ClaimRequirements {
  const { vintage } = claims;
  if (vintage === null) return;
  const label = { source: 'label', claim: { of: 'vintage', names: [String(vintage)] } } as const;
  const shares = kindsOf(claims, vocabulary).map((kind) => vintageShareFor(kind, rules));
  const [planned = 0, strictest] = [shares[0], Math.max(...shares)];
  yield { ...label, kind: 'share', ...atLeast(planned, { vintage }) };
  if (strictest > planned) {
    yield {
      ...label,
      kind: 'originKnown',
      fact: 'originKind',
      unless: atLeast(strictest, { vintage }),
    };
  }
}

function* ofOrigin(claims: Claims, rules: LabelRules, vocabulary: Vocabulary): ClaimRequirements {
  const { origin } = claims;
  const share = claimedOriginShare(claims, rules, vocabulary);
  if (origin === null || !share) return;
  const label = { source: 'label', claim: { of: 'origin', names: [origin] } } as const;
  const unknown = (fact: OriginFact, limit: number): Requirement => ({
    ...label,
    kind: 'originKnown',
    fact,
    unless: { ...share, limit },
  });
  yield { ...label, kind: 'share', ...share };

  const known = vocabulary.kindOf(origin);
  if (claims.appellation && known === 'indication') {
    yield { ...label, kind: 'originKnown', fact: 'protection' };
  }
  const strictest = Math.max(
    ...kindsOf(claims, vocabulary).map((kind) => originShareFor(kind, rules)),
  );
  if (strictest > share.limit) yield unknown('originKind', strictest);
  if (!rules.restFromCountry || known === 'country' || share.limit === 1) return;
  const country = vocabulary.countryOf(origin);
  yield country
    ? { ...label, kind: 'share', ...shareOfOrigin(1, country, vocabulary) }
    : unknown('country', 1);
}

/** Those of a label's requirements that are limits on shares. */
export function claimedShares(
  claims: Claims,
  rules: LabelRules,
  vocabulary: Vocabulary,
): ShareRule[] {
  return claimRequirements(claims, rules, vocabulary)
    .filter((requirement) => requirement.kind === 'share')
    .map(({ match, limit }) => ({ ...match, min: limit }));
}

export function shareRuleOf(limit: ShareLimit, vocabulary: Vocabulary): ShareRule {
  const { variety, vintage, min, max } = limit;
  return {
    ...(variety !== null && { variety: vocabulary.variety(variety) }),
    ...(vintage !== null && { vintage }),
    ...originMatch(limit.origin, vocabulary),
    ...(min !== null && { min }),
    ...(max !== null && { max }),
  };
}

function originMatch(name: string | null, vocabulary: Vocabulary): Pick<ShareRule, 'origin'> {
  if (name === null) return {};
  const covered = vocabulary.originsCoveredBy(name);
  return { origin: covered.length === 1 ? covered[0] : covered };
}
