import type { Cellar } from '../../book/cellar.ts';
import type { LedgerEntry } from '../../book/ledger/ledger.ts';
import { fills, heldAfter } from '../../book/ledger/operation.ts';
import { vesselMoves } from '../../book/orders/whereabouts.ts';
import { cached } from '../../collections.ts';
import { minus, plus } from '../../units.ts';
import { GAUGING_ERROR, GREATEST_LEES, isUnlisted, type ComparedVessel } from './compared.ts';
import type { Flows } from './flows.ts';

/** Why the book keeps what it has for some vessels, whatever the file says. */
export type Hindrance =
  | { readonly kind: 'laterFile'; readonly day: string }
  | { readonly kind: 'laterWork' }
  | { readonly kind: 'sheetWork'; readonly sheet: number };

export interface HeldBack {
  readonly hindrance: Hindrance;
  readonly vessels: readonly ComparedVessel[];
}

/** What the book knows beyond the file's day. */
export interface Hindsight {
  readonly later: readonly LedgerEntry[];
  /** By vessel id, the day of the latest stock file that gave its volume, if that is a later one. */
  readonly laterFiles: ReadonlyMap<number, string>;
  readonly reservations: Cellar['reservations'];
}

/** The file has another wine in it, or some of its wine elsewhere. */
export function hasMovedWine(vessel: ComparedVessel, flows: Flows): boolean {
  if (flows.drawnFrom(vessel) > 0 || flows.sourcesOf(vessel).length > 0) return true;
  if (isUnlisted(vessel) || vessel.was + vessel.now === 0) return false;
  return !flows.keepsWine(vessel) || flows.toppedUp.has(vessel);
}

const hasChanged = (vessel: ComparedVessel, flows: Flows): boolean =>
  vessel.now !== vessel.was || hasMovedWine(vessel, flows);

/** Whether the vessel's later work can still have been done, and tells no part of the same story. */
function allowsLaterWork(
  vessel: ComparedVessel,
  later: readonly LedgerEntry[],
  flows: Flows,
): boolean {
  const { id = 0, capacity } = vessel;
  let level = flows.levelOf(vessel);
  for (const {
    entry: { operation },
    before,
    after,
  } of vesselMoves(later, id)) {
    const isFilling = fills(operation, id);
    if (isFilling && (hasMovedWine(vessel, flows) || (before === 0 && level > 0))) return false;
    if (level === 0 && !isFilling && after > 0) return false;
    level =
      operation.vesselId === id ? heldAfter(operation, level) : plus(level, minus(after, before));
    if (level < 0 || level > capacity || (after === 0 && level > 0)) return false;
  }
  return true;
}

/** The sheets whose pumpings the file shows as done, although they are not recorded. */
function sheetsAtWork({ reservations }: Hindsight, flows: Flows): HeldBack[] {
  const byId = new Map(flows.vessels.map((vessel) => [vessel.id, vessel]));
  const pending = reservations.filter(({ filledBy }) => filledBy === null);
  return [...Map.groupBy(pending, ({ sheet }) => sheet)].flatMap(([sheet, own]) => {
    const parts = own.flatMap(({ vesselId, volume }) => {
      const vessel = byId.get(vesselId);
      return vessel ? { vessel, volume } : [];
    });
    const destinations = parts.filter(({ volume }) => volume === null).map(({ vessel }) => vessel);
    const sources = parts.filter(({ volume }) => volume !== null);
    const fall = (vessel: ComparedVessel): number =>
      vessel.was - (flows.portionsOf(vessel).get(vessel) ?? 0);
    const hasFilled = destinations.some(
      (vessel) =>
        vessel.row === 'volume' &&
        vessel.now > 0 &&
        (!flows.keepsWine(vessel) || vessel.now > (1 + GAUGING_ERROR) * vessel.was),
    );
    const drawn = sources.filter(({ vessel, volume }) => fall(vessel) >= (volume ?? 0) / 2);
    // The wine may have been made, and have left.
    const areAllDrawn =
      sources.length > 1 &&
      sources.every(
        ({ vessel, volume }) =>
          vessel.row === 'volume' &&
          Math.abs(fall(vessel) - (volume ?? 0)) <= GREATEST_LEES * (volume ?? 0),
      );
    if (!(hasFilled && drawn.length > 0) && !areAllDrawn) return [];
    return {
      hindrance: { kind: 'sheetWork', sheet },
      vessels: parts.map(({ vessel }) => vessel),
    } as const;
  });
}

function listedLater({ laterFiles }: Hindsight, flows: Flows): HeldBack[] {
  const { vessels } = flows;
  const listed = vessels.filter(({ id, row }) => id !== undefined && row !== 'absent');
  const outdated = vessels.filter(({ id = 0 }) => laterFiles.has(id));
  const day = outdated
    .map(({ id = 0 }) => laterFiles.get(id) ?? '')
    .sort()
    .at(-1);
  if (day === undefined) return [];
  // An older file of the same cellar would bring back the wine that has left since.
  const known = listed.filter(({ id = 0 }) => laterFiles.has(id)).length;
  const isOfSameCellar =
    known * 2 >= listed.length &&
    (known > 0 || outdated.some((vessel) => hasChanged(vessel, flows)));
  return [{ hindrance: { kind: 'laterFile', day }, vessels: isOfSameCellar ? vessels : outdated }];
}

/**
 * The vessels for which the book knows better than the file. A racking is written whole or not at
 * all, so the vessels that have exchanged wine with them are held back too.
 */
export function heldBackIn(flows: Flows, hindsight: Hindsight): HeldBack[] {
  const partners = new Map<ComparedVessel, ComparedVessel[]>();
  for (const vessel of flows.vessels) {
    for (const source of flows.sourcesOf(vessel)) {
      cached(partners, vessel, () => []).push(source);
      cached(partners, source, () => []).push(vessel);
    }
  }
  const clashing = flows.vessels.filter(
    (vessel) => hasChanged(vessel, flows) && !allowsLaterWork(vessel, hindsight.later, flows),
  );
  const causes: HeldBack[] = [
    ...listedLater(hindsight, flows),
    ...sheetsAtWork(hindsight, flows),
    { hindrance: { kind: 'laterWork' }, vessels: clashing },
  ];
  const held = new Set<ComparedVessel>();
  return causes.flatMap(({ hindrance, vessels }) => {
    const reached = new Set(vessels.filter((vessel) => !held.has(vessel)));
    for (const vessel of reached) {
      held.add(vessel);
      for (const partner of partners.get(vessel) ?? []) reached.add(partner);
    }
    return reached.size > 0 ? { hindrance, vessels: [...reached] } : [];
  });
}
