import { Refusal } from '../../failures/failure.ts';
import { PRICE, type Spec, type Target } from '../../problem/schema.ts';
import { type BookAnalyte, toShownUnit } from '../analyte.ts';
import type { Cellar } from '../cellar.ts';
import { HUE } from '../hue.ts';
import type { ProfileSpec } from '../profile.ts';
import { fromMillilitres } from '../units.ts';
import { admitLots } from './admission.ts';
import { ceilingsOf } from './ceilings.ts';
import { alcoholRange, claimedShares, claimedVarieties, shareRuleOf } from './claims.ts';
import { analyteIn, codesOf, type Demand, limitsHue, type Stocked } from './demand.ts';
import type { LabelCheck } from './label-check.ts';
import { mention, type PlanningNote } from './notes.ts';
import { plannedVolume } from './volume.ts';

export interface PlannedOrder {
  readonly target: Target;
  readonly admitted: readonly Stocked[];
  /** The analytes that the target limits or desires. */
  readonly analyteIds: readonly string[];
  readonly label: LabelCheck;
  readonly notes: readonly PlanningNote[];
}

/** By analyte id. */
type Specs = Map<string, ProfileSpec>;

export function planOrder(cellar: Cellar, demand: Demand, stock: readonly Stocked[]): PlannedOrder {
  const { targetId, order, profile, rules } = demand;
  const specs: Specs = new Map(
    profile.specs
      .filter(({ min, max, desired }) => (min ?? max ?? desired) !== null)
      .map((spec) => [spec.analyteId, spec]),
  );
  const analyteIds = (): string[] => [
    ...new Set([...specs.keys(), ...(limitsHue(demand) ? Object.values(HUE) : [])]),
  ];
  const alcoholNotes = limitAlcohol(cellar, demand, specs);
  const { admitted, notes } = admitLots(cellar, demand, stock, analyteIds());
  const ceilings = limitToCeilings(cellar, demand, admitted, specs);
  const volume = plannedVolume(order.volume, cellar.settings.volumeStep);
  const litres = fromMillilitres(volume.max);
  const volumeNotes: PlanningNote[] = volume.rounded
    ? [
        {
          code: 'order.volumeRounded',
          params: { order: targetId, litres, unit: cellar.settings.volumeUnit },
        },
      ]
    : [];
  const varieties = claimedVarieties(order.claims, cellar.vocabulary);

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
      ...Object.fromEntries(
        [...specs].map(([id, spec]) => [id, specOf(analyteIn(cellar, id), spec)]),
      ),
      ...(order.maxPrice !== null && { [PRICE]: { max: order.maxPrice, weight: 1 } }),
    },
    ratios: limitsHue(demand) ? [{ ...HUE, ...present(profile.hue) }] : [],
    shares: [
      ...claimedShares(order.claims, rules, cellar.vocabulary),
      ...profile.shares.map((limit) => shareRuleOf(limit, cellar.vocabulary)),
    ],
    ...(admitted.length < stock.length && {
      sources: Object.fromEntries(codesOf(admitted).map((code) => [code, {}])),
    }),
    ...(order.maxSources !== null && { maxSources: order.maxSources }),
  };
  return {
    target,
    admitted,
    analyteIds: analyteIds(),
    label: {
      targetId,
      varieties: varieties.length > 1 ? varieties : [],
      inDescendingOrder: rules.varietiesInOrder,
      ceilings: ceilings.toCheck,
    },
    notes: [...notes, ...alcoholNotes, ...ceilings.notes, ...volumeNotes],
  };
}

function limitAlcohol(cellar: Cellar, demand: Demand, specs: Specs): PlanningNote[] {
  const stated = demand.order.claims.alcohol;
  if (stated === null) return [];
  const range = alcoholRange(stated, demand.rules);
  if (!range) return [{ code: 'label.noAlcoholMargin', params: { order: demand.targetId } }];
  tighten(demand, specs, analyteIn(cellar, 'alcohol'), range);
  return [];
}

/** A ceiling excludes no lot: where one is unmeasured, it is a warning and a check afterwards. */
function limitToCeilings(
  cellar: Cellar,
  demand: Demand,
  admitted: readonly Stocked[],
  specs: Specs,
): { notes: PlanningNote[]; toCheck: LabelCheck['ceilings'] } {
  const notes: PlanningNote[] = [];
  const lotColours = admitted.map(({ lot }) => lot.colour);
  const ceilings = ceilingsOf(demand, lotColours);
  for (const [id, byColour] of Map.groupBy(ceilings, (ceiling) => ceiling.analyteId)) {
    const levels = byColour.map((ceiling) => ceiling.max);
    const [lowest, max] = [Math.min(...levels), Math.max(...levels)];
    if (lowest === Infinity) continue;
    const analyte = analyteIn(cellar, id);
    const params = { order: demand.targetId, analyte: mention(analyte) };
    const vessels = codesOf(admitted.filter(({ lot }) => !lot.readings.has(id)));
    if (vessels.length > 0) {
      notes.push({ code: 'label.unmeasuredCeiling', params: { ...params, vessels } });
      continue;
    }
    if (lowest < max) notes.push({ code: 'label.ceilingNeedsColour', params });
    if (max < Infinity) tighten(demand, specs, analyte, { max });
  }
  const toCheck = ceilings
    .filter(({ max }) => max < Infinity)
    .map(({ analyteId, red, max }) => {
      const analyte = analyteIn(cellar, analyteId);
      const unit = analyte.shownUnit;
      return { analyte: mention(analyte), red, max: toShownUnit(analyte, max), unit };
    });
  return { notes, toCheck };
}

function tighten(
  { order }: Demand,
  specs: Specs,
  { id, names }: BookAnalyte,
  label: { min?: number; max: number },
): void {
  const own = specs.get(id) ?? { analyteId: id, min: null, max: null, desired: null, weight: 1 };
  const min = label.min === undefined ? own.min : Math.max(label.min, own.min ?? -Infinity);
  const max = Math.min(label.max, own.max ?? Infinity);
  if (min !== null && min > max) {
    throw new Refusal({ code: 'order.againstLabel', params: { order: order.reference, names } });
  }
  specs.set(id, { ...own, min, max });
}

function specOf(analyte: BookAnalyte, { min, max, desired, weight }: ProfileSpec): Spec {
  const levels = Object.entries(present({ min, max, desired }));
  const shown = levels.map(([key, level]) => [key, toShownUnit(analyte, level)] as const);
  return { ...Object.fromEntries(shown), weight };
}

/** A problem leaves out what the book has as `null`. */
function present(levels: Record<string, number | null>): Record<string, number> {
  return Object.fromEntries(
    Object.entries(levels).flatMap(([key, level]) => (level === null ? [] : [[key, level]])),
  );
}
