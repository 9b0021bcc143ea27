import { readFileSync } from 'node:fs';
import loadHighs from 'highs';
import { readProblem } from '../../src/domain/problem/parse.ts';
import { highsEngine } from '../../src/solver/lp/highs.ts';
import { simplexEngine } from '../../src/solver/lp/simplex/dual-simplex.ts';
import { tieredEngine } from '../../src/solver/lp/tiered.ts';
import { answer } from '../../src/solver/questions/answer.ts';
import { solve } from '../../src/solver/solve.ts';

export const highs = highsEngine(await loadHighs());
export const engine = tieredEngine(simplexEngine(), highs);

/** So long that no test depends on the machine's speed. */
const timeLimit = 1e5;

export const solved = (problem, settings = {}) =>
  solve(problem, { engine, timeLimit, ...settings });

export const asked = (problem, question, settings = {}) =>
  answer(problem, question, { engine, timeLimit, ...settings });

export const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

export function workedCase(name: string) {
  const file = new URL(`../fixtures/cases/${name}.json`, import.meta.url);
  return readProblem(readFileSync(file), name);
}
