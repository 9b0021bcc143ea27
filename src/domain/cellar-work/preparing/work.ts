import type { Transfer } from '../../plan/plan.ts';
import { receiverOf, receiversOf, sourceRule } from '../../problem/sources.ts';
import { toMillilitres } from '../../units.ts';
import type { DrawnFirst, SheetContent, Stage } from '../sheet/content.ts';
import type { SheetObstacle } from '../sheet/obstacles.ts';
import type { Destination } from '../sheet/planning.ts';
import { stepsOf } from '../sheet/sheet.ts';
import { simulate } from '../sheet/simulate.ts';
import { vesselOfBase, type WorkContext } from './context.ts';
import { faultsOfChoice, fillingsFor, recipeOf } from './fillings.ts';
import { layOut } from './layout.ts';
import { assessStages, type Pumped } from './pumped.ts';
import { isEven } from './split.ts';

/** A plan and its destinations as cellar work, simulated and checked. */
export interface CellarWork {
  readonly destinations: readonly Destination[];
  /** The plan that the steps were made from. */
  readonly transfers: readonly Transfer[];
  readonly stages: readonly Stage[];
  readonly obstacles: readonly SheetObstacle[];
  /** Absent where there are no steps to check. */
  readonly pumped?: Pumped;
  readonly partFull: SheetContent['partFull'];
}

/** Less air than this share of a vessel is taken up by topping. */
const HARMLESS_HEADSPACE = 0.02;

export function isSound(work: CellarWork): boolean {
  return work.obstacles.length === 0 && work.pumped?.breaches.length === 0;
}

export function workFor(
  context: WorkContext,
  destinations: readonly Destination[],
  transfers: readonly Transfer[],
): CellarWork {
  const none = { destinations, transfers, stages: [], partFull: [] };
  const faults = [...faultsOfChoice(context, destinations, transfers)];
  if (faults.length > 0) return { ...none, obstacles: faults };
  if (!canBeFollowed(context, transfers)) return { ...none, obstacles: [{ code: 'stale' }] };

  const fillings = receiversOf(context.problem).flatMap(({ receiver: { id } }) => {
    const destination = destinations.find(({ blend }) => blend === id);
    const recipe = recipeOf(transfers, id);
    return destination && recipe.length > 0 ? fillingsFor(context, destination, recipe) : [];
  });
  const { stages, obstacles: wanting } = layOut(context, fillings);
  if (wanting.length > 0) return { ...none, obstacles: wanting };

  const simulation = simulate(context.sites, context.pump, stages);
  const partFull = [...context.sites.values()]
    .map(({ vessel }) => {
      const drawnFirst = context.drawnFirst.get(vessel.id)?.volume ?? 0;
      return { vessel, volume: (simulation.left.get(vessel.id) ?? 0) - drawnFirst };
    })
    .filter(({ vessel, volume }) => volume > vessel.heel + context.pump.step)
    .filter(({ vessel, volume }) => volume < (1 - HARMLESS_HEADSPACE) * vessel.capacity);
  const obstacles = [...simulation.obstacles];
  for (const [blend, own] of Map.groupBy(stages, (stage) => stage.blend)) {
    if (blend === null || own.length === 1 || isEven(own, context.pump)) continue;
    obstacles.push({ code: 'uneven', params: { blend } });
  }
  const pumped = assessStages(context.problem, stages);
  if (pumped.assessment.strayTransfers.length > 0) obstacles.push({ code: 'stale' });
  return { destinations, transfers, stages, obstacles, pumped, partFull };
}

/** What earlier sheets are still to draw from the sources of some work. */
export function drawnFirstFor({ drawnFirst }: WorkContext, { stages }: CellarWork): DrawnFirst[] {
  const sources = stepsOf(stages).map(({ step }) => (step.kind === 'pump' ? step.from.id : null));
  return [...drawnFirst.values()].filter(({ vesselId }) => sources.includes(vesselId));
}

/** Every transfer is allowed, and comes from a base or from a pre-blend that is filled. */
function canBeFollowed({ problem }: WorkContext, transfers: readonly Transfer[]): boolean {
  const preblends = new Set(problem.preblends.map(({ id }) => id));
  return transfers.every(({ from, to }) => {
    const receiver = receiverOf(problem, to);
    const isThere = !preblends.has(from) || recipeOf(transfers, from).length > 0;
    return receiver !== undefined && sourceRule(receiver, from) !== undefined && isThere;
  });
}

/** The blends to whose recipe blending in place has added more than a vessel's dregs. */
export function alteredBlends(context: WorkContext, { transfers, pumped }: CellarWork): string[] {
  const { step, loss } = context.pump;
  const isAltered = ({ from, to, volume }: Transfer): boolean => {
    const planned = transfers.find((one) => one.from === from && one.to === to)?.volume ?? 0;
    const heel = context.sites.get(vesselOfBase(context, from) ?? 0)?.vessel.heel ?? 0;
    const leeway = heel + step + loss + (pumped?.extras.get(from) ?? 0);
    return Math.abs(toMillilitres(volume - planned)) > leeway;
  };
  return (pumped?.transfers ?? []).filter(isAltered).map(({ to }) => to);
}

/** The blends whose steps were checked, and found as planned and free of any fault. */
export function untroubledBlends(context: WorkContext, work: CellarWork): string[] {
  const { stages, obstacles, pumped } = work;
  const isObstructed = ({ blend, steps }: Stage): boolean =>
    obstacles.some(({ params = {} }) =>
      'step' in params
        ? steps.some(({ number }) => number === params.step)
        : 'blend' in params && params.blend === blend,
    );
  const troubled = new Set([
    ...alteredBlends(context, work),
    ...stages.filter(isObstructed).map(({ blend }) => blend),
    ...(pumped?.breaches ?? []).map(({ blend }) => blend),
  ]);
  return [...new Set(stages.flatMap(({ blend }) => (blend && !troubled.has(blend) ? blend : [])))];
}
