import { cpus, loadavg, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { killRun } from './kill-run.ts';
import { PHASES } from './phases.ts';

const { values } = parseArgs({
  options: { kills: { type: 'string', default: '1000' }, seed: { type: 'string', default: '1' } },
});
const [kills, seed] = [values.kills, values.seed].map(Number);
if (!(Number.isInteger(kills) && kills > 0 && Number.isInteger(seed))) {
  console.error('--kills takes a whole number above 0, and --seed a whole number.');
  process.exit(2);
}

const victim = join(import.meta.dirname, 'victim.mjs');
const phases = Object.keys(PHASES);
const tallies = {};
for (const [index, phase] of phases.entries()) {
  const share = Math.ceil((kills - index) / phases.length);
  console.log(`Killing ${share} times in the phase "${phase}"...`);
  const { faults, ...counts } = await killRun({ victim, phase, kills: share, seed: seed + index });
  for (const fault of faults) console.error(fault);
  tallies[phase] = { ...counts, faults: faults.length };
  if (faults.length > 0) process.exitCode = 1;
}
console.log(`${type()}, ${cpus()[0].model}, load ${loadavg()[2].toFixed(1)}, seed ${seed}`);
console.log('inside: left a journal or a temporary file. rolledBack: killed during a commit.');
console.table(tallies);
