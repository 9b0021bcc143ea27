import { Option } from 'commander';
import {
  DEFAULT_TIME_LIMIT,
  LP_ENGINES,
  type SolveOptions,
  solveOptionsSchema,
} from '../../../domain/plan/plan.ts';
import { type Problem, PROBLEM_LIMITS } from '../../../domain/problem/schema.ts';
import { readUserFile } from '../../files/read.ts';
import type { Backend } from '../backend.ts';
import { numberOption } from './program.ts';

/** The options of every command that searches. */
export interface SearchFlags {
  readonly timeLimit: number;
  readonly lp?: SolveOptions['engine'];
}

export function timeLimitOption(): Option {
  const advice = 'Give seconds, above 0 and up to 1000000.';
  return new Option('--time-limit <seconds>', 'stop with what has been found after this time')
    .argParser(numberOption(solveOptionsSchema.shape.timeLimit, advice))
    .default(DEFAULT_TIME_LIMIT);
}

export function engineOption(): Option {
  return new Option('--lp <engine>', 'the linear programming engine').choices(LP_ENGINES);
}

export async function readProblem(backend: Backend, file: string): Promise<Problem> {
  const bytes = await readUserFile(file, PROBLEM_LIMITS.megabytes);
  return backend.call('problem.read', { name: file, bytes });
}
