import { checkVessel } from '../../../domain/book/checks.ts';
import type { Vessel, VesselDraft } from '../../../domain/book/ledger/vessel.ts';
import { missing } from '../../../domain/book/missing.ts';
import { codeKey } from '../../../domain/book/names.ts';
import { claimName, deleteUnlessUsed, saveRow, sql, type Db, type Flags } from '../sql.ts';

export function readVessels(db: Db): Vessel[] {
  return sql<Flags<Vessel, 'retired'>>(
    db,
    'SELECT id, code, kind, capacity, heel, retired, note FROM vessel ORDER BY id',
  )
    .all()
    .map((row) => ({ ...row, retired: row.retired === 1 }));
}

export function vesselCode(db: Db, id: number): string {
  const row = sql<{ code: string }>(db, 'SELECT code FROM vessel WHERE id = ?').get(id);
  return row?.code ?? missing('vessel', id);
}

/** Adds a vessel or, given its id, changes it. Codes are unique by `codeKey`. */
export function saveVessel(db: Db, vessel: VesselDraft, id?: number): number {
  checkVessel(vessel);
  if (id !== undefined) vesselCode(db, id);
  const { code, kind, capacity, heel, note } = vessel;
  const key = codeKey(code);
  claimName(db, 'vessel', { id, key, name: code });
  const retired = Number(vessel.retired);
  return saveRow(db, 'vessel', id, { code, key, kind, capacity, heel, retired, note });
}

/** Only a vessel that nothing refers to; one with a history is retired instead. */
export function deleteVessel(db: Db, id: number): void {
  deleteUnlessUsed('vessel', vesselCode(db, id), () => {
    sql(db, 'DELETE FROM vessel WHERE id = ?').run(id);
  });
}
