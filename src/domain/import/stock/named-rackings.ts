import { onlyOf, sumOf } from '../../collections.ts';
import { GREATEST_GAIN, GREATEST_LEES, type ComparedVessel } from './compared.ts';
import type { Flows } from './flows.ts';
import { lotKey } from './spelling.ts';
import { rackWithinLot } from './whole-rackings.ts';

/** Of the vessels of one lot, how many are offered as the source of another. */
const MOST_PROPOSED = 3;

/** Vessels of one lot may each have their own results, and then it matters which went where. */
function resultsIn({ lot }: ComparedVessel): string {
  const levels = [...(lot?.readings ?? [])].map(([id, { value }]) => `${id} ${value}`);
  return levels.sort().join('\n');
}

/** Those that the file leaves out count only if all their wine is needed: it has plainly moved. */
function withPlainlyMoved(
  givers: ComparedVessel[],
  need: number,
  gain: number,
  flows: Flows,
): ComparedVessel[] {
  const listed = givers.filter(({ row }) => row !== 'absent');
  const absent = givers.filter(({ row }) => row === 'absent');
  const missing = need - sumOf(listed, (giver) => flows.spare(giver));
  const hasMoved = (vessels: readonly ComparedVessel[]): boolean => {
    const held = sumOf(vessels, ({ was }) => was);
    return missing >= (1 - GREATEST_LEES) * held && missing <= (1 + gain) * held;
  };
  if (hasMoved(absent)) return givers;
  const moved = onlyOf(absent.filter((giver) => hasMoved([giver])));
  return moved ? [...listed, moved] : listed;
}

/** Empties one giver after another, which takes the fewest pumpings. */
function fillInTurn(
  takers: readonly ComparedVessel[],
  givers: ComparedVessel[],
  flows: Flows,
): void {
  const waiting = givers.toSorted((a, b) => flows.spare(a) - flows.spare(b));
  for (const taker of takers.toSorted((a, b) => flows.need(b) - flows.need(a))) {
    for (let giver = waiting.at(-1); giver && flows.isTaker(taker); giver = waiting.at(-1)) {
      flows.draw(taker, giver, flows.need(taker));
      if (!flows.isGiver(giver)) waiting.pop();
    }
    flows.fill(taker, []);
  }
}

function rackLot(
  named: readonly ComparedVessel[],
  former: readonly ComparedVessel[],
  gain: number,
  flows: Flows,
): void {
  rackWithinLot(
    named,
    former.filter(({ row }) => row !== 'absent'),
    flows,
  );
  const possible = former.filter(flows.isGiver);
  const fits = (taker: ComparedVessel): boolean =>
    possible.slice(0, MOST_PROPOSED).every(({ lot }) => flows.likeness(lot, taker) !== 'other');
  const takers = named.filter((taker) => flows.isTaker(taker) && fits(taker));
  const need = sumOf(takers, (taker) => flows.need(taker));
  const givers = withPlainlyMoved(possible, need, gain, flows);
  const spare = sumOf(givers, (giver) => flows.spare(giver));
  const lone = onlyOf(takers);
  if (need > 0 && need <= (1 + gain) * spare) {
    const keeping = takers.filter((taker) => flows.keepsWine(taker));
    const addsUp = need >= (1 - GREATEST_LEES) * spare;
    const isOneWine = (vessels: ComparedVessel[]): boolean =>
      new Set(vessels.map(resultsIn)).size === 1;
    // A vessel that has only risen may have had any wine, so blends are looked for first.
    const isSure = addsUp || keeping.length === 0 || gain === GREATEST_GAIN;
    if (isSure && isOneWine(addsUp ? givers : [...givers, ...keeping]))
      fillInTurn(takers, givers, flows);
    else if (lone && addsUp) flows.fill(lone, givers);
  }
  for (const taker of named.filter(flows.isTaker)) {
    const own = flows.keepsWine(taker) ? [taker] : [];
    for (const giver of possible.slice(0, MOST_PROPOSED)) flows.propose(taker, [...own, giver]);
  }
}

/** Follows each lot by its name. `gain` is the share by which it may seem to have grown on the way. */
export function rackNamed(flows: Flows, gain: number): void {
  const former = Map.groupBy(
    flows.vessels.filter(({ lot }) => lot?.name),
    ({ lot }) => lotKey(lot?.name ?? ''),
  );
  const named = Map.groupBy(
    flows.vessels.filter(({ stated }) => stated.name),
    ({ stated }) => lotKey(stated.name ?? ''),
  );
  for (const [key, vessels] of named) {
    if (vessels.some(flows.isTaker)) rackLot(vessels, former.get(key) ?? [], gain, flows);
  }
}
