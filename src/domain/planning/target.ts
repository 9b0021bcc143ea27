import { toShownUnit } from '../book/analyses/analyte.ts';
import { HUE } from '../book/analyses/hue.ts';
import type { Cellar } from '../book/cellar.ts';
import { Refusal } from '../failures/failure.ts';
import { PRICE, type ShareRule, type Spec, type Target } from '../problem/schema.ts';
import {
  analyteIn,
  codesOf,
  limitsHue,
  type Demand,
  type Stocked,
} from '../requirements/demand.ts';
import { legalCeilingsOf, type LegalCeilings } from '../requirements/legal-ceilings.ts';
import type { Requirement, RequirementOf, Threshold } from '../requirements/requirement.ts';
import { requirementsOf } from '../requirements/requirements.ts';
import { plannedVolume } from '../requirements/volume.ts';
import { fromMillilitres } from '../units.ts';
import { admitLots } from './admission.ts';
import { claimWarningsFor } from './claim-warnings.ts';
import type { LabelCheck } from './label-check.ts';
import { mention, type PlanningNote } from './notes.ts';

export interface PlannedOrder {
  readonly target: Target;
  readonly requirements: readonly Requirement[];
  readonly admitted: readonly Stocked[];
  /** The analytes that the target limits or desires. */
  readonly analyteIds: readonly string[];
  readonly label: LabelCheck;
  readonly notes: readonly PlanningNote[];
}

/** By analyte id. */
type Specs = Map<string, Spec>;

/** An order's requirements as the limits of a target, with its profile as what is desired. */
export function planOrder(cellar: Cellar, demand: Demand, stock: readonly Stocked[]): PlannedOrder {
  const { targetId, order, rules } = demand;
  const requirements = requirementsOf(cellar, order);
  const all = <Kind extends Requirement['kind']>(kind: Kind): RequirementOf<Kind>[] =>
    requirements.filter((one): one is RequirementOf<Kind> => one.kind === kind);

  const specs = wishesOf(cellar, demand);
  const analyteIds = (): string[] => [
    ...new Set([...specs.keys(), ...(limitsHue(demand) ? Object.values(HUE) : [])]),
  ];
  for (const level of all('level')) {
    if (level.source !== 'law') tighten(cellar, demand, specs, level);
  }
  const { admitted, notes } = admitLots(cellar, demand, stock, analyteIds());
  const lots = admitted.map(({ lot }) => lot);
  const ceilings = legalCeilingsOf(
    requirements,
    lots.map(({ colour }) => colour),
  );
  const ceilingNotes = limitToCeilings(cellar, demand, admitted, specs, ceilings);
  const volume = plannedVolume(order.volume, cellar.settings.volumeStep);
  const litres = fromMillilitres(volume.max);
  const [price] = all('price');
  const [sources] = all('sources');

  const target: Target = {
    id: targetId,
    importance: order.importance,
    salePrice: 0,
    volume: {
      min: fromMillilitres(volume.min),
      ...(volume.desired !== null && { desired: fromMillilitres(volume.desired) }),
      max: litres,
      weight: 1,
    },
    specs: {
      ...Object.fromEntries(specs),
      ...(price && { [PRICE]: { max: price.limit, weight: 1 } }),
    },
    ratios: limitsHue(demand) ? [{ ...HUE, ...rangeOf(all('ratio')) }] : [],
    shares: shareRulesOf(all('share')),
    ...(admitted.length < stock.length && {
      sources: Object.fromEntries(codesOf(admitted).map((code) => [code, {}])),
    }),
    ...(sources && { maxSources: sources.limit }),
  };

  const hasNoMargin =
    order.claims.alcohol !== null && !requirements.some(({ claim }) => claim?.of === 'alcohol');
  const { volumeUnit: unit } = cellar.settings;
  return {
    target,
    requirements,
    admitted,
    analyteIds: analyteIds(),
    label: {
      targetId,
      varieties: all('varietyPresent').map(({ variety }) => variety),
      inDescendingOrder: rules.varietiesInOrder,
      ceilings: [...ceilings.values()]
        .flatMap(({ byColour }) => byColour)
        .map(({ analyteId, onlyIfRed, limit, unit }) => ({
          analyte: mention(analyteIn(cellar, analyteId)),
          red: onlyIfRed ?? demand.colour === 'red',
          max: limit,
          unit,
        })),
    },
    notes: [
      ...claimWarningsFor(order.claims, rules, cellar.vocabulary, lots).map(
        (warning) => ({ code: 'claim.doubtful', params: { order: targetId, warning } }) as const,
      ),
      ...notes,
      ...(hasNoMargin
        ? [{ code: 'label.noAlcoholMargin', params: { order: targetId } } as const]
        : []),
      ...ceilingNotes,
      ...(volume.rounded
        ? [{ code: 'order.volumeRounded', params: { order: targetId, litres, unit } } as const]
        : []),
    ],
  };
}

/** Every analyte of the profile that asks for something, so far without its limits. */
function wishesOf(cellar: Cellar, { profile }: Demand): Specs {
  const specs: Specs = new Map();
  for (const { analyteId, min, max, desired, weight } of profile.specs) {
    if ((min ?? max ?? desired) === null) continue;
    const analyte = analyteIn(cellar, analyteId);
    specs.set(analyteId, {
      ...(desired !== null && { desired: toShownUnit(analyte, desired) }),
      weight,
    });
  }
  return specs;
}

/** A ceiling excludes no lot: where one is unmeasured, it is a warning and a check afterwards. */
function limitToCeilings(
  cellar: Cellar,
  demand: Demand,
  admitted: readonly Stocked[],
  specs: Specs,
  ceilings: ReadonlyMap<string, LegalCeilings>,
): PlanningNote[] {
  const notes: PlanningNote[] = [];
  for (const [id, { byColour, highest }] of ceilings) {
    const params = { order: demand.targetId, analyte: mention(analyteIn(cellar, id)) };
    const vessels = codesOf(admitted.filter(({ lot }) => !lot.readings.has(id)));
    if (vessels.length > 0) {
      notes.push({ code: 'label.unmeasuredCeiling', params: { ...params, vessels } });
      continue;
    }
    if (!highest || byColour.some(({ limit }) => limit < highest.limit)) {
      notes.push({ code: 'label.ceilingNeedsColour', params });
    }
    if (highest) tighten(cellar, demand, specs, highest);
  }
  return notes;
}

/** Where several requirements limit one analyte, the problem has the tightest. */
function tighten(
  cellar: Cellar,
  { order }: Demand,
  specs: Specs,
  { analyteId, side, limit }: RequirementOf<'level'>,
): void {
  const own = specs.get(analyteId) ?? { weight: 1 };
  const spec = { ...own, [side]: Math[side === 'min' ? 'max' : 'min'](limit, own[side] ?? limit) };
  if ((spec.min ?? -Infinity) > (spec.max ?? Infinity)) {
    const { names } = analyteIn(cellar, analyteId);
    throw new Refusal({ code: 'order.againstLabel', params: { order: order.reference, names } });
  }
  specs.set(analyteId, spec);
}

function rangeOf(ends: readonly Threshold[]): { min?: number; max?: number } {
  return Object.fromEntries(ends.map(({ side, limit }) => [side, limit]));
}

/** The two ends of one share limit have the very same `match`, and make one rule. */
function shareRulesOf(shares: readonly RequirementOf<'share'>[]): ShareRule[] {
  return [...Map.groupBy(shares, ({ match }) => match)].map(([match, ends]) => ({
    ...match,
    ...rangeOf(ends),
  }));
}
