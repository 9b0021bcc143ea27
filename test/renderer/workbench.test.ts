import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { UNSTEERED } from '../../src/domain/scenario/steering.ts';
import { Workbench } from '../../src/renderer/plan/state/workbench.svelte.ts';
import { statusOf } from '../../src/renderer/plan/status.ts';
import { cellar } from '../domain/scenario/steer.ts';
import { provedPlan, transfersOf } from '../support/plans.ts';

/** A back end whose searches answer only when the test says so. */
const backEnd = vi.hoisted(() => ({ searches: [], stops: [], listeners: new Set() }));
vi.mock('../../src/renderer/client/index.ts', () => ({
  on: (_, listener) => {
    backEnd.listeners.add(listener);
    return () => backEnd.listeners.delete(listener);
  },
  call: (name, argument) =>
    new Promise((answer) => {
      if (name === 'plan.stop') backEnd.stops.push(argument.searchId);
      else backEnd.searches.push({ ...argument, answer });
    }),
}));

const pass = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);
const making = (litres) => transfersOf(['T1', 'A', litres], ['T2', 'B', 1000]);
const importance = (value) => [{ path: '/targets/0/importance', value }];
const shown = (workbench) => workbench.outcome.assessment?.wines[0].volume;
const headline = (workbench) => statusOf(workbench, 'en').headline;

function report(litres) {
  const { searchId, problem } = backEnd.searches.at(-1);
  const plan = { ...provedPlan(problem, making(litres)), status: 'feasible' };
  for (const listener of backEnd.listeners) listener({ searchId, plan });
}

async function finish(litres) {
  await pass();
  const { problem, answer } = backEnd.searches.at(-1);
  answer({ ok: true, value: provedPlan(problem, making(litres)) });
  await pass();
}

let workbench: Workbench;
let kept;

async function open(planning = cellar()) {
  kept = [];
  const keeper = { keepSteering: (steering) => kept.push(steering), keepPlan: () => undefined };
  workbench = new Workbench(planning, UNSTEERED, [], keeper);
  await finish(1000);
}

beforeEach(async () => {
  vi.useFakeTimers();
  Object.assign(backEnd, { searches: [], stops: [] });
  await open();
});

afterEach(async () => {
  workbench.close();
  await finish(1000);
  vi.useRealTimers();
});

it('holds the last plan through a short search, and says so only of a long one', async () => {
  workbench.setLimits(importance(2));
  await pass(50);
  expect(backEnd.searches.at(-1).start).toEqual(making(1000));
  report(1100);
  expect([shown(workbench), workbench.isSettled]).toEqual([1000, false]);
  await finish(1200);
  expect([shown(workbench), workbench.former.assessment.wines[0].volume]).toEqual([1200, 1000]);

  workbench.setLimits(importance(3));
  await pass(300);
  expect([shown(workbench), headline(workbench)]).toEqual([1200, 'Planning again…']);
  report(1300);
  expect([shown(workbench), headline(workbench)]).toEqual([1300, 'Looking for a better plan…']);
});

it('stops a stale search, drops its answers, and skips those that never started', async () => {
  workbench.setLimits(importance(2));
  await pass(300);
  const stale = backEnd.searches.at(-1);
  workbench.setLimits(importance(3));
  workbench.setLimits(importance(4));
  expect(backEnd.stops).toEqual([stale.searchId]);
  report(1500);
  await finish(1600);
  expect(shown(workbench)).toBe(1000);
  expect(backEnd.searches.map(({ problem }) => problem.targets[0].importance)).toEqual([1, 2, 4]);
  await finish(1700);
  expect(shown(workbench)).toBe(1700);
});

it('brings the very plan back on undo, with no search', async () => {
  workbench.setLimits(importance(2));
  await finish(1200);
  workbench.undo();
  await pass();
  expect([shown(workbench), workbench.isSettled, backEnd.searches.length]).toEqual([1000, true, 2]);
  expect(kept.at(-1)).toEqual(UNSTEERED);
});

it('plans during a drag, and keeps it as one step, or as none if it ends where it began', async () => {
  const drag = workbench.drag();
  for (const value of [2, 3, 4]) drag.move(importance(value));
  expect(workbench.problem.targets[0].importance).toBe(2);
  await pass(200);
  expect(workbench.problem.targets[0].importance).toBe(4);
  drag.move(importance(5));
  drag.end();
  expect(kept.map(({ adjustments }) => adjustments[0].value)).toEqual([5]);
  workbench.undo();
  expect(workbench.canUndo).toBe(false);

  const idle = workbench.drag();
  for (const value of [2, 1]) idle.move(importance(value));
  idle.end();
  expect([workbench.canUndo, workbench.canRedo]).toEqual([false, true]);
});

it('plans a file that is no longer adjusted from nothing, as the command does', async () => {
  await open({ problem: cellar().problem });
  workbench.setLimits(importance(2));
  await finish(1200);
  workbench.resetLimits(['/targets/0/importance']);
  await pass();
  expect(backEnd.searches.at(-1).start).toBeUndefined();
});

it('shows a picked plan as such, only while the checker accepts it', async () => {
  expect(workbench.showPlan('alternative', making(5000))).toBe(false);
  expect(workbench.showPlan('alternative', making(1500))).toBe(true);
  expect([shown(workbench), headline(workbench)]).toEqual([1500, 'An alternative that you picked']);
  expect(workbench.outcome.plan).toMatchObject({ status: 'feasible', bound: null });
  expect(kept.at(-1).picked.origin).toBe('alternative');

  workbench.setLimits(importance(2));
  expect([shown(workbench), workbench.isStale]).toEqual([1500, true]);
  await finish(1200);
  expect([shown(workbench), workbench.origin]).toEqual([1200, undefined]);
  workbench.undo();
  expect(shown(workbench)).toBe(1500);

  const emptier = cellar();
  emptier.problem.bases[0].volume = 1400;
  workbench.rebase(emptier);
  await finish(1100);
  expect([shown(workbench), workbench.origin]).toEqual([1100, undefined]);
  expect(workbench.steering.picked).not.toBeNull();
});

it('is green under an eased limit only while the wine still meets the one that was asked', async () => {
  workbench.setLimits([{ path: '/targets/0/volume/min', value: 500 }]);
  await finish(1200);
  expect(statusOf(workbench, 'en').tone).toBe('good');
  workbench.planAgain();
  await finish(800);
  expect(statusOf(workbench, 'en')).toMatchObject({
    tone: 'caution',
    headline: 'The plan departs from the file’s limits',
    detail: expect.stringMatching(/^A must come to at least 1,000\sL; here, 800\sL/),
  });
});
