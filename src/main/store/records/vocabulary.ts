import { missing } from '../../../domain/book/missing.ts';
import { nameKey } from '../../../domain/book/names.ts';
import type { ShareLimit } from '../../../domain/book/orders/profile.ts';
import { originsChangedBy, type OriginFacts } from '../../../domain/book/wines/origin-facts.ts';
import type { Origin, Variety } from '../../../domain/book/wines/vocabulary.ts';
import type { Trait } from '../../../domain/composition.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { deleteUnlessUsed, insertRow, sql, type Db } from '../sql.ts';

type Table = 'variety' | 'origin';

export function readVarieties(db: Db): Variety[] {
  return sql<Variety>(
    db,
    `SELECT variety.name, main.name AS synonymOf
     FROM variety LEFT JOIN variety main ON main.id = variety.synonym_of ORDER BY variety.key`,
  ).all();
}

export function readOrigins(db: Db): Origin[] {
  return sql<Origin>(
    db,
    `SELECT origin.name, larger.name AS within, origin.kind
     FROM origin LEFT JOIN origin larger ON larger.id = origin.within ORDER BY origin.key`,
  ).all();
}

function findName(db: Db, table: Table, name: string): number | undefined {
  return sql<{ id: number }>(db, `SELECT id FROM ${table} WHERE key = ?`).get(nameKey(name))?.id;
}

/** The id of a name in any case or accents. A new name is added, and so keeps its first spelling. */
export function nameId(db: Db, table: Table, name: string | null | undefined): number | null {
  if (name === null || name === undefined) return null;
  return findName(db, table, name) ?? insertRow(db, table, { name, key: nameKey(name) });
}

/** As a part of a lot and a limit on a share both store them. */
export function traitColumns(
  db: Db,
  { variety, vintage = null, origin }: Partial<Pick<ShareLimit, Trait>>,
): object {
  const varietyId = nameId(db, 'variety', variety);
  return { varietyId, vintage, originId: nameId(db, 'origin', origin) };
}

/** As `nameId`, and the name takes this spelling. */
function respell(db: Db, table: Table, name: string): number | null {
  const id = nameId(db, table, name);
  sql(db, `UPDATE ${table} SET name = ? WHERE id = ?`).run(name, id);
  return id;
}

/** Merges a variety into another, or parts it again. Lots keep the name they were given. */
export function saveVariety(db: Db, { name, synonymOf }: Variety): void {
  const id = respell(db, 'variety', name);
  const link = sql(db, 'UPDATE variety SET synonym_of = ? WHERE id = ?');
  link.run(null, id);
  const chosen = nameId(db, 'variety', synonymOf);
  if (chosen === null || chosen === id) return;
  const above = sql<{ id: number | null }>(db, 'SELECT synonym_of AS id FROM variety WHERE id = ?');
  const itsMain = above.get(chosen)?.id ?? chosen;
  // Merging a variety into one of its own synonyms makes that the main name.
  const main = itsMain === id ? chosen : itsMain;
  link.run(null, main);
  sql(db, 'UPDATE variety SET synonym_of = :main WHERE :id IN (id, synonym_of)').run({ main, id });
}

/** By the stored links alone: one name of a place may be put inside another, which parts them. */
function liesWithin(db: Db, inner: string, outer: string): boolean {
  const larger = new Map(readOrigins(db).map(({ name, within }) => [nameKey(name), within]));
  const around = new Set([nameKey(inner)]);
  for (const key of around) around.add(nameKey(larger.get(key) ?? key));
  return around.has(nameKey(outer));
}

/** With no `kind`, the origin keeps the one that it has. */
export function saveOrigin(
  db: Db,
  { name, within, kind }: Omit<Origin, 'kind'> & Partial<Origin>,
): void {
  if (within !== null && liesWithin(db, within, name)) {
    throw new Refusal({ code: 'origin.circular', params: { name, within } });
  }
  const id = respell(db, 'origin', name);
  sql(db, 'UPDATE origin SET within = ? WHERE id = ?').run(nameId(db, 'origin', within), id);
  if (kind !== undefined) sql(db, 'UPDATE origin SET kind = ? WHERE id = ?').run(kind, id);
}

export function saveOriginFacts(db: Db, name: string, facts: OriginFacts): void {
  for (const origin of originsChangedBy(facts, name, readOrigins(db))) saveOrigin(db, origin);
}

export function deleteOrigin(db: Db, name: string): void {
  const id = findName(db, 'origin', name) ?? missing('origin', name);
  deleteUnlessUsed('origin', name, () => sql(db, 'DELETE FROM origin WHERE id = ?').run(id));
}
