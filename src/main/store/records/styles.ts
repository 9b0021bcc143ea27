import { checkProfile } from '../../../domain/book/checks.ts';
import { missing } from '../../../domain/book/missing.ts';
import { codeKey } from '../../../domain/book/names.ts';
import type { Style, StyleDraft } from '../../../domain/book/orders/profile.ts';
import { claimName, deleteUnlessUsed, sql, type Db } from '../sql.ts';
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
export function saveStyle(db: Db, style: StyleDraft, id?: number): number {
  checkProfile(style.name, style.profile);
  const former = id === undefined ? undefined : styleRow(db, id);
  const key = codeKey(style.name);
  claimName(db, 'style', { id, key, name: style.name });
  const { lastInsertRowid } = sql(
    db,
    `INSERT INTO style (id, name, key, colour, profile_id, note)
     VALUES (:id, :name, :key, :colour, :profileId, :note)
     ON CONFLICT (id) DO UPDATE SET name = :name, key = :key, colour = :colour,
       profile_id = :profileId, note = :note`,
  ).run({ ...style, id: id ?? null, key, profileId: addProfile(db, style.profile) });
  if (former) deleteProfile(db, former.profileId);
  return id ?? Number(lastInsertRowid);
}

export function deleteStyle(db: Db, id: number): void {
  const { name, profileId } = styleRow(db, id);
  deleteUnlessUsed('style', name, () => sql(db, 'DELETE FROM style WHERE id = ?').run(id));
  deleteProfile(db, profileId);
}
