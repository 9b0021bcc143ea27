import Database from 'better-sqlite3';
import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';

const known = new Map();

/**
 * A digest of the format, schema and rows of a book at rest, which must pass SQLite's full check.
 * It reads the file's bytes alone, so it cannot lean on a journal or on the code under test.
 */
export function contentsOf(path) {
  const bytes = readFileSync(path);
  const key = hash('sha1', bytes);
  if (!known.has(key)) known.set(key, digest(bytes, path));
  return known.get(key);
}

function digest(bytes, path) {
  const db = new Database(bytes);
  try {
    assert.equal(db.pragma('integrity_check', { simple: true }), 'ok', `${path} is damaged`);
    const schema = db.prepare('SELECT type, name, sql FROM sqlite_schema ORDER BY name').all();
    const tables = schema.filter(({ type }) => type === 'table');
    const rows = tables.map(({ name }) =>
      db
        .prepare(`SELECT * FROM ${name}`)
        .all()
        // The moment of entry differs from run to run.
        .map((row) => JSON.stringify({ ...row, recorded_at: undefined }))
        .sort(),
    );
    return hash('sha1', JSON.stringify([db.pragma('user_version'), schema, rows]));
  } finally {
    db.close();
  }
}
