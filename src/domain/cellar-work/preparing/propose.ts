import { isFree } from '../../book/promised.ts';
import { sumOf } from '../../collections.ts';
import type { Transfer } from '../../plan/plan.ts';
import type { Receiver } from '../../problem/schema.ts';
import { isTarget, receiversOf } from '../../problem/sources.ts';
import { toMillilitres } from '../../units.ts';
import type { Destination } from '../sheet/planning.ts';
import type { VesselState } from '../sheet/vessel-states.ts';
import { baseIn, type WorkContext } from './context.ts';
import { fillingsFor, recipeOf, volumeOf } from './fillings.ts';
import { sequence } from './sequence.ts';

/**
 * How far a proposal may go in blending in place: not at all, on a base that the plan empties
 * anyway, or on any base of the blend, which takes another recipe.
 */
export type Liberty = 'none' | 'heel' | 'any';

// Choices are weighed in millilitres of headspace.
/** For each litre that is drained and written off. */
const DRAINING = 20;
/** For each further vessel, as a share of the wine: every pumping is done again. */
const SPLITTING = 0.5;
/** As a share of the wine, for the pumping that blending in place saves. */
const SAVED_PUMPING = 0.1;
/** Pairs are tried among this many of the largest vessels that are too small alone. */
const MOST_PAIRED = 40;

interface Option {
  readonly sites: readonly VesselState[];
  readonly inPlace?: VesselState;
  readonly weight: number;
}

/** A destination for each blend that has none in `fixed`, the largest blend choosing first. */
export function proposeDestinations(
  context: WorkContext,
  transfers: readonly Transfer[],
  fixed: readonly Destination[],
  liberty: Liberty,
): Destination[] {
  const volumeFor = (blend: Receiver): number =>
    volumeOf(recipeOf(transfers, blend.id)) || leastOf(blend);
  const blends = receiversOf(context.problem).map(({ receiver }) => receiver);
  const chosen = fixed.filter(({ blend }) => blends.some(({ id }) => id === blend));
  const waiting = blends.filter(({ id }) => !fixed.some(({ blend }) => blend === id));
  const leftIn = leftBy(context, transfers);

  for (const blend of waiting.sort((a, b) => volumeFor(b) - volumeFor(a))) {
    const volume = volumeFor(blend);
    if (volume === 0) continue;
    const taken = new Set(chosen.flatMap(({ vesselIds }) => vesselIds));
    const free = [...context.sites.values()].filter(
      (site) => isFree(site) && !taken.has(site.vessel.id),
    );
    const ingredients = new Set(recipeOf(transfers, blend.id).map(({ ingredient }) => ingredient));
    const isSource = ({ vessel }: VesselState): boolean =>
      ingredients.has(baseIn(context, vessel.id) ?? '');
    const isEmptied = (site: VesselState): boolean => leftIn(site) <= site.vessel.heel + context.pump.step;
    const emptied = free.filter((site) => isEmptied(site) && !isSource(site));
    const homes = free.filter(
      (site) => isSource(site) && (liberty === 'any' || (liberty === 'heel' && isEmptied(site))),
    );
    const options = [
      ...filledAfresh(blend, volume, emptied, leftIn),
      ...homes.flatMap((site) => onTopOf(site, volume, isEmptied(site), leastOf(blend), leftIn)),
    ].sort((a, b) => a.weight - b.weight);
    const candidates = options.map(({ sites, inPlace }) => ({
      blend: blend.id,
      vesselIds: sites.map(({ vessel }) => vessel.id),
      inPlaceId: inPlace?.vessel.id ?? null,
    }));
    const direct = candidates.find((one) => !needsSpare(context, transfers, [...chosen, one]));
    chosen.push(direct ?? candidates[0] ?? { blend: blend.id, vesselIds: [], inPlaceId: null });
  }
  return chosen;
}

const leastOf = (blend: Receiver): number =>
  isTarget(blend) ? toMillilitres(blend.volume.min) : 0;
const roomOf = (sites: readonly VesselState[]): number => sumOf(sites, ({ vessel }) => vessel.capacity);

/** The millilitres that a plan's pumpings leave in a vessel. */
export function leftBy(context: WorkContext, transfers: readonly Transfer[]): (site: VesselState) => number {
  const drawsOn = Map.groupBy(transfers, ({ from }) => from);
  return ({ vessel, volume }) => {
    const draws = drawsOn.get(vessel.code) ?? [];
    const drawn = sumOf(draws, (draw) => toMillilitres(draw.volume) + context.pump.loss);
    return Math.max(0, volume - drawn);
  };
}

/** One vessel, two, or as many as it takes. Too little room comes last, as it caps the wine. */
function filledAfresh(
  blend: Receiver,
  volume: number,
  sites: readonly VesselState[],
  leftIn: (site: VesselState) => number,
): Option[] {
  const small = sites
    .filter(({ vessel }) => isTarget(blend) && vessel.capacity < volume)
    .sort((a, b) => b.vessel.capacity - a.vessel.capacity);
  const paired = small.slice(0, MOST_PAIRED);
  const pairs = paired.flatMap((one, index) => paired.slice(index + 1).map((two) => [one, two]));
  const enough = small.findIndex((_, index) => roomOf(small.slice(0, index + 1)) >= volume);
  const several = enough < 0 ? small : small.slice(0, enough + 1);
  const shortfall = roomOf(sites) + volume * sites.length;
  return [...sites.map((site) => [site]), ...pairs, ...(several.length > 2 ? [several] : [])]
    .filter((group) => roomOf(group) >= (leastOf(blend) || volume))
    .map((group) => {
      const headspace = roomOf(group) - volume;
      const trouble = DRAINING * sumOf(group, leftIn) + SPLITTING * volume * (group.length - 1);
      return {
        sites: group,
        weight: trouble + (headspace < 0 ? shortfall - headspace : headspace),
      };
    });
}

function onTopOf(
  site: VesselState,
  volume: number,
  isEmptied: boolean,
  least: number,
  leftIn: (site: VesselState) => number,
): Option[] {
  const { capacity } = site.vessel;
  const headspace = capacity - volume - leftIn(site);
  if (isEmptied && headspace >= 0) {
    return [{ sites: [site], inPlace: site, weight: headspace - SAVED_PUMPING * volume }];
  }
  // It takes another recipe, so it comes after all else: the less the recipe must change, the better.
  const weight = Number.MAX_SAFE_INTEGER / 2 + leftIn(site) + Math.max(0, volume - capacity);
  return capacity >= (least || volume) ? [{ sites: [site], inPlace: site, weight }] : [];
}

function needsSpare(
  context: WorkContext,
  transfers: readonly Transfer[],
  destinations: readonly Destination[],
): boolean {
  const fillings = destinations
    .filter(({ vesselIds }) => vesselIds.length > 0)
    .flatMap((one) => fillingsFor(context, one, recipeOf(transfers, one.blend)));
  return sequence(fillings, () => 0).some(({ displaces }) => displaces.length > 0);
}
