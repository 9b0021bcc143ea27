import type { Cellar } from '../cellar.ts';
import type { Movement } from '../ledger/ledger.ts';
import { type Operation, type OperationVersion, vesselIdsOf } from '../ledger/operation.ts';
import { comparePositions, positionOf } from '../ledger/position.ts';

/** An operation in its latest version, whose number is to be passed with a correction. */
export interface HistoryLine extends Omit<OperationVersion, 'recordedAt' | 'reason'> {
  /** None if it is cancelled. */
  readonly movements: readonly Movement[];
  /** All its versions, oldest first, if it was ever amended. */
  readonly versions: readonly OperationVersion[];
}

/** Latest first. For one vessel, every operation that names it or once did. */
export function historyOf(
  cellar: Cellar,
  amended: readonly OperationVersion[],
  vesselId?: number,
): HistoryLine[] {
  const versionsOf = Map.groupBy(amended, ({ operation }) => operation.id);
  const cancelled = [...versionsOf.values()].flatMap((versions) => {
    const latest = versions.at(-1);
    if (!latest?.cancelled) return [];
    const { operation } = latest;
    return [{ operation, position: positionOf(operation, cellar.positions), movements: [] }];
  });
  const concerns = ({ operation }: { operation: Operation }): boolean =>
    vesselId === undefined || vesselIdsOf(operation).includes(vesselId);
  return [...cellar.entries, ...cancelled]
    .filter((entry) => concerns(entry) || versionsOf.get(entry.operation.id)?.some(concerns))
    .sort((a, b) => comparePositions(a.position, b.position))
    .reverse()
    .map(({ operation, movements }) => {
      const versions = versionsOf.get(operation.id) ?? [];
      const { version = 1, cancelled = false, planned = false } = versions.at(-1) ?? {};
      return { operation, cancelled, planned, version, movements, versions };
    });
}
