import type { Claims } from '../../book/orders/order.ts';
import { distinct, lookUp } from '../../collections.ts';
import { shareTowards } from '../../composition.ts';
import type { WineOutcome } from '../../plan/blend.ts';
import { describeMatch, type Wording } from '../../plan/wording.ts';
import { PRICE } from '../../problem/schema.ts';
import { receiverOf } from '../../problem/sources.ts';
import { demandsOf } from '../../requirements/demand.ts';
import type { LabelClaim, Requirement } from '../../requirements/requirement.ts';
import { requirementsOf } from '../../requirements/requirements.ts';
import { toMillilitres } from '../../units.ts';
import type { JudgedWine } from '../../verdict/judged-wine.ts';
import { targetOf } from '../preparing/context.ts';
import type { CellarWork } from '../preparing/work.ts';
import type { SheetBlend } from '../sheet/content.ts';
import { sentenceOf } from '../sheet/finding-wording.ts';
import { expectedLevels, limitsFrom } from '../sheet/levels.ts';
import { orderBehind } from '../sheet/planning.ts';
import { makeUpOf, type DraftFindings } from './findings.ts';

/** A wine is printed with its order's limits, and a pre-blend with its own. */
export function frozenBlend(
  work: CellarWork,
  outcome: WineOutcome,
  findings: DraftFindings,
  wording: Wording,
): SheetBlend {
  const { context } = work;
  const { cellar, problem, asOrdered } = context;
  const orders = cellar.orders.filter(({ id }) => id === orderBehind(context, outcome.id));
  const [demand] = demandsOf(cellar, orders);
  const order = demand?.order;
  const departures = findings.departures.filter(({ orderId }) => orderId === order?.id);
  // A ceiling that depends on the wine is printed too, once the wine is over it.
  const failed = departures.filter((one) => !('lacks' in one));
  const limits = order
    ? limitsFrom(
        [...applying(requirementsOf(cellar, order), makeUpOf(work, outcome)), ...failed],
        targetOf(asOrdered, order.id),
      )
    : (receiverOf(problem, outcome.id) ?? limitsFrom([]));
  const priceOf = (source: string): number | null =>
    problem.bases.find(({ id }) => id === source)?.price ??
    lookUp(work.pumped?.assessment.preblends.find(({ id }) => id === source)?.analysis, PRICE) ??
    null;
  const isRough = (analyte: string): boolean =>
    cellar.analytes.some(({ id, rough }) => id === analyte && rough);
  const ofLabel = departures.filter((one) => one.source === 'label');
  const doubted = ofLabel.map(({ claim }) => claim);
  return {
    id: outcome.id,
    kind: order ? 'wine' : 'preblend',
    orderId: order?.id ?? null,
    customer: order?.customer ?? '',
    colour: demand?.colour ?? null,
    volume: toMillilitres(outcome.volume),
    composition: [...outcome.composition],
    analysis: expectedLevels(problem, limits, outcome, wording, isRough),
    office: {
      recipe: outcome.recipe.map(({ from, volume, share }) => ({
        id: from,
        lot: wording.lotIn(from) ?? null,
        volume: toMillilitres(volume),
        share,
        price: priceOf(from),
      })),
      cost: outcome.cost,
      costPerLitre: outcome.costPerLitre,
      maxPrice: lookUp(limits.specs, PRICE)?.max ?? null,
      claims: order ? claimsLess(doubted, order.claims, cellar.settings.labelPreset) : null,
      shares: limits.shares.map((rule) => ({
        subject: describeMatch(rule, wording.language),
        share: shareTowards(rule.min === undefined ? 'max' : 'min', outcome.composition, rule),
        min: rule.min ?? null,
        max: rule.max ?? null,
      })),
      labelFaults: distinct(ofLabel.map((one) => sentenceOf(one, wording))),
    },
  };
}

/** Without the ceilings of another colour, and those that only a dry wine has. */
function applying(requirements: readonly Requirement[], { colours }: JudgedWine): Requirement[] {
  return requirements.filter((one) => {
    if (one.kind !== 'level') return true;
    const isOwn = colours.every((colour) => colour && (colour === 'red') === one.onlyIfRed);
    return !one.unless && (one.onlyIfRed === undefined || isOwn);
  });
}

function claimsLess(
  doubted: readonly LabelClaim[],
  claims: Claims,
  preset: Claims['preset'],
): Claims {
  const holds = (of: LabelClaim['of']): boolean => doubted.every((claim) => claim.of !== of);
  return {
    preset: claims.preset ?? preset,
    varieties: holds('variety') ? claims.varieties : [],
    vintage: holds('vintage') ? claims.vintage : null,
    origin: holds('origin') ? claims.origin : null,
    appellation: holds('origin') && claims.appellation,
    alcohol: holds('alcohol') ? claims.alcohol : null,
  };
}
