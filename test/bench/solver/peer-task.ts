import { optimalityGap } from '../../../src/domain/plan/plan.ts';
import type { Problem } from '../../../src/domain/problem/schema.ts';
import { peerModelOf } from './peer-model/model.ts';

export interface PeerTask {
  /** In the LP format. */
  readonly model: string;
  readonly isLinear: boolean;
  readonly timeLimit: number;
  /** A peer stops at either gap. Together they are the gap of `optimal`. */
  readonly absoluteGap: number;
  readonly relativeGap: number;
}

export function peerTaskOf(problem: Problem, timeLimit: number): PeerTask {
  const lp = peerModelOf(problem);
  const gap = optimalityGap(problem.objective, 1);
  const relativeGap = problem.objective === 'cost' ? gap : 0;
  return { model: lp.text(), isLinear: lp.isLinear, timeLimit, absoluteGap: gap, relativeGap };
}
