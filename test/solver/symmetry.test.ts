import { expect, it } from 'vitest';
import { parseProblem } from '../../src/domain/problem/parse.ts';
import { bestAt } from '../../src/solver/blending/goal.ts';
import { modelOf } from '../../src/solver/blending/model.ts';
import { twinsIn } from '../../src/solver/blending/symmetry.ts';

const threeAlike = () =>
  parseProblem(
    {
      format: 1,
      bases: [
        { id: 'A', volume: 900 },
        { id: 'B', volume: 900 },
      ],
      preblends: [{ id: 'P' }, { id: 'Q' }, { id: 'R' }],
      targets: [{ id: 'W', volume: { min: 100, max: 500 }, sources: { P: {}, Q: {}, R: {} } }],
    },
    'three alike',
  );

const rowCount = (problem) => modelOf(problem, bestAt('profile')).program.rows.length;

it('takes pre-blends for twins however their rules are spelt', () => {
  const problem = threeAlike();
  problem.preblends[0].sources = { B: {}, A: {} };
  problem.targets[0].sources.P = { minVolume: 1, maxVolume: 9 };
  problem.targets[0].sources.Q = { maxVolume: 9, minVolume: 1 };
  expect(twinsIn(problem)).toEqual([['P', 'Q']]);
});

it.each([
  ['of the pre-blend', ({ preblends }) => (preblends[1].unheardOf = 1)],
  ['of its source', ({ preblends }) => (preblends[1].sources = { A: { unheardOf: 1 }, B: {} })],
  ['of a draw on it', ({ targets }) => (targets[0].sources.Q.unheardOf = 1)],
  ['of a wine that names it', ({ targets }) => (targets[0].unheardOf = 'Q')],
  ['of a base that has it as a key', ({ bases }) => (bases[0].unheardOf = { P: 1, Q: 2, R: 1 })],
  ['of the problem that lists it', (problem) => (problem.unheardOf = [['A', 'Q']])],
])('sets a pre-blend apart by an unknown field %s', (_where, change) => {
  const problem = threeAlike();
  change(problem);
  expect(twinsIn(problem)).toEqual([['P', 'R']]);
  expect(rowCount(problem)).toBe(rowCount(threeAlike()) - 1);
});

it('keeps twins that an unknown field treats alike', () => {
  const problem = threeAlike();
  for (const preblend of problem.preblends) preblend.unheardOf = { days: 3 };
  problem.targets[0].unheardOf = { P: 1, Q: 1, R: 1 };
  expect(twinsIn(problem)).toEqual([['P', 'Q', 'R']]);
});
