import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { childProcessOf } from '../../../src/main/supervisor/child-process.ts';
import { Supervisor } from '../../../src/main/supervisor/supervisor.ts';
import { bestPlan, dearPlan, hoseLoss, overdrawnPlan } from '../../support/hosts.ts';

const progress = (plan) => ({ type: 'progress', outcome: plan, seconds: 0 });
const result = (plan) => ({ type: 'result', outcome: plan });
const SUCCEEDS = { solve: [progress(dearPlan), result(bestPlan)] };
const OBEYS_STOP = { solve: [progress(dearPlan)], stop: [result(dearPlan)] };
const FREEZES = { solve: [progress(dearPlan), 'freeze'] };

/** Endless patience, but for the kind that a test is about. */
function supervise(patience = {}, file = 'fake-solver.js') {
  const spawnChild = childProcessOf(join(import.meta.dirname, file));
  const processes = { started: 0, ended: 0 };
  const spawn = ({ onMessage, onExit }) => {
    processes.started++;
    return spawnChild({
      onMessage,
      onExit: (detail) => {
        processes.ended++;
        onExit(detail);
      },
    });
  };
  const supervisor = new Supervisor(spawn, { grace: 1e6, startUp: 1e6, silence: 1e6, ...patience });
  onTestFinished(() => supervisor.close());

  const search = (script, timeLimit = 1000) => {
    const stopper = new AbortController();
    const { promise: underWay, resolve } = Promise.withResolvers();
    const onProgress = vi.fn(resolve);
    const plan = supervisor.solve({
      problem: { ...hoseLoss, name: JSON.stringify(script) },
      options: { timeLimit, engine: 'highs' },
      signal: stopper.signal,
      onProgress,
    });
    return { plan, underWay, onProgress, stop: () => stopper.abort() };
  };
  const expectRecovery = async () => {
    await expect.poll(() => processes.ended).toBe(1);
    expect(await search(SUCCEEDS).plan).toEqual(bestPlan);
  };
  return { supervisor, search, processes, expectRecovery };
}

const expectFailure = (plan, code) => expect(plan).rejects.toMatchObject({ failure: { code } });

it('passes on progress and the result, and keeps the process for the next search', async () => {
  const { search, processes } = supervise();
  const first = search(SUCCEEDS);
  expect(await first.plan).toEqual(bestPlan);
  expect(first.onProgress.mock.calls).toEqual([[dearPlan]]);
  expect(await search(SUCCEEDS).plan).toEqual(bestPlan);
  expect(processes).toEqual({ started: 1, ended: 0 });
});

it('stops on request with the best plan so far', async () => {
  const { plan, underWay, stop } = supervise().search(OBEYS_STOP);
  await underWay;
  stop();
  expect(await plan).toEqual(dearPlan);
});

it('stops an older search for a newer one, and skips one that never started', async () => {
  const { search, processes } = supervise();
  const oldest = search(OBEYS_STOP);
  await oldest.underWay;
  const skipped = search({ solve: ['exit'] });
  const newest = search(SUCCEEDS);
  expect(await oldest.plan).toEqual(dearPlan);
  expect(await skipped.plan).toMatchObject({ status: 'unknown', transfers: [] });
  expect(await newest.plan).toEqual(bestPlan);
  expect(processes.started).toBe(1);
});

it.each([
  ['exits', 'exit', 'solver.crashed'],
  ['reports an error', { type: 'error', message: 'out of memory' }, 'solver.crashed'],
  ['talks nonsense', { type: 'result', outcome: 7 }, 'solver.crashed'],
  ['shows a plan that breaks a limit', progress(overdrawnPlan), 'solver.wrongPlan'],
  ['ends on a plan that breaks a limit', result(overdrawnPlan), 'solver.wrongPlan'],
  ['hides transfers in no plan', result({ ...dearPlan, status: 'unknown' }), 'solver.wrongPlan'],
])('fails clearly and recovers when the solver %s', async (_what, fault, code) => {
  const { search, expectRecovery } = supervise();
  const { plan, onProgress } = search({ solve: [progress(dearPlan), fault] });
  await expectFailure(plan, code);
  expect(onProgress.mock.calls).toEqual([[dearPlan]]);
  await expectRecovery();
});

it('fails clearly when the solver cannot start', async () => {
  await expectFailure(supervise({}, 'absent.js').search(SUCCEEDS).plan, 'solver.crashed');
});

it('replaces a process that died between two searches', async () => {
  const { search, expectRecovery } = supervise();
  expect(await search({ solve: [result(bestPlan), 'exit'] }).plan).toEqual(bestPlan);
  await expectRecovery();
});

it.each([
  ['stays silent', { silence: 200 }, 1000],
  ['overruns without a word', { grace: 100, startUp: 100 }, 0.01],
])('kills a solver that %s', async (_what, patience, timeLimit) => {
  const { search, processes } = supervise(patience);
  await expectFailure(search({ solve: ['freeze'] }, timeLimit).plan, 'solver.hung');
  await expect.poll(() => processes.ended).toBe(1);
});

it('answers with the last checked plan when the solver overruns', async () => {
  const { search, expectRecovery } = supervise({ grace: 100 });
  expect(await search(FREEZES, 0.01).plan).toEqual({ ...dearPlan, seconds: expect.any(Number) });
  await expectRecovery();
});

it('answers with the last checked plan when the solver ignores a stop', async () => {
  const { search, expectRecovery } = supervise({ grace: 100 });
  const { plan, underWay, stop } = search(FREEZES);
  await underWay;
  stop();
  expect((await plan).transfers).toEqual(dearPlan.transfers);
  await expectRecovery();
});

it('ends its process and its search when it is closed', async () => {
  const { supervisor, search, processes } = supervise();
  const { plan, underWay } = search(FREEZES);
  await underWay;
  supervisor.close();
  expect((await plan).transfers).toEqual(dearPlan.transfers);
  await expect.poll(() => processes.ended).toBe(1);
});
