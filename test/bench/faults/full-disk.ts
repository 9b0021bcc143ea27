import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../../../src/domain/failures/failure.ts';
import { writeAtomically } from '../../../src/main/files/write.ts';
import { contentsOf } from './contents.ts';
import { PHASES } from './phases.ts';
import { Witness } from './witness.ts';

// Runs each phase on a small disk with more and more room, until it succeeds, and prints the
// failures met on the way. Each must leave the book as it was, and give way once there is room.
const [disk, elsewhere] = process.argv.slice(2);
const { blocks, bsize } = statfsSync(disk);
assert.ok(blocks * bsize < 20e6, 'This fills the disk, so it must be a small one of its own');

async function failureWithRoom(bytes, work) {
  const filler = join(disk, 'filler');
  writeFileSync(filler, Buffer.alloc(statfsSync(disk).bavail * bsize - bytes));
  try {
    await work();
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const left = readdirSync(disk, { recursive: true }).filter((name) => name.includes('.partial'));
    assert.deepEqual(left, []);
    return error.failure;
  } finally {
    rmSync(filler);
  }
}

async function failuresOf(name, phase) {
  const witness = new Witness(phase, join(elsewhere, name));
  const { before, after } = witness.step(0);
  const codes = new Set();
  for (let pages = 0, failure = true; failure; pages = Math.ceil(1.6 * pages + 1)) {
    const folder = join(disk, name);
    const { books, step } = phase.begin(folder);
    failure = await failureWithRoom(pages * bsize, () => step(0));
    if (failure) {
      codes.add(failure.code);
      assert.equal(contentsOf(phase.bookAt(folder, 0)), before);
      step(0);
    }
    assert.equal(contentsOf(phase.bookAt(folder, 0)), after);
    witness.check(folder, 1);
    books?.close();
    rmSync(folder, { recursive: true });
  }
  witness.close();
  return [...codes].sort();
}

async function failureOfExport() {
  const path = join(disk, 'export', 'stock.csv');
  mkdirSync(join(disk, 'export'));
  writeFileSync(path, 'old');
  const failure = await failureWithRoom(bsize, () => writeAtomically(path, Buffer.alloc(1e5)));
  assert.equal(readFileSync(path, 'utf8'), 'old');
  return failure?.params.obstacle;
}

const met = { export: await failureOfExport() };
for (const [name, phase] of Object.entries(PHASES)) met[name] = await failuresOf(name, phase);
console.log(JSON.stringify(met));
