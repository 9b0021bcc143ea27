import { readFileSync } from 'node:fs';
import path from 'node:path';

export interface ProblemFile {
  name: string;
  text: string;
}

export function fixture(file: string): ProblemFile {
  const text = readFileSync(path.join(import.meta.dirname, '../fixtures', file), 'utf8');
  return { name: path.basename(file), text };
}

/** Each wine needs less of the oaked T2 than the pump can move. */
export function blockedByPump(): ProblemFile {
  const problem = JSON.parse(fixture('cases/preblend-beats-pump.json').text);
  return { name: 'blocked.json', text: JSON.stringify({ ...problem, preblends: [] }) };
}

/** The pump allows six tanks a wine. Any six make a plan; no search soon proves the best of 90. */
export function endlessProblem(): ProblemFile {
  let seed = 1;
  const level = () => 50 + (100 * (seed = (seed * 16807) % 2147483647)) / 2147483647;
  const analytes = Array.from({ length: 20 }, (_, index) => ({ id: `aroma ${index}` }));
  const byAnalyte = (value: () => unknown) =>
    Object.fromEntries(analytes.map(({ id }) => [id, value()]));
  const problem = {
    format: 1,
    name: 'Endless',
    minTransfer: 150,
    analytes,
    bases: Array.from({ length: 90 }, (_, index) => ({
      id: `T${index}`,
      volume: 5000,
      analysis: byAnalyte(level),
    })),
    targets: ['W1', 'W2'].map((id) => ({
      id,
      volume: { min: 1000, max: 1000 },
      specs: byAnalyte(() => ({ desired: 100 })),
    })),
  };
  return { name: 'endless.json', text: JSON.stringify(problem) };
}
