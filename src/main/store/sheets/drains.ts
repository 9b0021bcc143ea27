import { levelsDrained } from '../../../domain/cellar-work/recording/drains.ts';
import { stepNote } from '../../../domain/cellar-work/recording/step-record.ts';
import { readLedgerRecords } from '../book-records.ts';
import { kindIs } from '../ledger/operation-rows.ts';
import { readSettings } from '../records/settings.ts';
import { sql, type Db } from '../sql.ts';
import { setStep, type StepKey } from './sheets.ts';

interface Drain extends StepKey {
  readonly id: number;
  readonly vesselId: number;
  readonly date: string;
}

/** Those that a version after `:since` can have changed, by where it is or where it was. */
const DRAINS = `SELECT sheet_id AS sheet, revision, number AS step, operation_id AS id,
    vessel_id AS vesselId, checked_on AS date
  FROM sheet_step WHERE kind = 'drain' AND checked_on >= (
    SELECT min(iif(${kindIs(({ wine }) => wine === 'foundThere')}, '', date)) FROM operation_version
    WHERE operation_id IN (SELECT operation_id FROM operation_version WHERE id > :since))`;

/**
 * Makes an edit, then corrects the loss of each drain that was recorded with no volume, so that it
 * still empties its vessel. More than dregs is never written off unasked.
 */
export function withDrainsFollowing<Value>(db: Db, edit: () => Value): Value {
  const since = sql<number>(db, 'SELECT coalesce(max(id), 0) FROM operation_version').pluck().get();
  const value = edit();
  const drains = sql<Drain>(db, DRAINS).all({ since });
  if (drains.length === 0) return value;

  const { volumeUnit, language } = readSettings(db);
  const records = readLedgerRecords(db);
  const inForce = new Map(records.operations.map((operation) => [operation.id, operation]));
  const losses = drains.map(({ id, date, vesselId, ...key }) => {
    const note = stepNote(language ?? 'en', key);
    const none = { id, kind: 'loss', date, time: null, vesselId, volume: 0, note } as const;
    const former = inForce.get(id);
    return { key, loss: former?.kind === 'loss' ? former : none };
  });
  const levels = levelsDrained(
    records,
    losses.map(({ loss }) => loss),
    volumeUnit,
  );
  for (const { key, loss } of losses) {
    const volume = levels.get(loss.id) ?? loss.volume;
    if (volume === loss.volume) continue;
    setStep(db, key, { operation: volume > 0 ? { ...loss, volume } : null, checkedOn: loss.date });
  }
  return value;
}
