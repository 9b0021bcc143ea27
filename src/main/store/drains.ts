import { replayLedger } from '../../domain/book/ledger.ts';
import type { Operation } from '../../domain/book/operation.ts';
import { isDregs } from '../../domain/sheet/recording.ts';
import { readVersions } from './operation-rows.ts';
import { readLedgerRecords } from './records.ts';
import { readSettings } from './settings.ts';
import { setStep, type StepKey } from './sheets.ts';
import { type Db, sql } from './sql.ts';

interface Drain extends StepKey {
  readonly id: number;
  readonly vesselId: number;
  readonly date: string;
}

/** Those that a version after `:since` can have changed, by where it is or where it was. */
const DRAINS = `SELECT sheet_id AS sheet, revision, number AS step, operation_id AS id,
    vessel_id AS vesselId, checked_on AS date
  FROM sheet_step WHERE kind = 'drain' AND checked_on >= (
    SELECT min(iif(kind = 'opening', '', date)) FROM operation_version
    WHERE operation_id IN (SELECT operation_id FROM operation_version WHERE id > :since))`;

/**
 * Makes an edit, then corrects the loss of each drain that was recorded with no volume, so that it
 * still empties its vessel. More than dregs is never written off unasked.
 */
export function withDrainsFollowing<Value>(db: Db, edit: () => Value): Value {
  const since = sql<number>(db, 'SELECT coalesce(max(id), 0) FROM operation_version').pluck().get();
  const value = edit();
  let drains = sql<Drain>(db, DRAINS).all({ since });
  if (drains.length === 0) return value;

  const records = readLedgerRecords(db);
  const { vessels, operations } = records;
  const inForce = new Map(operations.map((operation) => [operation.id, operation]));
  const lossOf = ({ id, date, vesselId }: Drain): Operation =>
    inForce.get(id) ?? { id, kind: 'loss', date, time: null, vesselId, volume: 0, note: '' };
  for (;;) {
    const emptying = drains.map(
      (drain) => ({ ...lossOf(drain), kind: 'gauge', volume: 0 }) as const,
    );
    const history = new Map([...inForce, ...emptying.map((one) => [one.id, one] as const)]);
    const entries = replayLedger(
      { ...records, operations: [...history.values()] },
      readSettings(db).volumeUnit,
    );
    const found = new Map(entries.map((one) => [one.operation.id, one.movements[0]?.before ?? 0]));
    const following = drains.filter((drain) => {
      const vessel = vessels.find(({ id }) => id === drain.vesselId);
      return vessel && isDregs(found.get(drain.id) ?? 0, vessel, volumeOf(lossOf(drain)));
    });
    if (following.length < drains.length) {
      drains = following;
      continue;
    }
    for (const drain of drains) {
      const [former, volume] = [lossOf(drain), found.get(drain.id) ?? 0];
      if (volume === volumeOf(former)) continue;
      const { date, time, vesselId } = former;
      const note = readVersions(db, drain.id).at(-1)?.operation.note ?? '';
      const loss = { kind: 'loss', date, time, vesselId, note, volume } as const;
      setStep(db, drain, { operation: volume > 0 ? loss : null, checkedOn: date });
    }
    return value;
  }
}

const volumeOf = (operation: Operation): number => ('volume' in operation ? operation.volume : 0);
