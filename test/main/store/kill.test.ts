import fc from 'fast-check';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Book } from '../../../src/main/store/book.ts';
import { backupsFolder, listBackups } from '../../../src/main/store/file/backups.ts';
import { readVersions } from '../../../src/main/store/ledger/operation-rows.ts';
import { addOperation } from '../../../src/main/store/ledger/operations.ts';
import { saveVessel } from '../../../src/main/store/records/vessels.ts';
import { killRun } from '../../bench/faults/kill-run.ts';
import { PHASES } from '../../bench/faults/phases.ts';
import { L, opening, scratchBookPath, tank } from '../../support/book.ts';
import { bundle } from '../../support/bundle.ts';

const TANKS = 20;
let bundled;

beforeAll(async () => {
  bundled = await bundle('main/store/writing-process', 'bench/faults/victim');
});

afterAll(() => bundled.remove());

it.each(Object.keys(PHASES))('loses nothing when killed during a %s', async (phase) => {
  const tally = await killRun({ victim: bundled.pathOf('victim'), phase, kills: 3, seed: 8 });
  expect(tally.faults).toEqual([]);
  expect(tally.acknowledged).toBeGreaterThanOrEqual(3);
});

function stockedPath() {
  const path = scratchBookPath();
  const book = Book.open(path, { create: true });
  book.change((db) => {
    for (let index = 0; index < TANKS; index++) {
      addOperation(db, opening(saveVessel(db, tank(`T${index}`)), 1));
    }
  });
  book.close();
  return path;
}

/** The volumes that the process reported as saved, before it was killed. */
async function writeUntilKilled(path, way, milliseconds) {
  const child = spawn(process.execPath, [bundled.pathOf('writing-process'), path, way]);
  let printed = '';
  child.stdout.on('data', (chunk) => (printed += chunk));
  const closed = once(child, 'close');
  await Promise.race([once(child.stdout, 'data'), closed]);
  await setTimeout(milliseconds);
  child.kill('SIGKILL');
  await closed;
  return printed.split('\n').filter(Boolean).map(Number);
}

/** Every tank has had the same changes, each with its record. Gives their one volume. */
function expectWhole(path) {
  const book = Book.open(path);
  const { holdings, operations } = book.cellar();
  const records = book.read((db) => operations.flatMap(({ id }) => readVersions(db, id)).length);
  book.close();
  const { volume } = holdings[0];
  expect(holdings.map((holding) => holding.volume)).toEqual(Array(TANKS).fill(volume));
  expect(records).toBe(TANKS * (volume - L + 1));
  return volume;
}

it('keeps all of each import or none, and whole backups, when killed at any moment', async () => {
  const path = stockedPath();
  for (const delay of fc.sample(fc.noBias(fc.nat(80)), { seed: 3, numRuns: 4 })) {
    const reported = await writeUntilKilled(path, 'import', delay);
    expect([0, 1]).toContain(expectWhole(path) - reported.at(-1));
  }
  for (const { name } of listBackups(path)) expectWhole(join(backupsFolder(path), name));
});

it('loses no correction when two processes write at once', async () => {
  const path = stockedPath();
  const reported = (
    await Promise.all([400, 400].map((ms) => writeUntilKilled(path, 'correction', ms)))
  ).flat();
  expect(new Set(reported).size).toBe(reported.length);
  expect([0, 1, 2]).toContain(expectWhole(path) - L - reported.length);
});
