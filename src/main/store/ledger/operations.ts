import { checkOperation } from '../../../domain/book/checks.ts';
import {
  lotNameOf,
  type OperationDraft,
  type OperationVersion,
} from '../../../domain/book/ledger/operation.ts';
import type { Placement } from '../../../domain/book/ledger/position.ts';
import { missing } from '../../../domain/book/missing.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { orderReference } from '../records/orders.ts';
import { vesselCode } from '../records/vessels.ts';
import { traitColumns } from '../records/vocabulary.ts';
import { insertRow, sql, type Db } from '../sql.ts';
import { readVersions } from './operation-rows.ts';
import { placeOperation } from './positions.ts';

// None of these replays the ledger: `Book.change` does, once, before it commits.

interface Entering {
  /** By default, where the order of entry and the times put it. */
  readonly before?: Placement['before'];
  /** It is yet to be done, so it does not count. */
  readonly planned?: boolean;
}

interface Amendment extends Entering {
  readonly reason?: string;
  /** The version that the user was looking at. The change is refused if there is a later one. */
  readonly version?: number;
}

/** A number, and with it a place in the order of entry, for an operation that may come later. */
export function reserveOperation(db: Db): number {
  return insertRow(db, 'operation', { id: null });
}

export function addOperation(
  db: Db,
  operation: OperationDraft,
  id = reserveOperation(db),
  { before, planned = false }: Entering = {},
): number {
  placeOperation(db, id, { ...operation, before });
  writeVersion(db, operation, { id, version: 1, cancelled: planned, planned, reason: '' });
  return id;
}

/** Correcting a cancelled operation puts it back in force. */
export function correctOperation(
  db: Db,
  id: number,
  operation: OperationDraft,
  amendment: Amendment = {},
): void {
  const { version, planned: wasPlanned } = latestVersion(db, id, amendment);
  // A plan is entered in earnest only when it is done.
  const { before = wasPlanned ? null : undefined, planned = false, reason = '' } = amendment;
  placeOperation(db, id, { ...operation, before });
  writeVersion(db, operation, { id, version: version + 1, cancelled: planned, planned, reason });
}

export function cancelOperation(db: Db, id: number, amendment: Amendment = {}): void {
  const { operation, version } = latestVersion(db, id, amendment);
  const reason = amendment.reason ?? '';
  writeVersion(db, operation, {
    id,
    version: version + 1,
    cancelled: true,
    planned: false,
    reason,
  });
}

function latestVersion(db: Db, id: number, { version }: Amendment): OperationVersion {
  const latest = readVersions(db, id).at(-1) ?? missing('operation', id);
  if (version !== undefined && version !== latest.version) {
    throw new Refusal({ code: 'ledger.editedMeanwhile', params: { id } });
  }
  return latest;
}

function writeVersion(
  db: Db,
  operation: OperationDraft,
  stamp: Omit<OperationVersion, 'operation' | 'recordedAt'> & { id: number },
): void {
  checkOperation(operation, (id) => vesselCode(db, id));
  const { volume = null, lot, draws = [], colour, orderId = null, cleared = [] } = operation;
  if (orderId !== null) orderReference(db, orderId);
  if (stamp.version > 1) {
    sql(db, 'UPDATE operation_version SET superseded = 1 WHERE operation_id = ?').run(stamp.id);
  }
  const { kind, date, time, vesselId, note } = operation;
  const versionId = insertRow(db, 'operation_version', {
    operationId: stamp.id,
    version: stamp.version,
    cancelled: Number(stamp.cancelled),
    planned: Number(stamp.planned),
    recordedAt: new Date().toISOString(),
    reason: stamp.reason,
    ...{ kind, date, time, vesselId, note, volume, orderId },
    lotName: lotNameOf(operation),
    colour: lot?.colour ?? colour ?? null,
    price: lot?.price ?? null,
    cleared: cleared.join(' '),
  });
  for (const [position, { vesselId, volume, loss }] of draws.entries()) {
    insertRow(db, 'operation_draw', { versionId, position, vesselId, volume, loss });
  }
  for (const [position, { share, ...traits }] of lot?.composition.entries() ?? []) {
    insertRow(db, 'operation_part', { versionId, position, ...traitColumns(db, traits), share });
  }
}
