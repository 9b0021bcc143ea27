import {
  GAUGING_ERROR,
  GREATEST_LEES,
  hasResults,
  isFull,
  isSteady,
  type ComparedVessel,
} from './compared.ts';
import type { Flows } from './flows.ts';
import type { Likeness } from './likeness.ts';
import { abridgesWords, addsWords, areOfOneSeries, isSameLotName, lotKey } from './spelling.ts';

const isBlend = ({ lot }: ComparedVessel): boolean => (lot?.descent.parents.length ?? 0) > 0;

/** Whether a wine under another name is the same one, given that neither name has moved. */
function isRenamed(vessel: ComparedVessel, names: [string, string], likeness: Likeness): boolean {
  const { was, now, order, row } = vessel;
  // A sheet names a wine after its order, which other software does not.
  if (order !== undefined)
    return now >= (1 - GREATEST_LEES) * was && now <= (1 + GAUGING_ERROR) * was;
  if (likeness === 'near') return false;
  if (row === 'details' || addsWords(...names) || abridgesWords(...names)) return isSteady(vessel);
  if (now !== was || isFull(vessel) || areOfOneSeries(...names)) return false;
  return likeness === 'same' || isBlend(vessel) || !hasResults(vessel);
}

/** With no names to go by, a change of composition must have a reason other than a new wine. */
function isRedescribed(vessel: ComparedVessel): boolean {
  if (isSteady(vessel)) return isBlend(vessel) || (vessel.now === vessel.was && !isFull(vessel));
  return vessel.now > vessel.was;
}

/** Gives a test of whether the wine that a vessel held is still in it, alone or with more. */
export function inPlaceTest(flows: Flows): (vessel: ComparedVessel) => boolean {
  const changed = flows.vessels.filter(
    (vessel) =>
      !isSteady(vessel) || vessel.row !== 'volume' || vessel.stated.name !== vessel.lot?.name,
  );
  const namesBy = (
    nameOf: (vessel: ComparedVessel) => string | null | undefined,
  ): Map<string, ComparedVessel[]> =>
    Map.groupBy(changed.filter(nameOf), (vessel) => lotKey(nameOf(vessel) ?? ''));
  const [left, came] = [namesBy(({ lot }) => lot?.name), namesBy(({ stated }) => stated.name)];

  return (vessel) => {
    const { lot, stated, now, row } = vessel;
    if (!lot || now === 0) return false;
    const likeness = flows.likeness(lot, vessel);
    const names: [string, string] | undefined =
      lot.name && stated.name ? [lot.name, stated.name] : undefined;
    const isNamedAlike = names && isSameLotName(...names);
    if (likeness === 'other') {
      // A list of varieties with no volumes is no stocktake: it corrects the book.
      const keepsColour = !stated.colour || !lot.colour || stated.colour === lot.colour;
      return row === 'details' && keepsColour && isNamedAlike !== false;
    }
    if (isNamedAlike) return true;
    const namesAnother = stated.name !== undefined && left.has(lotKey(stated.name));
    if (!names)
      return !namesAnother && (likeness !== 'near' || row === 'details' || isRedescribed(vessel));
    const hasMoved = namesAnother || came.has(lotKey(names[0]));
    return !hasMoved && isRenamed(vessel, names, likeness);
  };
}
