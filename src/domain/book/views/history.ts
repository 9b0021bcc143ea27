import type { Cellar } from '../cellar.ts';
import type { Movement } from '../ledger.ts';
import {
  compareOperations,
  type Operation,
  type OperationVersion,
  vesselIdsOf,
} from '../operation.ts';

export interface HistoryLine {
  /** As it now stands, or as it stood when it was cancelled. */
  readonly operation: Operation;
  readonly cancelled: boolean;
  /** The number of its latest version, to pass with a correction. */
  readonly version: number;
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
    return latest?.cancelled ? [{ operation: latest.operation, movements: [] }] : [];
  });
  const concerns = ({ operation }: { operation: Operation }): boolean =>
    vesselId === undefined || vesselIdsOf(operation).includes(vesselId);
  return [...cellar.entries, ...cancelled]
    .filter((entry) => concerns(entry) || versionsOf.get(entry.operation.id)?.some(concerns))
    .sort((a, b) => compareOperations(a.operation, b.operation))
    .reverse()
    .map(({ operation, movements }) => {
      const versions = versionsOf.get(operation.id) ?? [];
      const { version = 1, cancelled = false } = versions.at(-1) ?? {};
      return { operation, cancelled, version, movements, versions };
    });
}
