import { describe, expect, test } from 'vitest';
import { adjust } from '../../../src/domain/scenario/adjust.ts';
import { DIRECT, planEachCount, winesServed } from '../../../src/domain/scenario/base-blends.ts';
import { preview } from '../../../src/domain/scenario/edit.ts';
import { findHelpfulPreblends } from '../../../src/domain/scenario/helpful-preblends.ts';
import { solved, workedCase } from '../../support/solving.ts';
import { cellar } from './steer.ts';

describe('pre-blends against the pump minimum', () => {
  const blocked = adjust({ problem: { ...workedCase('preblend-beats-pump'), preblends: [] } }, []);
  const find = async (means) =>
    findHelpfulPreblends(blocked, await solved(blocked.problem), {
      vessels: [],
      stem: 'Mix',
      seconds: { first: 1, most: 10 },
      solve: (problem) => solved(problem),
      ...means,
    });

  test('come with a vessel, and give the problem a plan', async () => {
    const { add, findings } = await find({ vessels: [{ name: 'V', record: 7, capacity: 1e5 }] });
    expect(add).toMatchObject([{ name: 'Mix 1', vessel: { name: 'V', record: 7 } }]);
    expect(findings).toEqual([]);
    expect((await solved(preview(blocked, { add }).problem)).status).toBe('optimal');
  });

  test('get longer searches, up to the limit, while those end with no answer', async () => {
    const given = [];
    const solve = async (_, seconds) => {
      given.push(seconds);
      return { status: 'unknown', transfers: [] };
    };
    expect(await find({ solve })).toBeUndefined();
    expect(given).toEqual([1, 4, 10]);
  });

  test('are not offered on a plan that the checker refuses, nor once the asker has left', async () => {
    const overdrawn = async (problem) => {
      const plan = await solved(problem);
      const transfers = plan.transfers.map((one) => ({ ...one, volume: 100 * one.volume }));
      return { ...plan, transfers };
    };
    expect(await find({ solve: overdrawn })).toBeUndefined();
    expect(await find({ signal: { aborted: true } })).toBeUndefined();
  });
});

describe('numbers of base blends', () => {
  const adjusted = adjust(cellar(), []);
  const choice = { wines: winesServed(adjusted), stem: 'Base' };

  test('are planned in turn, each from the plan before, and then without any', async () => {
    const starts = [];
    const solve = (problem, start) => {
      starts.push(start);
      return solved(problem);
    };
    const plans = await Array.fromAsync(planEachCount(adjusted, choice, solve));
    expect(plans.map(({ count, problem }) => [count, problem.preblends.length])).toEqual([
      [1, 1],
      [2, 2],
      [DIRECT, 0],
    ]);
    expect(starts).toEqual([undefined, plans[0].plan.transfers, undefined]);
  });

  test('end with the first search that gives no answer', async () => {
    const solve = async (problem, _, count) => (count === 2 ? undefined : solved(problem));
    expect(await Array.fromAsync(planEachCount(adjusted, choice, solve))).toHaveLength(1);
  });
});
