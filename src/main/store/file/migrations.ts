import type { Db } from '../sql.ts';

const files = import.meta.glob<string>('../../../../db/*.sql', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** A book of format N has had the first N of these. A released one is never edited. */
export const MIGRATIONS: readonly string[] = Object.entries(files)
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(([, text]) => text);

/** `ASMB`, in the header of every book. */
export const APPLICATION_ID = 0x41534d42;

export function formatOf(db: Db): number {
  return Number(db.pragma('user_version', { simple: true }));
}

/** All the pending migrations and the format number commit together, or not at all. */
export function migrate(db: Db, migrations: readonly string[]): void {
  db.transaction(() => {
    // Read under the lock, since another process may have just done the same.
    const pending = migrations.slice(formatOf(db));
    if (pending.length === 0) return;
    for (const migration of pending) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}
