import { replayLedger, type LedgerRecords } from '../../book/ledger/ledger.ts';
import type { Operation } from '../../book/ledger/operation.ts';
import { Refusal } from '../../failures/failure.ts';
import type { Millilitres, VolumeUnit } from '../../units.ts';
import type { SheetVessel } from '../sheet/steps.ts';

type Loss = Extract<Operation, { kind: 'loss' }>;

/** Of a vessel's capacity: how much more than expected a drain with no volume may write off. */
const DREGS_LEEWAY = 0.02;

export function isDregs(
  level: Millilitres,
  { capacity, heel }: Pick<SheetVessel, 'capacity' | 'heel'>,
  expected: Millilitres,
): boolean {
  return level <= Math.max(expected, heel) + DREGS_LEEWAY * capacity;
}

/** By operation id: what each loss must be to empty its vessel, for those that find only dregs. */
export function levelsDrained(
  records: LedgerRecords,
  losses: readonly Loss[],
  unit: VolumeUnit,
): Map<number, Millilitres> {
  const emptying = losses.map((loss) => ({ ...loss, kind: 'gauge', volume: 0 }) as const);
  const drained = levelsBefore(records, emptying, unit);
  // Later work may count on wine that is too much to drain, and then only the book as it is holds.
  const found = drained ?? levelsBefore(records, losses, unit);
  const following = losses.filter(({ id, vesselId, volume }) => {
    const vessel = records.vessels.find((one) => one.id === vesselId);
    return vessel && isDregs(found?.get(id) ?? 0, vessel, volume);
  });
  if (following.length < losses.length) return levelsDrained(records, following, unit);
  return drained ?? new Map<number, Millilitres>();
}

/** `undefined` if the ledger does not hold with these in place of the operations of their ids. */
function levelsBefore(
  records: LedgerRecords,
  replacements: readonly Operation[],
  unit: VolumeUnit,
): Map<number, Millilitres> | undefined {
  const ids = new Set(replacements.map(({ id }) => id));
  const operations = [...records.operations.filter(({ id }) => !ids.has(id)), ...replacements];
  try {
    return new Map(
      replayLedger({ ...records, operations }, unit)
        .filter(({ operation }) => ids.has(operation.id))
        .map(({ operation, movements }) => [operation.id, movements[0]?.before ?? 0]),
    );
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
