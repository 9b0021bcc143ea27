import loadHighs from 'highs';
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
