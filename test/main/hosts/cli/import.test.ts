import Database from 'better-sqlite3';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scratchBookPath } from '../../../support/book.ts';
import { input, inputPath } from '../../../support/importing.ts';
import { run } from './command.ts';

const expected = JSON.parse(input('expected.json').toString());
const load = (name, kind, ...options) => run(['import', inputPath(name), '--as', kind, ...options]);

it('prints the results of a dry run, with no book', async () => {
  const name = 'lab-replicates.csv';
  const { rows, skipped } = JSON.parse(
    (await load(name, 'analyses', '--dry-run', '--json')).stdout,
  );
  expect(rows).toHaveLength(expected[name].rows.length);
  expect(rows).toEqual(expect.arrayContaining(expected[name].rows));
  expect(skipped).toContainEqual({ line: 6, reason: 'a deviation, which is not a result' });
});

it('refuses an ambiguous file with the option that settles it', async () => {
  const dryRun = (...options) =>
    load('lab-ambiguous-date.csv', 'analyses', '--dry-run', '--json', ...options);
  expect(await dryRun()).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/date\.csv, line 2[^]*--dates dmy/),
  });
  expect(JSON.parse((await dryRun('--dates', 'dmy')).stdout).rows[0].date).toBe('2026-04-03');
});

it('leaves no book after a refused import or a dry run, and a foreign file as it was', async () => {
  const db = scratchBookPath();
  expect((await load('cellar-lab.csv', 'analyses', '--db', db)).code).toBe(2);
  expect((await load('cellar-stock.csv', 'stock', '--db', db, '--dry-run')).code).toBe(0);
  expect(existsSync(db)).toBe(false);
  writeFileSync(db, 'Cuve;Volume');
  expect((await load('cellar-stock.csv', 'stock', '--db', db)).code).toBe(2);
  expect(readFileSync(db, 'utf8')).toBe('Cuve;Volume');
});

it('goes from three files to a plan that keeps the varietal claim', async () => {
  const db = scratchBookPath();
  for (const [name, kind] of [
    ['stock', 'stock'],
    ['lab', 'analyses'],
    ['orders', 'orders'],
  ]) {
    expect(await load(`cellar-${name}.csv`, kind, '--db', db)).toMatchObject({ code: 0 });
  }
  writeFileSync(`${db}.json`, (await run(['problem', '--db', db])).stdout);
  const { transfers } = JSON.parse((await run(['solve', `${db}.json`, '--json'])).stdout);
  const litres = (order, tanks = /./) =>
    transfers
      .filter(({ from, to }) => to === order && tanks.test(from))
      .reduce((sum, { volume }) => sum + volume, 0);
  expect(litres('2026-114')).toBeGreaterThanOrEqual(12_000);
  expect(litres('2026-115')).toBeGreaterThanOrEqual(17_000);
  expect(litres('2026-114', /C0[12]/) / litres('2026-114')).toBeGreaterThanOrEqual(0.85 - 1e-6);

  const { stdout } = await run(['solve', `${db}.json`, '--lang', 'fr']);
  expect(stdout).toContain('Titre alcoométrique (% vol)');
});

it('names the option by which a new book takes a file’s units, which then still works', async () => {
  const db = scratchBookPath();
  const file = `${db}.csv`;
  writeFileSync(file, 'Tank,Capacity (gal),Volume (gal),Cost per gal\nT1,500,400,8');
  const again = (...options) => run(['import', file, '--as', 'stock', '--db', db, ...options]);
  expect((await again()).stderr).toMatch(
    /US gallons and .* United States\. .* --adopt units,rules\.\n$/,
  );
  expect((await again('--adopt', 'units')).stderr).toMatch(/takes .* volumes in US gallons\.\n$/);
  const book = new Database(db, { readonly: true });
  expect(book.prepare('SELECT volume_unit FROM settings').pluck().get()).toBe('gal');
  book.close();
});

it('takes the answers about headings and decimal marks as options', async () => {
  const path = `${scratchBookPath()}.csv`;
  writeFileSync(path, 'Vat;Date;Ester;µg/L;Thiol (ng/L)\nV1;2026-05-04;1.250;3,125\n');
  const options = ['--split-headings', 'join', '--decimal', '.', '--decimal', 'Thiol (ng/L)=,'];
  const { stdout } = await run([
    'import',
    path,
    '--as',
    'analyses',
    '--dry-run',
    '--json',
    ...options,
  ]);
  expect(JSON.parse(stdout).rows.map(({ value }) => value)).toEqual([1.25, 3.125]);
});

it('tells the story of a stock file, and takes the options that it prints', async () => {
  const db = scratchBookPath();
  const bring = (rows, ...options) => {
    writeFileSync(`${db}.csv`, `Tank,Capacity (L),Volume (L),Lot\n${rows}`);
    return run(['import', `${db}.csv`, '--as', 'stock', '--db', db, ...options]);
  };
  const first = await bring('A,900,800,P1\nB,900,500,P2');
  expect(first.stdout).toContain('today, as the file gives no date');
  const options = ['--lists', 'whole', '--wine', 'C=A', '--date', '2026-01-05', '--json'];
  expect(JSON.parse((await bring('C,900,790,Q9', ...options)).stdout).story).toMatchObject({
    date: '2026-01-05',
    summary: 'A racked to C; 1 emptied',
  });
});
