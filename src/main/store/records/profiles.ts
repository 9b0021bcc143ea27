import type { Profile, ProfileSpec, ShareLimit } from '../../../domain/book/orders/profile.ts';
import { insertRow, sql, type Db } from '../sql.ts';
import { useAnalyte } from './analytes.ts';
import { traitColumns } from './vocabulary.ts';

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
  const profileId = insertRow(db, 'profile', { minHue: hue.min, maxHue: hue.max });
  for (const [position, { analyteId, min, max, desired, weight }] of specs.entries()) {
    useAnalyte(db, analyteId);
    insertRow(db, 'profile_spec', { profileId, position, analyteId, min, max, desired, weight });
  }
  for (const [position, limit] of shares.entries()) {
    const { min, max } = limit;
    insertRow(db, 'profile_share', { profileId, position, ...traitColumns(db, limit), min, max });
  }
  return profileId;
}

export function deleteProfile(db: Db, id: number): void {
  sql(db, 'DELETE FROM profile WHERE id = ?').run(id);
}
