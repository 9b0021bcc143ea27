import Database from 'better-sqlite3';
import { copyFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DEFAULT_LABEL_RULES } from '../../../src/domain/book/orders/label-rules.ts';
import { Book } from '../../../src/main/store/book.ts';
import { FORMAT_5_BOOK, FORMAT_6_BOOK, scratchBookPath } from '../../support/book.ts';

/** The presets as those formats supplied them, in the order of their columns. */
const FORMER = {
  eu: [0.85, 0, 1, 1, 0.85, 0.85, 0.85, 1, 0.5, null, null, 150, 200, 5, 50, 1, 1, 0],
  us: [0.75, 1, 1, 0, 0.85, 0.95, 0.75, 0.85, 1.5, 14, 1, null, null, null, 0, 1, 1, 1],
  au: [0.85, 0, 0.85, 0, 0.85, 0.85, 0.85, 0.85, null, null, null, null, null, null, 0, 1, 1, 1],
};
const EDITED_ACIDITY = { redVolatileAcidity: 1, otherVolatileAcidity: 1 };

describe.each([
  [5, FORMAT_5_BOOK],
  [6, FORMAT_6_BOOK],
])('a book of format %i', (_, fixture) => {
  it.each([
    ['eu', 'origin_share = 0.9', { originShare: 0.9 }],
    ['us', 'red_so2 = 200, variety_share = 0.9', { redSo2: 200, varietyShare: 0.9 }],
    ['au', 'other_so2 = 220, sweet_from = 40', { otherSo2: 220, sweetFrom: 40 }],
    ['au', 'other_so2 = 300', { otherSo2: 300, sweetSo2Allowance: 0 }],
  ])('keeps the %s edit %s, and has every other rule corrected', (preset, edit, kept) => {
    const path = scratchBookPath();
    copyFileSync(fixture, path);
    const db = new Database(path);
    db.exec('DELETE FROM label_rules');
    db.prepare(`INSERT INTO label_rules VALUES (?${', ?'.repeat(18)})`).run(
      preset,
      ...FORMER[preset],
    );
    db.exec(`UPDATE label_rules SET ${edit}`).close();

    const book = Book.open(path);
    expect(book.cellar().labelRules).toEqual({
      ...DEFAULT_LABEL_RULES,
      [preset]: { ...DEFAULT_LABEL_RULES[preset], ...EDITED_ACIDITY, ...kept },
    });
    book.close();
  });
});
