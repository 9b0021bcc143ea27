import { writeSync } from 'node:fs';
import { PHASES } from './phases.ts';

// Repeats a phase's step until it is killed, and acknowledges each with one byte.
const [phase, folder] = process.argv.slice(2);
const MOST_STEPS = 200;
const { step } = PHASES[phase].begin(folder);
for (let number = 0; number < MOST_STEPS; number++) {
  step(number);
  writeSync(1, '.');
}
