import { checkProfile } from '../../../domain/book/checks.ts';
import { missing } from '../../../domain/book/missing.ts';
import { codeKey } from '../../../domain/book/names.ts';
import type { Style, StyleDraft } from '../../../domain/book/orders/profile.ts';
import { claimName, deleteUnlessUsed, saveRow, sql, type Db } from '../sql.ts';
import { addProfile, deleteProfile, readProfile } from './profiles.ts';

type Row = Omit<Style, 'profile'> & { profileId: number };

const SELECT = 'SELECT id, name, colour, profile_id AS profileId, note FROM style';

export function readStyles(db: Db): Style[] {
  return sql<Row>(db, `${SELECT} ORDER BY key`)
    .all()
    .map(({ profileId, ...style }) => ({ ...style, profile: readProfile(db, profileId) }));
}

export function styleRow(db: Db, id: number): Row {
  return sql<Row>(db, `${SELECT} WHERE id = ?`).get(id) ?? missing('style', id);
}

/** Adds a style or, given its id, changes it. */
export function saveStyle(
  db: Db,
  { name, colour, profile, note }: StyleDraft,
  id?: number,
): number {
  checkProfile(name, profile);
  const former = id === undefined ? undefined : styleRow(db, id);
  const key = codeKey(name);
  claimName(db, 'style', { id, key, name });
  const profileId = addProfile(db, profile);
  const savedId = saveRow(db, 'style', id, { name, key, colour, profileId, note });
  if (former) deleteProfile(db, former.profileId);
  return savedId;
}

export function deleteStyle(db: Db, id: number): void {
  const { name, profileId } = styleRow(db, id);
  deleteUnlessUsed('style', name, () => sql(db, 'DELETE FROM style WHERE id = ?').run(id));
  deleteProfile(db, profileId);
}
