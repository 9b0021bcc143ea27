import { HUE } from '../book/analyses/hue.ts';
import type { Cellar, HeldLot } from '../book/cellar.ts';
import { mayBeIndication } from '../requirements/claims.ts';
import {
  analyteIn,
  codesOf,
  limitsHue,
  type Demand,
  type Stocked,
} from '../requirements/demand.ts';
import { mention, type PlanningNote } from './notes.ts';

interface Admission {
  readonly admitted: readonly Stocked[];
  readonly notes: readonly PlanningNote[];
}

/** The lots that a wine may draw from, with a note for every other. */
export function admitLots(
  cellar: Cellar,
  demand: Demand,
  stock: readonly Stocked[],
  neededAnalytes: readonly string[],
): Admission {
  const { targetId: order, colour } = demand;
  const notes: PlanningNote[] = [];
  const leftOut = new Set<Stocked>();
  const remaining = (): Stocked[] => stock.filter((stocked) => !leftOut.has(stocked));
  const leaveOut = (
    among: readonly Stocked[],
    isUnfit: (lot: HeldLot) => boolean,
    note: (params: { order: string; vessels: string[] }) => PlanningNote,
  ): void => {
    const unfit = among.filter(({ lot }) => isUnfit(lot));
    for (const stocked of unfit) leftOut.add(stocked);
    if (unfit.length > 0) notes.push(note({ order, vessels: codesOf(unfit) }));
  };

  if (colour !== null) {
    const colours = [colour, ...demand.order.otherColours];
    leaveOut(
      stock,
      (lot) => lot.colour !== null && !colours.includes(lot.colour),
      (params) => ({ code: 'leftOut.otherColour', params: { ...params, colour } }),
    );
  }
  // A lot that could serve is listed under everything it lacks, so one trip to the lab is enough.
  const candidates = remaining();
  leaveOut(
    candidates,
    (lot) => colour !== null && lot.colour === null,
    (params) => ({ code: 'leftOut.noColour', params }),
  );
  leaveOut(
    candidates,
    (lot) => demand.order.maxPrice !== null && lot.price === null,
    (params) => ({ code: 'leftOut.noPrice', params }),
  );
  for (const id of neededAnalytes) {
    const analyte = mention(analyteIn(cellar, id));
    leaveOut(
      candidates,
      (lot) => !lot.readings.has(id),
      (params) => ({ code: 'leftOut.noValue', params: { ...params, analyte } }),
    );
  }
  leaveOut(
    remaining(),
    (lot) => limitsHue(demand) && (lot.readings.get(HUE.denominator)?.value ?? 0) <= 0,
    (params) => ({ code: 'leftOut.noHue', params }),
  );
  const mayMix =
    demand.rules.roseFromRedAndWhite || mayBeIndication(demand.order.claims, cellar.vocabulary);
  if (colour === 'rose' && !mayMix) {
    // "Red or white, but not both" is no linear limit. The whites stay, as the larger share.
    const hasWhite = remaining().some(({ lot }) => lot.colour === 'white' && !lot.fromRedAndWhite);
    leaveOut(
      remaining(),
      (lot) => lot.fromRedAndWhite || (hasWhite && lot.colour === 'red'),
      (params) => ({ code: 'leftOut.redWithWhite', params }),
    );
  }
  return { admitted: remaining(), notes };
}
