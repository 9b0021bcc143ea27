import { problemShape } from '../domain/problem/schema.ts';
import type { LpEngine } from './lp/engine.ts';
import { solve } from './solve.ts';

const tank = (id: string, a: number, b: number): object => ({
  id,
  volume: 900,
  analysis: { a, b },
});
const wine = (id: string, a: number, b: number): object => ({
  id,
  volume: { min: 500, desired: 800, max: 900 },
  specs: { a: { min: 2, desired: a }, b: { desired: b } },
});

const REHEARSAL = {
  format: 1,
  minTransfer: 200,
  analytes: [{ id: 'a' }, { id: 'b' }],
  bases: [tank('1', 1, 8), tank('2', 9, 6), tank('3', 4, 1)],
  targets: [wine('X', 8, 7), wine('Y', 7, 5), wine('Z', 3, 7)],
};

/**
 * JavaScript is compiled as it is first used, which takes longer than solving a small problem.
 * Solving one as the process starts spares the first real search that wait.
 */
export async function warmUp(engine: LpEngine): Promise<void> {
  await solve(problemShape.parse(REHEARSAL), { engine, timeLimit: 0.2 });
}
