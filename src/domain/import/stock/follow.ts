import type { Vocabulary } from '../../book/wines/vocabulary.ts';
import { findBlends } from './blends.ts';
import {
  GAUGING_ERROR,
  GREATEST_GAIN,
  hasResults,
  isUnlisted,
  type ComparedVessel,
} from './compared.ts';
import { Flows } from './flows.ts';
import { inPlaceTest } from './in-place.ts';
import { rackNamed } from './named-rackings.ts';
import { rackUnnamed } from './whole-rackings.ts';

/** By vessel, where the user says that its wine is from: itself, others, or none for a new wine. */
export type ChosenSources = ReadonlyMap<ComparedVessel, readonly ComparedVessel[]>;

function obey(chosen: ChosenSources, flows: Flows): void {
  for (const source of [...chosen.values()].flat()) {
    if (!chosen.has(source) && !flows.isGiver(source)) flows.release(source);
  }
  // A racking takes a known volume, and a blend what is then left.
  for (const [vessel, sources] of [...chosen].sort(([, a], [, b]) => a.length - b.length)) {
    if (sources.includes(vessel) && flows.spare(vessel) < vessel.now) flows.keep(vessel);
    flows.fill(vessel, sources);
  }
}

/** A rise that nothing explains is unknown wine, unless the name vouches for it and nothing fell. */
function findToppings(flows: Flows): void {
  const hasFallen = flows.vessels.some(
    (vessel) => vessel.row !== 'absent' && flows.isGiver(vessel),
  );
  for (const vessel of flows.vessels.filter(flows.isTaker)) {
    const { lot, stated, was, now } = vessel;
    if (!flows.keepsWine(vessel) || !hasResults(vessel) || now <= (1 + GREATEST_GAIN) * was)
      continue;
    const isVouchedFor = lot?.name && stated.name && flows.likeness(lot, vessel) !== 'near';
    if (hasFallen || !isVouchedFor) flows.toppedUp.add(vessel);
  }
}

/**
 * Finds the book's wines in a stock file, the surest signs first. Where two readings fit, a wine
 * is taken as new, since a result that is lost does less harm than one on another wine.
 */
export function followStock(
  vessels: readonly ComparedVessel[],
  chosen: ChosenSources,
  vocabulary: Vocabulary,
): Flows {
  const flows = new Flows(vessels, vocabulary);
  const isInPlace = inPlaceTest(flows);
  for (const vessel of vessels) {
    if (!isUnlisted(vessel) && !chosen.has(vessel) && isInPlace(vessel)) flows.keep(vessel);
  }
  obey(chosen, flows);
  rackNamed(flows, GAUGING_ERROR / 4);
  rackUnnamed(flows);
  findBlends(flows);
  rackNamed(flows, GREATEST_GAIN);
  findToppings(flows);
  return flows;
}
