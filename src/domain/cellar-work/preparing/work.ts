import type { Transfer } from '../../plan/plan.ts';
import type { Problem } from '../../problem/schema.ts';
import { receiverOf, receiversOf, sourceRule } from '../../problem/sources.ts';
import { minus, plus, toMillilitres } from '../../units.ts';
import type { DrawnFirst, SheetContent } from '../sheet/content.ts';
import type { SheetObstacle } from '../sheet/obstacles.ts';
import { vesselOfBase, type Destination } from '../sheet/planning.ts';
import { simulate, type Simulation } from '../sheet/simulate.ts';
import { pumpingsOf, type Stage } from '../sheet/steps.ts';
import type { WorkContext } from './context.ts';
import { faultsOfChoice, fillingsFor, recipeOf } from './destinations.ts';
import { layOut } from './layout.ts';
import { assessStages, type Pumped } from './pumped.ts';
import { isEven } from './split.ts';

/** A plan and its destinations as cellar work, simulated and checked. */
export interface CellarWork {
  readonly context: WorkContext;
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

/** In one pass: the choice of vessels, the fillings, their layout, the simulation, the checker. */
export function workFor(
  context: WorkContext,
  destinations: readonly Destination[],
  transfers: readonly Transfer[],
): CellarWork {
  const { problem, vessels, pump } = context;
  const none = { context, destinations, transfers, stages: [], partFull: [] };
  const faults = [...faultsOfChoice(context, destinations, transfers)];
  if (faults.length > 0) return { ...none, obstacles: faults };
  if (!canBeFollowed(problem, transfers)) return { ...none, obstacles: [{ code: 'stale' }] };

  const fillings = receiversOf(problem).flatMap(({ receiver: { id } }) => {
    const destination = destinations.find(({ blend }) => blend === id);
    const recipe = recipeOf(transfers, id);
    return destination && recipe.length > 0 ? fillingsFor(context, destination, recipe) : [];
  });

  const { stages, obstacles: wanting } = layOut(context, fillings);
  if (wanting.length > 0) return { ...none, obstacles: wanting };

  const simulation = simulate(vessels, pump, stages);
  const obstacles = [...simulation.obstacles];
  for (const [blend, own] of Map.groupBy(stages, (stage) => stage.blend)) {
    if (blend === null || own.length === 1 || isEven(own, pump)) continue;
    obstacles.push({ code: 'uneven', params: { blend } });
  }

  const pumped = assessStages(problem, stages);
  if (pumped.assessment.strayTransfers.length > 0) obstacles.push({ code: 'stale' });
  const partFull = leftPartFull(context, simulation);
  return { context, destinations, transfers, stages, obstacles, pumped, partFull };
}

function leftPartFull(
  { vessels, pump, drawnFirst }: WorkContext,
  { left }: Simulation,
): CellarWork['partFull'] {
  return [...vessels]
    .map(([id, { vessel }]) => ({
      vessel,
      volume: minus(left.get(id) ?? 0, drawnFirst.get(id)?.volume ?? 0),
    }))
    .filter(({ vessel, volume }) => volume > vessel.heel + pump.step)
    .filter(({ vessel, volume }) => volume < (1 - HARMLESS_HEADSPACE) * vessel.capacity);
}

/** What earlier sheets are still to draw from the sources of some work. */
export function drawnFirstFor({ context, stages }: CellarWork): DrawnFirst[] {
  const sourceIds = stages.flatMap(pumpingsOf).map(({ from }) => from.id);
  return [...context.drawnFirst.values()].filter(({ vesselId }) => sourceIds.includes(vesselId));
}

/** Every transfer is allowed, and comes from a base or from a pre-blend that is filled. */
function canBeFollowed(problem: Problem, transfers: readonly Transfer[]): boolean {
  const preblends = new Set(problem.preblends.map(({ id }) => id));
  return transfers.every(({ from, to }) => {
    const receiver = receiverOf(problem, to);
    const isThere = !preblends.has(from) || recipeOf(transfers, from).length > 0;
    return receiver !== undefined && sourceRule(receiver, from) !== undefined && isThere;
  });
}

/** The blends to whose recipe blending in place has added more than a vessel's dregs. */
export function alteredBlends({ context, transfers, pumped }: CellarWork): string[] {
  const { step, loss } = context.pump;
  const isAltered = ({ from, to, volume }: Transfer): boolean => {
    const planned = transfers.find((one) => one.from === from && one.to === to)?.volume ?? 0;
    const heel = context.vessels.get(vesselOfBase(context, from) ?? 0)?.vessel.heel ?? 0;
    const leeway = plus(heel, step, loss, pumped?.extras.get(from) ?? 0);
    return Math.abs(toMillilitres(volume - planned)) > leeway;
  };
  return (pumped?.transfers ?? []).filter(isAltered).map(({ to }) => to);
}
