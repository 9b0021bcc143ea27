import { readFileSync } from 'node:fs';
import loadHighs from 'highs';
import { readProblem } from '../../src/domain/problem/parse.ts';
import { highsEngine } from '../../src/solver/lp/highs.ts';
import { answer } from '../../src/solver/questions/answer.ts';
import { solve } from '../../src/solver/solve.ts';

export const highs = highsEngine(await loadHighs());

/** So long that no test depends on the machine's speed. */
const timeLimit = 1e5;

export const solved = (problem, settings = {}) =>
  solve(problem, { engine: highs, timeLimit, ...settings });

export const asked = (problem, question, settings = {}) =>
  answer(problem, question, { engine: highs, timeLimit, ...settings });

export const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

export function workedCase(name: string) {
  const file = new URL(`../fixtures/cases/${name}.json`, import.meta.url);
  return readProblem(readFileSync(file), name);
}
