import type { Cellar } from '../../book/cellar.ts';
import { lookUp, sumOf } from '../../collections.ts';
import { planningFor, type Planning } from '../../planning/problem.ts';
import { parseProblem } from '../../problem/parse.ts';
import type { Base, Problem, Receiver, SourceRule, Target } from '../../problem/schema.ts';
import { levelIn, preblendsOf, pumpable, sourceRule } from '../../problem/sources.ts';
import type { EarlierWork } from '../revising/earlier-work.ts';
import type { DrawnFirst } from '../sheet/content.ts';
import type { SheetPlanning } from '../sheet/planning.ts';
import { pumpOf, vesselStatesOf, type Pump, type VesselStates } from '../sheet/vessel-states.ts';

/** A brief whose tanks are as the book has them today, with the vessels that could take its wines. */
export interface WorkContext extends SheetPlanning {
  readonly sites: VesselStates;
  readonly pump: Pump;
  /** Of the same orders with no adjustment: for names and labels. */
  readonly planning: Planning;
  /** With its analytes in the problem's units. */
  readonly cellar: Cellar;
  /** By vessel id. Sheets are carried out in the order of their numbers. */
  readonly drawnFirst: ReadonlyMap<number, DrawnFirst>;
  /** For a revision. */
  readonly earlier: EarlierWork | undefined;
}

/**
 * The wines keep the limits that they were planned with. The tanks' stock, analyses, prices and
 * compositions are the book's, so a plan that is stale, or rests on a supposition, is checked
 * against the wine that will be pumped.
 */
export function contextOf(book: Cellar, today: string, brief: SheetPlanning, earlier?: EarlierWork): WorkContext {
  const asked = brief.problem;
  const cellar = inUnitsOf(asked, book);
  const orderIds = [...new Set(brief.orderIds)];
  const planning = planningFor(cellar, today, { orderIds });
  const askedOf = new Map(brief.vesselIds.map((id, index) => [id, asked.bases[index]]));
  const tanks = planning.problem.bases.flatMap((base, index) => {
    const vesselId = planning.vesselIds[index] ?? 0;
    const former = askedOf.get(vesselId);
    const isCostless = asked.objective === 'cost' && base.price === undefined;
    return former && !isCostless ? [{ vesselId, former, base: asPlanned(base, former) }] : [];
  });

  const admits = (target: Target, base: Base): boolean => {
    const orderId = brief.orderIds[asked.targets.indexOf(target)] ?? 0;
    const ordered = planning.problem.targets[planning.orderIds.indexOf(orderId)];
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
  const analytes = [...planning.problem.analytes, ...asked.analytes];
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
    margin: brief.margin,
    orderIds: brief.orderIds,
    vesselIds: tanks.map(({ vesselId }) => vesselId),
    sites: vesselStatesOf(cellar),
    pump: pumpOf(asked),
    planning,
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

/** The user may have changed an analyte's unit since the problem was made. */
export function inUnitsOf(problem: Problem, cellar: Cellar): Cellar {
  const units = Object.fromEntries(problem.analytes.map(({ id, unit }) => [id, unit]));
  const analytes = cellar.analytes.map((analyte) => ({
    ...analyte,
    shownUnit: lookUp(units, analyte.id) ?? analyte.shownUnit,
  }));
  return { ...cellar, analytes };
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
export function baseIn({ problem, vesselIds }: SheetPlanning, vesselId: number): string | undefined {
  return problem.bases[vesselIds.indexOf(vesselId)]?.id;
}

export function vesselOfBase({ problem, vesselIds }: SheetPlanning, base: string): number | undefined {
  return vesselIds[problem.bases.findIndex(({ id }) => id === base)];
}

/** `null` for a pre-blend. */
export function orderBehind({ problem, orderIds }: SheetPlanning, blend: string): number | null {
  return orderIds[problem.targets.findIndex(({ id }) => id === blend)] ?? null;
}
