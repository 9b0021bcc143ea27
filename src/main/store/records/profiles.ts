import type { Profile, ProfileSpec, ShareLimit } from '../../../domain/book/orders/profile.ts';
import { insert, sql, type Db } from '../sql.ts';
import { useAnalyte } from './analytes.ts';
import { nameId } from './vocabulary.ts';

export function readProfile(db: Db, id: number): Profile {
  const hue = sql<Profile['hue']>(
    db,
    'SELECT min_hue AS min, max_hue AS max FROM profile WHERE id = ?',
  ).get(id);
  const specs = sql<ProfileSpec>(
    db,
    `SELECT analyte_id AS analyteId, min, max, desired, weight
     FROM profile_spec WHERE profile_id = ? ORDER BY position`,
  ).all(id);
  const shares = sql<ShareLimit>(
    db,
    `SELECT variety.name AS variety, vintage, origin.name AS origin, min, max FROM profile_share
     LEFT JOIN variety ON variety.id = variety_id LEFT JOIN origin ON origin.id = origin_id
     WHERE profile_id = ? ORDER BY position`,
  ).all(id);
  return { specs, hue: hue ?? { min: null, max: null }, shares };
}

export function addProfile(db: Db, { specs, hue, shares }: Profile): number {
  const id = insert(db, 'INSERT INTO profile (min_hue, max_hue) VALUES (:min, :max)', hue);
  for (const [position, spec] of specs.entries()) {
    useAnalyte(db, spec.analyteId);
    sql(
      db,
      `INSERT INTO profile_spec (profile_id, position, analyte_id, min, max, desired, weight)
       VALUES (:id, :position, :analyteId, :min, :max, :desired, :weight)`,
    ).run({ ...spec, id, position });
  }
  for (const [position, limit] of shares.entries()) {
    const varietyId = nameId(db, 'variety', limit.variety);
    const originId = nameId(db, 'origin', limit.origin);
    sql(
      db,
      `INSERT INTO profile_share (profile_id, position, variety_id, vintage, origin_id, min, max)
       VALUES (:id, :position, :varietyId, :vintage, :originId, :min, :max)`,
    ).run({ ...limit, id, position, varietyId, originId });
  }
  return id;
}

export function deleteProfile(db: Db, id: number): void {
  sql(db, 'DELETE FROM profile WHERE id = ?').run(id);
}
