import { isFree } from '../../book/promised.ts';
import { sumOf } from '../../collections.ts';
import type { Transfer } from '../../plan/plan.ts';
import { isTarget, receiverOf, receiversOf, sourceRule } from '../../problem/sources.ts';
import { toMillilitres } from '../../units.ts';
import type { SheetObstacle } from '../sheet/obstacles.ts';
import type { Destination } from '../sheet/planning.ts';
import { siteOf, type VesselState } from '../sheet/vessel-states.ts';
import { baseIn, type WorkContext } from './context.ts';
import type { Filling } from './sequence.ts';
import { divide, proportionsFor, type Portion } from './split.ts';

/** Millilitres of a base or a pre-blend. */
export interface Dose {
  readonly ingredient: string;
  readonly volume: number;
}

export interface VesselFilling extends Filling {
  readonly site: VesselState;
  readonly isInPlace: boolean;
  /** What is pumped in, smallest first, so that the larger volumes mix it as they arrive. */
  readonly doses: readonly Dose[];
}

export function recipeOf(transfers: readonly Transfer[], blend: string): Dose[] {
  return transfers
    .filter(({ to }) => to === blend)
    .map(({ from, volume }) => ({ ingredient: from, volume: toMillilitres(volume) }))
    .filter(({ volume }) => volume > 0)
    .sort((a, b) => a.volume - b.volume);
}

export const volumeOf = (doses: readonly Dose[]): number => sumOf(doses, ({ volume }) => volume);

/** The one that is blended in place comes first. */
export function sitesFor({ sites }: WorkContext, { vesselIds, inPlaceId }: Destination): VesselState[] {
  return vesselIds
    .toSorted((a, b) => Number(b === inPlaceId) - Number(a === inPlaceId))
    .map((id) => siteOf(sites, id));
}

export function portionsFor(context: WorkContext, destination: Destination, volume: number): Portion[] {
  const capacities = sitesFor(context, destination).map(({ vessel }) => vessel.capacity);
  return proportionsFor(volume, capacities);
}

/** The base that a blend is made on top of. */
export function inPlaceBase(context: WorkContext, destination: Destination): string | undefined {
  const { vesselIds, inPlaceId } = destination;
  return inPlaceId !== null && vesselIds.includes(inPlaceId)
    ? baseIn(context, inPlaceId)
    : undefined;
}

/** A blend's recipe, vessel by vessel. */
export function fillingsFor(
  context: WorkContext,
  destination: Destination,
  recipe: readonly Dose[],
): VesselFilling[] {
  const portions = portionsFor(context, destination, volumeOf(recipe));
  const pieces = recipe.map(({ volume }) => divide(volume, portions, context.pump.step));
  const resident = inPlaceBase(context, destination);
  return sitesFor(context, destination).map((site, index): VesselFilling => {
    const isInPlace = resident !== undefined && index === 0;
    const doses = recipe
      .map(({ ingredient }, position) => ({ ingredient, volume: pieces[position]?.[index] ?? 0 }))
      .filter(({ ingredient, volume }) => volume > 0 && !(isInPlace && ingredient === resident));
    const sources = doses.map(({ ingredient }) => ingredient);
    const over = baseIn(context, site.vessel.id);
    return { blend: destination.blend, over, sources, site, isInPlace, doses };
  });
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
    const least = isTarget(receiver) ? toMillilitres(receiver.volume.min) : 0;
    const destination = destinations.find((one) => one.blend === blend);
    const sites = destination ? sitesFor(context, destination) : [];
    const room = sumOf(sites, ({ vessel }) => vessel.capacity);
    const volume = Math.max(least, volumeOf(recipeOf(transfers, blend)));
    if (room === 0 && volume > 0) yield { code: 'noVessel', params: { blend, volume } };
    else if (room < least) yield { code: 'tooSmall', params: { blend, volume: least - room } };
    if (sites.length > 1 && !isTarget(receiver)) yield { code: 'splitPreblend', params: { blend } };
    for (const site of sites) {
      const { id, code: vessel } = site.vessel;
      if (chosen.has(site)) yield { code: 'twice', params: { vessel } };
      chosen.add(site);
      if (!isFree(site)) yield { code: 'promised', params: { vessel, sheets: site.sheets } };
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
