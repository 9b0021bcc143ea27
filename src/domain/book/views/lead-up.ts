import { minus, plus, type Millilitres } from '../../units.ts';
import type { AnalysisResult } from '../analyses/result.ts';
import { Samples } from '../analyses/samples.ts';
import { cellarAfter, type Cellar } from '../cellar.ts';
import type { LedgerEntry } from '../ledger/ledger.ts';
import { meaningOf } from '../ledger/operation-kinds.ts';
import { fills, vesselIdsOf, type Operation } from '../ledger/operation.ts';
import { BEGINNING, dayFor, orderOfDay, type Placement } from '../ledger/position.ts';
import type { KnownLot } from '../wines/unknowns.ts';

// What comes before an operation that is being entered. Its own earlier version does not count.

type Ledger = Pick<Cellar, 'entries' | 'positions'>;

const isGauging = (operation: Operation): boolean => meaningOf(operation).volume === 'measured';

interface Neighbours {
  readonly day: string;
  readonly earlier: LedgerEntry[];
  readonly later: LedgerEntry[];
}

function neighboursOf({ entries, positions }: Ledger, placement: Placement): Neighbours {
  const { id = Number.MAX_SAFE_INTEGER, vesselId } = placement;
  const others = entries.filter(({ operation }) => operation.id !== id);
  const former = entries.find(({ operation }) => operation.id === id);
  const wasAtBeginning =
    former?.position.day === BEGINNING &&
    former.operation.vesselId === (vesselId ?? former.operation.vesselId);
  const day = dayFor(
    placement,
    wasAtBeginning,
    () =>
      others.find(({ movements }) => movements.some((one) => one.vesselId === vesselId))?.position
        .day,
  );
  const inForce = new Map(
    entries.filter(({ position }) => position.day === day).map((one) => [one.operation.id, one]),
  );
  const ranks = new Map([...positions].filter(([, position]) => position.day === day));
  for (const [known, { position }] of inForce) ranks.set(known, position);
  const items = [...ranks]
    .sort(([, a], [, b]) => a.rank - b.rank)
    .map(([known]) => {
      const operation = inForce.get(known)?.operation;
      const vesselIds = operation ? vesselIdsOf(operation) : [];
      return { id: known, time: operation?.time ?? null, vesselIds };
    });
  const ids = orderOfDay(items, { ...placement, id });
  const entriesOf = (some: number[]): LedgerEntry[] =>
    some.flatMap((one) => inForce.get(one) ?? []);
  return {
    day,
    earlier: [
      ...others.filter(({ position }) => position.day < day),
      ...entriesOf(ids.slice(0, ids.indexOf(id))),
    ],
    later: [
      ...entriesOf(ids.slice(ids.indexOf(id) + 1)),
      ...others.filter(({ position }) => position.day > day),
    ],
  };
}

/** By vessel id. A vessel that is not listed is empty. */
export function volumesBefore(ledger: Ledger, placement: Placement): Record<number, Millilitres> {
  const volumes: Record<number, Millilitres> = {};
  for (const { operation, movements } of neighboursOf(ledger, placement).earlier) {
    for (const { vesselId, before, after } of movements) {
      const held = volumes[vesselId] ?? 0;
      volumes[vesselId] = isGauging(operation) ? after : minus(plus(held, after), before);
    }
  }
  return volumes;
}

/** The results of the day that are of the last wine which the vessel held before the operation. */
export function sampledBefore(cellar: Cellar, placement: Placement): AnalysisResult[] {
  const { vesselId = 0, date } = placement;
  const { day, earlier } = neighboursOf(cellar, placement);
  const filling = earlier.findLast(
    ({ operation, position }) => position.day === date && fills(operation, vesselId),
  );
  if (day !== date) return [];
  const samples = new Samples(cellar);
  const orphans = samples.ofCancelledFillings(vesselId, date);
  return samples
    .resultsOf(filling ?? null, vesselId, date)
    .filter((result) => !cellar.strayResults.has(result) && !orphans.includes(result));
}

export interface LeadUp {
  /** By vessel id, for those that hold wine just before it. */
  readonly lots: Readonly<Record<number, KnownLot>>;
  /** The day's other operations on the same vessels, on each side of it. */
  readonly earlier: readonly Operation[];
  readonly later: readonly Operation[];
  /** For each of its vessels, the first reading after it: that sets the level whatever it does. */
  readonly laterGauges: readonly Operation[];
  /** Whether it has results that `sampledBefore` gives. */
  readonly wasSampled: boolean;
}

/** `sourceIds` are the vessels that it draws from. */
export function leadUpTo(
  cellar: Cellar,
  placement: Placement,
  sourceIds: readonly number[] = [],
): LeadUp {
  const { day, earlier, later } = neighboursOf(cellar, placement);
  const vessels = new Set([placement.vesselId, ...sourceIds]);
  const related = (entries: readonly LedgerEntry[]): Operation[] =>
    entries
      .filter(({ position }) => position.day === placement.date)
      .map(({ operation }) => operation)
      .filter((operation) => vesselIdsOf(operation).some((id) => vessels.has(id)));
  const lots = cellarAfter(cellar, earlier, day).holdings.flatMap(({ vessel, lot }) => {
    if (!lot || !vessels.has(vessel.id)) return [];
    const { name, colour, price, composition, readings } = lot;
    const known: KnownLot = { name, colour, price, composition, analyteIds: [...readings.keys()] };
    return [[vessel.id, known] as const];
  });
  return {
    lots: Object.fromEntries(lots),
    earlier: related(earlier),
    later: related(later),
    laterGauges: [...vessels].flatMap(
      (id) =>
        later.find(({ operation }) => isGauging(operation) && operation.vesselId === id)
          ?.operation ?? [],
    ),
    wasSampled: sampledBefore(cellar, placement).length > 0,
  };
}
