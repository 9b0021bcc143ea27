import { expect, test } from 'vitest';
import { cellarProblem, tinyProblem } from '../../support/problems.ts';
import { seeds } from '../../support/solving.ts';
import { runHighsMip } from './highs-mip.ts';
import { runOwnSolver } from './own-solver.ts';
import { peerTaskOf } from './peer-task.ts';
import { disagreementsOf, summaryOf } from './result.ts';

const NO_LIMIT = 1e5;

test("the peers' model gives our optimum through HiGHS's MIP solver", async () => {
  const problems = [
    ...seeds(60).map((seed) => tinyProblem(seed)),
    cellarProblem({ wines: 2, tanks: 6, objective: 'cost', rules: true }),
  ];
  const kinds = new Set();
  for (const problem of problems) {
    const task = peerTaskOf(problem, NO_LIMIT);
    if (!task.isLinear) continue;
    const [own, peer] = [await runOwnSolver(problem, NO_LIMIT), runHighsMip(task)];
    // Two closed gaps that overlap hold the same optimum.
    expect([own.isProved, peer.isProved]).toEqual([true, true]);
    expect(disagreementsOf(own, peer)).toEqual([]);
    kinds.add(`${problem.objective} ${own.status}`);
  }
  expect(kinds).toEqual(
    new Set(['cost optimal', 'cost infeasible', 'profile optimal', 'profile infeasible']),
  );
});

test("a plan under the other solver's bound is a disagreement", () => {
  const result = (bound, objective) => ({ bound, objective, isProved: true, seconds: 1 });
  const [noPlanExists, nothingKnown] = [result(Infinity, Infinity), result(-Infinity, Infinity)];
  expect(disagreementsOf(result(2, 3), result(0, 1))).toEqual(['our bound 2 is above its plan 1']);
  expect(disagreementsOf(result(0, 1), result(2, 3))).toEqual(['our plan 1 is under its bound 2']);
  expect(disagreementsOf(noPlanExists, result(0, 1))).toHaveLength(1);
  expect(disagreementsOf(noPlanExists, nothingKnown)).toEqual([]);
  expect(disagreementsOf(result(1, 1), result(0, 1 - 1e-7))).toEqual([]);
});

test('speed ratios are summed up by their geometric mean and their least', () => {
  const result = (seconds, isProved = true) => ({ seconds, isProved, objective: 0, bound: 0 });
  const pairs = [
    { own: result(1), peer: result(2) },
    { own: result(2), peer: result(16, false) },
  ];
  expect(summaryOf(pairs)).toEqual({
    meanRatio: expect.closeTo(4),
    leastRatio: 2,
    ownSeconds: 3,
    peerSeconds: 18,
    ownStopped: 0,
    peerStopped: 1,
  });
});
