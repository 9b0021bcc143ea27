import fc from 'fast-check';
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { PHASES } from './phases.ts';
import { Witness } from './witness.ts';

/** Each kill falls at a random moment of this many steps. */
const STEPS_AIMED_AT = 3;

/** Kills `victim`, a bundled script, `kills` times in one phase, and checks its folder after each. */
export async function killRun({ victim, phase, kills, seed }) {
  const root = mkdtempSync(join(tmpdir(), 'assemblage-kills-'));
  const witness = new Witness(PHASES[phase], join(root, 'witness'));
  const tally = { kills, inside: 0, rolledBack: 0, acknowledged: 0, faults: [] };
  try {
    const [, typical] = [1, 2, 3].map((n) => witness.step(n).milliseconds).sort((a, b) => a - b);
    const moments = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: kills });
    for (const [index, moment] of moments.entries()) {
      const folder = join(root, String(index));
      const delay = (moment / 1e6) * STEPS_AIMED_AT * typical;
      const acknowledged = await runUntilKilled([victim, phase, folder], delay);
      const journal = `${PHASES[phase].bookAt(folder, acknowledged)}-journal`;
      const left = readdirSync(folder, { recursive: true });
      tally.acknowledged += acknowledged;
      tally.inside += Number(left.some((name) => /(-journal|\.partial)$/.test(name)));
      // SQLite fills the first byte in just before it writes to the book itself.
      tally.rolledBack += Number(existsSync(journal) && readFileSync(journal)[0] > 0);
      try {
        witness.check(folder, acknowledged);
      } catch (error) {
        tally.faults.push(`${phase}, kill ${index + 1}: ${error.message}`);
      }
      rmSync(folder, { recursive: true });
    }
    return tally;
  } finally {
    witness.close();
    rmSync(root, { recursive: true, force: true });
  }
}

/** Gives the number of steps that it acknowledged. The delay runs from the first. */
async function runUntilKilled(args, milliseconds) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  let acknowledged = 0;
  child.stdout.on('data', (chunk) => (acknowledged += chunk.length));
  const closed = once(child, 'close');
  await Promise.race([once(child.stdout, 'data'), closed]);
  await setTimeout(milliseconds);
  child.kill('SIGKILL');
  const [, signal] = await closed;
  assert.equal(signal, 'SIGKILL', 'The process ended before it was killed');
  return acknowledged;
}
