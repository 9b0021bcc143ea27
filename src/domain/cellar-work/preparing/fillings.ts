import type { Destination } from '../sheet/planning.ts';
import { volumeOf, type Addition } from '../sheet/steps.ts';
import { baseIn, type WorkContext } from './context.ts';
import { inPlaceBase, vesselsOf } from './destinations.ts';
import type { Filling } from './sequence.ts';
import { divide, proportionsFor, type VesselParts } from './split.ts';

export function proportionsOf(
  context: WorkContext,
  destination: Destination,
  volume: number,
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
