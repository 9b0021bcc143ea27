import { isFree } from '../../book/promised.ts';
import { distinctData, sumOf } from '../../collections.ts';
import type { Transfer } from '../../plan/plan.ts';
import type { Receiver } from '../../problem/schema.ts';
import { isTarget, receiversOf } from '../../problem/sources.ts';
import { minus, plus, toMillilitres, type Millilitres } from '../../units.ts';
import type { Destination } from '../sheet/planning.ts';
import { volumeOf } from '../sheet/steps.ts';
import type { VesselState } from '../sheet/vessel-states.ts';
import { baseIn, type WorkContext } from './context.ts';
import { capacityOf, fillingsFor, leastVolumeOf, recipeOf } from './destinations.ts';
import { sequence } from './sequence.ts';

/**
 * The bases on which a proposal may blend in place, in the order of trial: those that the
 * plan empties anyway, none, or any of the blend's, which takes another recipe.
 */
const IN_PLACE_ON = ['emptied', 'none', 'any'] as const;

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
  readonly vessels: readonly VesselState[];
  readonly inPlace?: VesselState;
  readonly weight: number;
}

/** One proposal or more, the likeliest first. Each has the `fixed` destinations, and the others. */
export function proposeDestinations(
  context: WorkContext,
  transfers: readonly Transfer[],
  fixed: readonly Destination[],
): Destination[][] {
  return distinctData(IN_PLACE_ON.map((bases) => propose(context, transfers, fixed, bases)));
}

/** The largest blend chooses first. */
function propose(
  context: WorkContext,
  transfers: readonly Transfer[],
  fixed: readonly Destination[],
  inPlaceOn: (typeof IN_PLACE_ON)[number],
): Destination[] {
  const volumeFor = (blend: Receiver): Millilitres =>
    volumeOf(recipeOf(transfers, blend.id)) || leastVolumeOf(blend);
  const blends = receiversOf(context.problem).map(({ receiver }) => receiver);
  const chosen = fixed.filter(({ blend }) => blends.some(({ id }) => id === blend));
  const waiting = blends.filter(({ id }) => !fixed.some(({ blend }) => blend === id));
  const leftIn = leftBy(context, transfers);

  for (const blend of waiting.sort((a, b) => volumeFor(b) - volumeFor(a))) {
    const volume = volumeFor(blend);
    if (volume === 0) continue;
    const taken = new Set(chosen.flatMap(({ vesselIds }) => vesselIds));
    const free = [...context.vessels.values()].filter(
      (holding) => isFree(holding) && !taken.has(holding.vessel.id),
    );
    const ingredients = new Set(recipeOf(transfers, blend.id).map(({ ingredient }) => ingredient));
    const isSource = ({ vessel }: VesselState): boolean =>
      ingredients.has(baseIn(context, vessel.id) ?? '');
    const isEmptied = (holding: VesselState): boolean =>
      leftIn(holding) <= holding.vessel.heel + context.pump.step;
    const emptied = free.filter((holding) => isEmptied(holding) && !isSource(holding));
    const homes = free
      .filter(isSource)
      .filter((one) => inPlaceOn === 'any' || (inPlaceOn === 'emptied' && isEmptied(one)));
    const onTop = homes.flatMap((one) => onTopOf(blend, volume, one, leftIn(one), isEmptied(one)));
    const options = [...filledAfresh(blend, volume, emptied, leftIn), ...onTop].sort(
      (a, b) => a.weight - b.weight,
    );
    const candidates = options.map(({ vessels, inPlace }) => ({
      blend: blend.id,
      vesselIds: vessels.map(({ vessel }) => vessel.id),
      inPlaceId: inPlace?.vessel.id ?? null,
    }));
    const direct = candidates.find((one) => !needsSpare(context, transfers, [...chosen, one]));
    chosen.push(direct ?? candidates[0] ?? { blend: blend.id, vesselIds: [], inPlaceId: null });
  }
  return chosen;
}

/** What a plan's pumpings leave in a vessel. */
export function leftBy(
  context: WorkContext,
  transfers: readonly Transfer[],
): (holding: VesselState) => Millilitres {
  const drawsOn = Map.groupBy(transfers, ({ from }) => from);
  return ({ vessel, volume }) => {
    const draws = drawsOn.get(vessel.code) ?? [];
    const drawn = sumOf(draws, (draw) => plus(toMillilitres(draw.volume), context.pump.loss));
    return Math.max(0, minus(volume, drawn));
  };
}

/** One vessel, two, or as many as it takes. Too little room comes last, as it caps the wine. */
function filledAfresh(
  blend: Receiver,
  volume: Millilitres,
  vessels: readonly VesselState[],
  leftIn: (holding: VesselState) => Millilitres,
): Option[] {
  const small = vessels
    .filter(({ vessel }) => isTarget(blend) && vessel.capacity < volume)
    .sort((a, b) => b.vessel.capacity - a.vessel.capacity);
  const paired = small.slice(0, MOST_PAIRED);
  const pairs = paired.flatMap((one, index) => paired.slice(index + 1).map((two) => [one, two]));
  const enough = small.findIndex((_, index) => capacityOf(small.slice(0, index + 1)) >= volume);
  const several = enough < 0 ? small : small.slice(0, enough + 1);
  const shortfall = capacityOf(vessels) + volume * vessels.length;
  const groups = [
    ...vessels.map((one) => [one]),
    ...pairs,
    ...(several.length > 2 ? [several] : []),
  ];
  return groups
    .filter((group) => capacityOf(group) >= (leastVolumeOf(blend) || volume))
    .map((group) => {
      const headspace = minus(capacityOf(group), volume);
      const trouble = DRAINING * sumOf(group, leftIn) + SPLITTING * volume * (group.length - 1);
      const weight = trouble + (headspace < 0 ? shortfall - headspace : headspace);
      return { vessels: group, weight };
    });
}

function onTopOf(
  blend: Receiver,
  volume: Millilitres,
  inPlace: VesselState,
  left: Millilitres,
  isEmptied: boolean,
): Option[] {
  const { capacity } = inPlace.vessel;
  const headspace = minus(capacity, volume, left);
  if (isEmptied && headspace >= 0) {
    return [{ vessels: [inPlace], inPlace, weight: headspace - SAVED_PUMPING * volume }];
  }
  // It takes another recipe, so it comes after all else: the less the recipe must change, the better.
  const weight = Number.MAX_SAFE_INTEGER / 2 + left + Math.max(0, minus(volume, capacity));
  return capacity >= (leastVolumeOf(blend) || volume)
    ? [{ vessels: [inPlace], inPlace, weight }]
    : [];
}

function needsSpare(
  context: WorkContext,
  transfers: readonly Transfer[],
  destinations: readonly Destination[],
): boolean {
  const fillings = destinations
    .filter(({ vesselIds }) => vesselIds.length > 0)
    .flatMap((one) => fillingsFor(context, one, recipeOf(transfers, one.blend)));
  return sequence(fillings).some(({ displaced }) => displaced.length > 0);
}
