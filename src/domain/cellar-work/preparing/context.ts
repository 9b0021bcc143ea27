import type { Cellar } from '../../book/cellar.ts';
import type { Reservation } from '../../book/orders/reservation.ts';
import { distinct, sumOf } from '../../collections.ts';
import { planningFor, type BookPlanning } from '../../planning/planning.ts';
import { parseProblem } from '../../problem/parse.ts';
import type { Base, Problem, Receiver, SourceRule, Target } from '../../problem/schema.ts';
import { levelIn, preblendsOf, pumpable, sourceRule } from '../../problem/sources.ts';
import type { DrawnFirst } from '../sheet/content.ts';
import { inUnitsOf, type SheetPlanning } from '../sheet/planning.ts';
import { pumpOf, vesselStatesOf, type Pump, type VesselStates } from '../sheet/vessel-states.ts';

/** A planning with today's tanks, and the vessels that could take its wines. */
export interface WorkContext extends SheetPlanning {
  /** With its analytes in the problem's units. */
  readonly cellar: Cellar;
  readonly vessels: VesselStates;
  readonly pump: Pump;
  /** Of the same orders with no adjustment: for names and labels. */
  readonly asOrdered: BookPlanning;
  /** By vessel id. Sheets are carried out in the order of their numbers. */
  readonly drawnFirst: ReadonlyMap<number, DrawnFirst>;
  /** For a revision. */
  readonly earlier: EarlierWork | undefined;
}

/** What the revisions of a sheet have made so far. */
export interface EarlierWork {
  readonly sheet: number;
  /** The vessels in which they have finished an order's wine. */
  readonly finished: readonly Reservation[];
  /** The orders that have some of that wine, and whose other steps the user now leaves off. */
  readonly cutShortIds?: readonly number[];
  /** By the id of a vessel that they have pumped into: the vessels that its wine came from. */
  readonly sourcesIn: ReadonlyMap<number, readonly number[]>;
}

/**
 * The wines keep the limits that they were planned with. The tanks' stock, analyses, prices and
 * compositions are the book's, so a plan that is stale, or rests on a supposition, is checked
 * against the wine that will be pumped.
 */
export function contextOf(
  book: Cellar,
  today: string,
  planning: SheetPlanning,
  earlier?: EarlierWork,
): WorkContext {
  const asked = planning.problem;
  const cellar = inUnitsOf(asked, book);
  const orderIds = distinct(planning.orderIds);
  const asOrdered = planningFor(cellar, today, { orderIds });
  const askedOf = new Map(planning.vesselIds.map((id, index) => [id, asked.bases[index]]));
  const tanks = asOrdered.problem.bases.flatMap((base, index) => {
    const vesselId = asOrdered.vesselIds[index] ?? 0;
    const former = askedOf.get(vesselId);
    const isCostless = asked.objective === 'cost' && base.price === undefined;
    return former && !isCostless ? [{ vesselId, former, base: asPlanned(base, former) }] : [];
  });

  const admits = (target: Target, base: Base): boolean => {
    const ordered = targetOf(asOrdered, planning.orderIds[asked.targets.indexOf(target)]);
    return ordered !== undefined && !!sourceRule(ordered, base.id) && isMeasuredFor(target, base);
  };
  const sourcesFor = (receiver: Receiver, wines: Target[]): Record<string, SourceRule> =>
    Object.fromEntries([
      ...tanks.flatMap(({ base, former }) => {
        const rule = sourceRule(receiver, former.id);
        const isFit = isMeasuredFor(receiver, base) && wines.every((wine) => admits(wine, base));
        return rule && isFit ? [[base.id, { ...rule, inPlace: false }] as const] : [];
      }),
      ...preblendsOf(asked, receiver).map(({ preblend, rule }) => [preblend.id, rule] as const),
    ]);
  const analytes = [...asOrdered.problem.analytes, ...asked.analytes];
  const problem: Problem = {
    ...asked,
    analytes: [...new Map(analytes.map((analyte) => [analyte.id, analyte])).values()],
    bases: tanks.map(({ base }) => base),
    preblends: asked.preblends.map((preblend) => {
      const wines = asked.targets.filter((target) => sourceRule(target, preblend.id));
      return { ...preblend, sources: sourcesFor(preblend, wines) };
    }),
    targets: asked.targets.map((target) => ({ ...target, sources: sourcesFor(target, [target]) })),
  };
  return {
    problem: parseProblem(problem, asked.name ?? 'Assemblage'),
    margin: planning.margin,
    orderIds: planning.orderIds,
    vesselIds: tanks.map(({ vesselId }) => vesselId),
    vessels: vesselStatesOf(cellar),
    pump: pumpOf(asked),
    asOrdered,
    cellar,
    drawnFirst: drawnBefore(cellar, earlier?.sheet ?? Infinity),
    earlier,
  };
}

function drawnBefore({ reservations, holdings }: Cellar, own: number): Map<number, DrawnFirst> {
  const draws = reservations.filter(({ sheet, volume }) => sheet < own && volume !== null);
  const byVessel = Map.groupBy(draws, ({ vesselId }) => vesselId);
  return new Map(
    holdings.flatMap(({ vessel: { id: vesselId, code } }) => {
      const from = byVessel.get(vesselId);
      if (!from) return [];
      const volume = sumOf(from, (draw) => draw.volume ?? 0);
      return [[vesselId, { vesselId, code, volume, sheets: from.map(({ sheet }) => sheet) }]];
    }),
  );
}

/** Wine that the plan was told to keep back, or to use up, still is. */
function asPlanned(base: Base, former: Base): Base {
  const heel = Math.max(base.heel, base.volume - pumpable(former));
  return { ...base, heel, minUse: Math.min(former.minUse, pumpable({ ...base, heel })) };
}

function isMeasuredFor({ specs, ratios }: Receiver, base: Base): boolean {
  const terms = ratios.flatMap(({ numerator, denominator }) => [numerator, denominator]);
  return [...Object.keys(specs), ...terms].every((id) => levelIn(base, id) !== undefined);
}

/** The id of the base that a vessel holds, if the problem has it. */
export function baseIn(
  { problem, vesselIds }: SheetPlanning,
  vesselId: number,
): string | undefined {
  return problem.bases[vesselIds.indexOf(vesselId)]?.id;
}

export function targetOf({ problem, orderIds }: BookPlanning, orderId = 0): Target | undefined {
  return problem.targets[orderIds.indexOf(orderId)];
}
