import { expect, test } from 'vitest';
import { assess } from '../../../src/domain/plan/assess.ts';
import {
  leftToDraw,
  sourcesInOrder,
  unbalancedShare,
} from '../../../src/domain/tasting/trial-lines.ts';
import { withDraft } from '../../../src/domain/tasting/trial.ts';
import { transfersOf } from '../../support/plans.ts';
import { cellar } from '../scenario/steer.ts';

const { problem } = cellar();
const [wine] = problem.targets;
const plan = transfersOf(['T2', 'A', 300], ['T3', 'A', 700], ['T1', 'B', 3000]);

test("a trial lists the plan's tanks first, the largest draw on top", () => {
  expect(sourcesInOrder({ problem, plan, trial: new Map() }, wine)).toEqual(['T3', 'T2', 'T1']);
});

test('typed shares are unbalanced only if no other tank makes up the difference', () => {
  const sum = (shares) => {
    const typed = new Map(Object.entries(shares));
    const trial = withDraft(new Map(), 'A', { by: 'share', typed });
    return unbalancedShare({ problem, plan, trial }, wine);
  };
  expect(sum({ T2: 0.5 })).toBeUndefined();
  expect(sum({ T2: 0.5, T3: 0.5 })).toBeUndefined();
  expect(sum({ T2: 0.5, T3: 0.25 })).toBe(0.75);
  expect(sum({ T1: 0.5, T2: 0.75 })).toBe(1.25);
});

test('a draw into the heel leaves less than nothing', () => {
  const left = (id) => leftToDraw(problem, assess(problem, plan), id);
  expect([left('T1'), left('T2'), left('Mix')]).toEqual([-45, 2700, undefined]);
});
