import { missing } from '../../book/missing.ts';
import { isFree } from '../../book/promised.ts';
import { sumOf } from '../../collections.ts';
import type { Transfer } from '../../plan/plan.ts';
import type { Receiver } from '../../problem/schema.ts';
import { isTarget, receiverOf, receiversOf, sourceRule } from '../../problem/sources.ts';
import { minus, toMillilitres, type Millilitres } from '../../units.ts';
import type { SheetObstacle } from '../sheet/obstacles.ts';
import type { Destination } from '../sheet/planning.ts';
import { volumeOf, type Addition } from '../sheet/steps.ts';
import type { VesselState } from '../sheet/vessel-states.ts';
import { baseIn, type WorkContext } from './context.ts';
import { smallestFirst, type Filling } from './sequence.ts';
import { divide, proportionsFor, type VesselParts } from './split.ts';

/** The one that is blended in place comes first. */
export function vesselsOf(
  { vessels }: WorkContext,
  { vesselIds, inPlaceId }: Destination,
): VesselState[] {
  return vesselIds
    .toSorted((a, b) => Number(b === inPlaceId) - Number(a === inPlaceId))
    .map((id) => vessels.get(id) ?? missing('vessel', id));
}

export const capacityOf = (vessels: readonly VesselState[]): Millilitres =>
  sumOf(vessels, ({ vessel }) => vessel.capacity);

export const leastVolumeOf = (blend: Receiver): Millilitres =>
  isTarget(blend) ? toMillilitres(blend.volume.min) : 0;

/** The base that a blend is made on top of. */
export function inPlaceBase(context: WorkContext, destination: Destination): string | undefined {
  const { vesselIds, inPlaceId } = destination;
  return inPlaceId !== null && vesselIds.includes(inPlaceId)
    ? baseIn(context, inPlaceId)
    : undefined;
}

/** What is wrong with a choice of vessels, whatever the recipes become. */
export function* faultsOfChoice(
  context: WorkContext,
  destinations: readonly Destination[],
  transfers: readonly Transfer[],
): Generator<SheetObstacle, void> {
  const chosen = new Set<VesselState>();
  for (const { receiver } of receiversOf(context.problem)) {
    const { id: blend } = receiver;
    const least = leastVolumeOf(receiver);
    const destination = destinations.find((one) => one.blend === blend);
    const vessels = destination ? vesselsOf(context, destination) : [];
    const room = capacityOf(vessels);
    const volume = Math.max(least, volumeOf(recipeOf(transfers, blend)));
    if (room === 0 && volume > 0) yield { code: 'noVessel', params: { blend, volume } };
    else if (room < least)
      yield { code: 'tooSmall', params: { blend, volume: minus(least, room) } };
    if (vessels.length > 1 && !isTarget(receiver))
      yield { code: 'splitPreblend', params: { blend } };
    for (const holding of vessels) {
      const { id, code: vessel } = holding.vessel;
      if (chosen.has(holding)) yield { code: 'twice', params: { vessel } };
      chosen.add(holding);
      if (!isFree(holding)) yield { code: 'promised', params: { vessel, sheets: holding.sheets } };
      else if (id === destination?.inPlaceId && !mayBlendOn(context, blend, id)) {
        yield { code: 'notInPlace', params: { blend, vessel } };
      }
    }
  }
}

export function mayBlendOn(context: WorkContext, blend: string, vesselId: number): boolean {
  const [receiver, base] = [receiverOf(context.problem, blend), baseIn(context, vesselId)];
  const rule = receiver && base !== undefined ? sourceRule(receiver, base) : undefined;
  return rule !== undefined && rule.maxVolume !== 0;
}

/** What a plan puts into a blend. */
export function recipeOf(transfers: readonly Transfer[], blend: string): Addition[] {
  return smallestFirst(
    transfers
      .filter(({ to }) => to === blend)
      .map(({ from, volume }) => ({ ingredient: from, volume: toMillilitres(volume) }))
      .filter(({ volume }) => volume > 0),
  );
}

export function proportionsOf(
  context: WorkContext,
  destination: Destination,
  volume: Millilitres,
): VesselParts[] {
  const capacities = vesselsOf(context, destination).map(({ vessel }) => vessel.capacity);
  return proportionsFor(volume, capacities);
}

/** A blend's recipe, vessel by vessel. */
export function fillingsFor(
  context: WorkContext,
  destination: Destination,
  recipe: readonly Addition[],
): Filling[] {
  const proportions = proportionsOf(context, destination, volumeOf(recipe));
  const pieces = recipe.map(({ volume }) => divide(volume, proportions, context.pump.step));
  const resident = inPlaceBase(context, destination);
  return vesselsOf(context, destination).map((into, index) => {
    const isInPlace = resident !== undefined && index === 0;
    const pumped = recipe
      .map(({ ingredient }, position) => ({ ingredient, volume: pieces[position]?.[index] ?? 0 }))
      .filter(({ ingredient, volume }) => volume > 0 && !(isInPlace && ingredient === resident));
    const over = baseIn(context, into.vessel.id);
    return { blend: destination.blend, into, over, isInPlace, pumped };
  });
}
