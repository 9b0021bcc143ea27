import Database from 'better-sqlite3';
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createDemo } from '../../../../src/main/store/demo.ts';
import { today } from '../../../../src/main/today.ts';
import { scratchBookPath } from '../../../support/book.ts';
import { scratchFolder } from '../../../support/hosts.ts';
import { inputPath } from '../../../support/importing.ts';
import { run } from './command.ts';

const importStock = (db, ...options) => [
  ...['import', inputPath('cellar-stock.csv'), '--as', 'stock', '--db', db],
  ...options,
];

function demoBook() {
  const db = scratchBookPath();
  writeFileSync(db, createDemo(today(), 'en').bytes());
  return db;
}

describe.skipIf(process.platform === 'win32')('output to a file', () => {
  /** No file may pass 512 bytes, so a longer write is cut short as on a disk that fills. */
  const FILLING = 'ulimit -f 1; exec "$@" > out';

  it.each([
    ['problem', () => ['problem', '--db', demoBook()]],
    ['stock', () => ['stock', '--json', '--db', demoBook()]],
    ['import', () => importStock(scratchBookPath(), '--dry-run', '--json')],
    ['--help', () => ['--help']],
  ])('that %s could only half write is a failure', async (_, args) => {
    const cwd = scratchFolder();
    const { code, stderr } = await run(args(), { cwd, shell: FILLING });
    expect(readFileSync(join(cwd, 'out'))).toHaveLength(512);
    expect(stderr).toMatch(/incomplete.*the disk is full/);
    expect(code).toBe(2);
  });

  it('is the same as to a pipe', async () => {
    const [cwd, args] = [scratchFolder(), ['problem', '--db', demoBook()]];
    expect((await run(args, { cwd, shell: 'exec "$@" > out' })).code).toBe(0);
    expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe((await run(args)).stdout);
  });
});

it('imports nothing in the place of a missing book, and gives the ways out', async () => {
  const db = scratchBookPath();
  await run(importStock(db));
  rmSync(db);
  const backups = readdirSync(`${db}.backups`);
  for (const options of [[], ['--dry-run']]) {
    const { code, stderr } = await run(importStock(db, ...options));
    expect(code).toBe(2);
    expect(stderr).toContain('has been moved or deleted');
    expect(stderr).toContain(backups[0]);
    expect(stderr).toContain('assemblage serve --db');
  }
  expect(existsSync(db)).toBe(false);
  expect(readdirSync(`${db}.backups`)).toEqual(backups);
});

it('says when a backup fails, and whether the import stands', async () => {
  const db = scratchBookPath();
  writeFileSync(`${db}.backups`, 'in the way');
  expect(await run(importStock(db))).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(
      /^Your changes are saved, but the automatic backup failed.*\n.*--adopt.*\n$/,
    ),
  });
  expect(
    await run(['import', inputPath('cellar-lab.csv'), '--as', 'analyses', '--db', db]),
  ).toMatchObject({ code: 2, stderr: expect.stringMatching(/^Nothing was imported[^]*backup/) });
});

it('reads a read-only book, and sees a broken constraint in one', async ({ skip }) => {
  const [sound, damaged] = [demoBook(), demoBook()];
  new Database(damaged)
    .exec('PRAGMA ignore_check_constraints = ON; UPDATE vessel SET heel = -1')
    .close();
  for (const db of [sound, damaged]) chmodSync(db, 0o444);
  // The administrator may write to any file, until that power is given up.
  const shell = process.getuid?.() === 0 ? 'exec unshare --user "$@"' : undefined;
  skip((await run(['--version'], { shell })).code !== 0, 'it needs Linux’s user namespaces');
  expect((await run(['stock', '--db', sound], { shell })).code).toBe(0);
  expect((await run(['stock', '--db', damaged], { shell })).stderr).toContain('is damaged');
});

it('says that a disk is read-only, whatever is to be written there', async ({ skip }) => {
  const disk = scratchFolder();
  const [book, backedUp] = ['book', 'backed-up'].map((name) => join(disk, name));
  for (const db of [book, backedUp]) copyFileSync(demoBook(), db);
  mkdirSync(`${backedUp}.backups`);
  // The mount is the command's own, and ends with it.
  const shell = `exec unshare -rm sh -c 'mount --bind -o ro "$0" "$0" && exec "$@"' ${disk} "$@"`;
  skip((await run(['stock', '--db', book], { shell })).code !== 0, 'it needs Linux’s namespaces');
  for (const db of [join(disk, 'new'), join(disk, 'new/folder/book'), book, backedUp]) {
    expect(await run(importStock(db), { shell }), db).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/read-only.*Unlock the disk/),
    });
  }
});

it('warns once of a book in a synced folder, and leaves its output as it is', async () => {
  const db = join(scratchFolder(), 'Dropbox', 'cellar.sqlite');
  const home = scratchFolder();
  const env = { HOME: home, XDG_CONFIG_HOME: home, APPDATA: home };
  const { code, stdout, stderr } = await run(importStock(db, '--json'), { env });
  expect([code, typeof JSON.parse(stdout)]).toEqual([0, 'object']);
  expect(stderr).toMatch(
    /^Your book is in a folder that Dropbox syncs.*saved copies.*\n.*--adopt.*\n$/,
  );
  expect((await run(['stock', '--db', db], { env })).stderr).toBe('');
  expect((await run(['stock', '--db', db, '--lang', 'fr'])).stderr).toContain('par Dropbox');
});
