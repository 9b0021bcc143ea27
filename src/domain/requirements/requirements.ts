import { toShownUnit } from '../book/analyses/analyte.ts';
import { HUE } from '../book/analyses/hue.ts';
import type { Cellar } from '../book/cellar.ts';
import type { Order } from '../book/orders/order.ts';
import { SIDES, type ShareRule, type Side } from '../problem/schema.ts';
import { asStoredLevel, fromMillilitres, type StoredLevel } from '../units.ts';
import { ceilingsOf, earnedSugar } from './ceilings.ts';
import { claimedOriginShare, claimRequirements, mayBeIndication, shareRuleOf } from './claims.ts';
import { analyteIn, termsOfOrder, type OrderTerms } from './demand.ts';
import type { LevelThreshold, Requirement, ShareThreshold, Threshold } from './requirement.ts';
import { alcoholRange } from './stated-alcohol.ts';
import { plannedVolume } from './volume.ts';

type Requirements = Generator<Requirement, void>;

/**
 * All that is asked of an order's wine, whatever the stock and whatever a scenario has eased.
 */
export function requirementsOf(cellar: Cellar, order: Order): Requirement[] {
  const terms = termsOfOrder(cellar, order);
  return [...ofLaw(cellar, terms), ...ofLabel(cellar, terms), ...ofOrder(cellar, terms)];
}

function* ofLaw(cellar: Cellar, terms: OrderTerms): Requirements {
  const sugar = earnedSugar(terms);
  for (const { analyteId, red, max, allowance } of ceilingsOf(terms, [null])) {
    if (max === Infinity) continue;
    const ceiling = (limit: StoredLevel): Requirement & { kind: 'level' } => ({
      source: 'law',
      kind: 'level',
      ...levelOf(cellar, analyteId, { side: 'max', limit }),
      ...(terms.colour === null && { onlyIfRed: red }),
    });
    yield ceiling(max);
    if (sugar === null || allowance === 0) continue;
    const unless = levelOf(cellar, 'sugar', { side: 'min', limit: sugar });
    yield { ...ceiling(asStoredLevel(max - allowance)), unless };
  }
}

function* ofLabel(cellar: Cellar, { order: { claims }, rules, colour }: OrderTerms): Requirements {
  const source = 'label';
  const { vocabulary } = cellar;
  yield* claimRequirements(claims, rules, vocabulary);
  if (claims.alcohol !== null) {
    const claim = { of: 'alcohol', stated: claims.alcohol } as const;
    for (const end of endsOf(alcoholRange(claims.alcohol, rules) ?? {})) {
      yield { source, claim, kind: 'level', ...levelOf(cellar, 'alcohol', end) };
    }
  }
  if (colour === 'rose' && !rules.roseFromRedAndWhite) {
    const excuse = mayBeIndication(claims, vocabulary) && {
      unless: claimedOriginShare(claims, rules, vocabulary),
      isKindUnknown: !claims.appellation && vocabulary.kindOf(claims.origin ?? '') === null,
    };
    yield { source, claim: { of: 'rose' }, kind: 'noRedWithWhite', ...excuse };
  }
}

function* ofOrder(cellar: Cellar, { order, colour, profile }: OrderTerms): Requirements {
  const source = 'order';
  const { volumeStep, volumeTolerance } = cellar.settings;
  // The step may round the most up, and never the least: the customer is not to be short.
  const range = {
    ...plannedVolume(order.volume, volumeStep),
    min: plannedVolume(order.volume, 0).min,
  };
  for (const { side, limit: millilitres } of endsOf(range)) {
    const limit = fromMillilitres(millilitres);
    const slack = order.volume[side] === null ? volumeTolerance * limit : 0;
    yield { source, kind: 'volume', side, limit, slack };
  }
  if (colour) yield { source, kind: 'colour', colours: [colour, ...order.otherColours] };
  for (const spec of profile.specs) {
    for (const end of endsOf(spec)) {
      yield { source, kind: 'level', ...levelOf(cellar, spec.analyteId, end) };
    }
  }
  for (const end of endsOf(profile.hue)) yield { source, kind: 'ratio', ...HUE, ...end };
  for (const limit of profile.shares) {
    for (const share of sharesOf(shareRuleOf(limit, cellar.vocabulary))) {
      yield { source, kind: 'share', ...share };
    }
  }
  for (const end of endsOf({ max: order.maxPrice })) yield { source, kind: 'price', ...end };
  for (const end of endsOf({ max: order.maxSources })) yield { source, kind: 'sources', ...end };
}

function endsOf<Value extends number>(
  range: Partial<Record<Side, Value | null>>,
): Threshold<Value>[] {
  return SIDES.flatMap((side) => {
    const limit = range[side] ?? null;
    return limit === null ? [] : { side, limit };
  });
}

function sharesOf({ min, max, ...match }: ShareRule): ShareThreshold[] {
  return endsOf({ min, max }).map((end) => ({ match, ...end }));
}

function levelOf(
  cellar: Cellar,
  analyteId: string,
  { side, limit }: Threshold<StoredLevel>,
): LevelThreshold {
  const analyte = analyteIn(cellar, analyteId);
  return { analyteId, unit: analyte.shownUnit, side, limit: toShownUnit(analyte, limit) };
}
