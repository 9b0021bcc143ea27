import { copyFileSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { previewImport } from '../../../src/main/import/importer.ts';
import { listBackups } from '../../../src/main/store/file/backups.ts';
import { recallLayout, recallSheet } from '../../../src/main/store/records/layouts.ts';
import { FORMAT_5_BOOK, holding, L, scratchBookPath } from '../../support/book.ts';
import { requestOf } from '../../support/importing.ts';
import { pdfText } from '../../support/pdf.ts';
import { startSession } from './session.ts';

// The fixture stands for the books that users have: mend the code or add a migration, never it.
function openFixture() {
  const path = scratchBookPath();
  copyFileSync(FORMAT_5_BOOK, path);
  const session = startSession(path);
  session.clock.now = new Date('2026-12-21T12:00:00Z');
  return session;
}

it('gives back its cellar, and keeps a backup from before the upgrade', () => {
  const { books, path } = openFixture();
  const cellar = books.own().cellar();
  const lists = ['vessels', 'operations', 'results', 'orders', 'styles', 'varieties', 'origins'];
  expect(lists.map((list) => cellar[list].length)).toEqual([20, 24, 356, 6, 2, 10, 3]);
  // The first step of sheet 1 pumped 1,960 L, and left 5 L in the hoses.
  expect(holding(cellar, 'C15').volume).toBe((3800 - 1965) * L);
  expect(holding(cellar, 'C18').volume).toBe(1960 * L);
  expect(listBackups(path).filter(({ name }) => name.includes('migration'))).toHaveLength(1);
});

it('gives back its sheets and what they reserve, and prints every revision', async () => {
  const { call } = openFixture();
  expect(call('sheets.list')).toMatchObject([
    { number: 2, state: 'cancelled', orders: ['D-102'], isFlagged: false },
    { number: 1, state: 'started', orders: ['D-101'], revision: 2, done: 1, isFlagged: false },
  ]);
  expect(call('vessels.page', { id: 1 }).promised).toMatchObject({
    reserved: 5865 * L,
    sheets: [1],
  });
  for (const [sheet, revision, note] of [
    [1, 1, 'Cave fictive'],
    [1, 2, 'Cave fictive'],
    [2, 1, 'Fictional cellar'],
  ]) {
    const { file } = await call('sheets.save', { sheet, revision, copy: 'cellar' });
    expect(pdfText(file.bytes)).toContain(note);
  }
});

it('gives back its scenario, with its adjustments, plans and tasting notes', () => {
  const { name, steering, lastPlan, planning } = openFixture().call('scenarios.page', { id: 1 });
  expect(name).toBe('Winter blends');
  expect(planning.problem.targets.map(({ id }) => id)).toEqual(['D-102', 'D-103']);
  expect(lastPlan).toHaveLength(7);
  expect(steering).toMatchObject({
    adjustments: [
      { place: { wine: { name: 'D-102' }, tank: { name: 'C01' }, field: 'maxVolume' }, value: 900 },
      { kind: 'margin', margin: 0.1 },
    ],
    picked: { origin: 'alternative', transfers: lastPlan },
    notebook: { preferred: 0, variants: [{ notes: 'Rounder, with a longer finish' }] },
  });
});

it('gives back what was said about a column and a workbook', () => {
  const book = openFixture().books.own();
  const layout = JSON.stringify(['date', 'q7 (% vol)', 'tank']);
  expect(book.read((db) => recallLayout(db, 'analyses', layout))).toEqual([
    { heading: 'Q7 (% vol)', role: 'alcohol' },
  ]);
  const file = 'Tank,Date,Q7 (% vol)\nC01,2026-11-30,13.1';
  expect(previewImport(book, requestOf('analyses', file)).changes.items).toMatchObject([
    {
      subject: 'C01',
      effect: { code: 'resultAdded', params: { analyte: { en: 'Alcohol' }, value: 13.1 } },
    },
  ]);
  const workbook = { kind: 'stock', sheets: ['Notes', 'Stock'] };
  expect(book.read((db) => recallSheet(db, workbook))).toBe('Stock');
});

/** What a user would notice of a book: the order of its operations, and each vessel's wine. */
function stateOf({ entries, holdings, strayResults }) {
  const round = (figure) => Number(figure.toFixed(6));
  return {
    order: entries.map(({ operation }) => operation.id).join(' '),
    strayResults: strayResults.size,
    vessels: holdings.map(({ vessel, volume, lot }) => ({
      code: vessel.code,
      volume,
      details: lot && [lot.name, lot.colour, lot.price],
      composition: lot?.composition.map(({ variety, share }) => `${variety} ${round(share)}`) ?? [],
      levels: [...(lot?.readings ?? [])]
        .map(([id, { value, basis, date }]) => `${id} ${round(value)} ${basis} ${date}`)
        .sort(),
    })),
  };
}

// Random days of timed and untimed work, corrections, samples and dates in the future. The JSON is
// what the version that wrote the book made of it.
it('gives back a tangled history in the same order, with the same stock and levels', () => {
  const [path, fixture] = [scratchBookPath(), FORMAT_5_BOOK.replace('.sqlite', '-tangled')];
  copyFileSync(`${fixture}.sqlite`, path);
  const state = stateOf(startSession(path).books.own().cellar());
  expect(state).toEqual(JSON.parse(readFileSync(`${fixture}.json`, 'utf8')));
});
