import { onlyOf } from '../../collections.ts';
import {
  arrivesAs,
  GAUGING_ERROR,
  isFull,
  isSteady,
  isUnlisted,
  type ComparedVessel,
} from './compared.ts';
import type { Flows } from './flows.ts';

/** Past this many vessels with one volume, that volume tells nothing. */
const MOST_ALIKE = 40;
/** Of a volume: the loss of a racking that nothing but its volume betrays. */
const HOSE_LOSS = 0.01;
const ROUND_MILLILITRES = 100_000;

/** By taker, its giver. */
type Pairs = Map<ComparedVessel, ComparedVessel>;

function firstHolding(sorted: readonly ComparedVessel[], volume: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle]?.was ?? 0) < volume) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The takers that hold what one giver held, where no other giver or taker fits as well. */
function pairByVolume(
  takers: readonly ComparedVessel[],
  givers: readonly ComparedVessel[],
  mayBeOne: (giver: ComparedVessel, taker: ComparedVessel) => boolean,
): Pairs {
  const sorted = givers.toSorted((a, b) => a.was - b.was);
  const fits = takers.flatMap((taker) => {
    const start = firstHolding(sorted, taker.now * (1 - GAUGING_ERROR));
    const end = firstHolding(sorted, taker.now * (1 + 3 * GAUGING_ERROR));
    return (end - start > MOST_ALIKE ? [] : sorted.slice(start, end))
      .filter((giver) => giver !== taker && mayBeOne(giver, taker))
      .map((giver) => ({ taker, giver }));
  });
  const byGiver = Map.groupBy(fits, ({ giver }) => giver);
  const pairs: Pairs = new Map();
  for (const [taker, own] of Map.groupBy(fits, ({ taker }) => taker)) {
    const giver = onlyOf(own)?.giver;
    if (giver && byGiver.get(giver)?.length === 1) pairs.set(taker, giver);
  }
  return pairs;
}

/**
 * A vessel that seems to keep its wine takes part in a racking only if it is both emptied and
 * refilled, as in a chain or a swap. Gives the pairs that this rules out.
 */
function dropLooseEnds(pairs: Pairs, flows: Flows): Pairs {
  const takerOf: Pairs = new Map([...pairs].map(([taker, giver]) => [giver, taker]));
  const dropped: Pairs = new Map();
  const doubted = [...pairs.keys()];
  for (const taker of doubted) {
    const giver = pairs.get(taker);
    if (!giver) continue;
    const isLoose =
      (flows.keepsWine(taker) && !takerOf.has(taker)) ||
      (flows.keepsWine(giver) && !pairs.has(giver));
    if (!isLoose) continue;
    pairs.delete(taker);
    takerOf.delete(giver);
    dropped.set(taker, giver);
    doubted.push(giver, takerOf.get(taker) ?? giver);
  }
  return dropped;
}

function rack(pairs: Pairs, flows: Flows): void {
  for (const vessel of [...pairs].flat()) flows.release(vessel);
  for (const [taker, giver] of pairs) flows.fill(taker, [giver]);
}

const hasChanged = (vessel: ComparedVessel, flows: Flows): boolean =>
  !flows.keepsWine(vessel) || !isSteady(vessel);

function takersAmong(vessels: readonly ComparedVessel[], flows: Flows): ComparedVessel[] {
  return vessels.filter(
    (vessel) =>
      vessel.row === 'volume' &&
      vessel.now > 0 &&
      !flows.isSettled(vessel) &&
      hasChanged(vessel, flows),
  );
}

function giversAmong(vessels: readonly ComparedVessel[], flows: Flows): ComparedVessel[] {
  return vessels.filter(
    (vessel) =>
      vessel.was > 0 &&
      flows.drawnFrom(vessel) === 0 &&
      hasChanged(vessel, flows) &&
      !(flows.isSettled(vessel) && flows.keepsWine(vessel)),
  );
}

/** Tells apart by their volumes the vessels that one lot has left and come to. */
export function rackWithinLot(
  takers: readonly ComparedVessel[],
  givers: readonly ComparedVessel[],
  flows: Flows,
): void {
  const pairs = pairByVolume(
    takersAmong(takers, flows),
    giversAmong(givers, flows),
    (giver, taker) =>
      arrivesAs(giver.was, taker.now, 2 * GAUGING_ERROR) &&
      flows.likeness(giver.lot, taker) !== 'other',
  );
  dropLooseEnds(pairs, flows);
  rack(pairs, flows);
}

/** Finds the rackings that no lot name shows, by volume and by what is said of the wine. */
export function rackUnnamed(flows: Flows): void {
  // A file of a few new vessels is more likely an addition to the cellar than news of it.
  const showsCellar = flows.vessels.some((vessel) => vessel.was > 0 && !isUnlisted(vessel));
  const pairs = pairByVolume(
    takersAmong(flows.vessels, flows),
    giversAmong(flows.vessels, flows),
    (giver, taker) =>
      !(giver.lot?.name && taker.stated.name) &&
      arrivesAs(giver.was, taker.now, 2 * GAUGING_ERROR) &&
      ['same', 'unknown'].includes(flows.likeness(giver.lot, taker)),
  );
  const isTelling = (giver: ComparedVessel, taker: ComparedVessel): boolean => {
    const isAlike = flows.likeness(giver.lot, taker) === 'same';
    if (giver.row === 'absent' && !(isAlike && showsCellar)) return false;
    const isOdd = giver.was % ROUND_MILLILITRES !== 0 || taker.now % ROUND_MILLILITRES !== 0;
    if ((flows.keepsWine(giver) || flows.keepsWine(taker)) && !isOdd) return false;
    return isAlike || (arrivesAs(giver.was, taker.now, HOSE_LOSS) && !isFull(taker));
  };
  const doubtful: Pairs = new Map([...pairs].filter(([taker, giver]) => !isTelling(giver, taker)));
  for (const taker of doubtful.keys()) pairs.delete(taker);
  const loose = dropLooseEnds(pairs, flows);
  rack(pairs, flows);
  for (const [taker, giver] of loose) {
    // One of the two has surely changed its wine, and so the other probably has.
    const isHalfSure = flows.keepsWine(taker) !== flows.keepsWine(giver);
    if (!isHalfSure || !arrivesAs(giver.was, taker.now, HOSE_LOSS)) continue;
    flows.release(taker);
    flows.release(giver);
  }
  for (const [taker, giver] of [...doubtful, ...loose]) flows.propose(taker, [giver]);
}
