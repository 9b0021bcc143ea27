import { fork } from 'node:child_process';
import { V8_FLAG } from '../../../src/solver/protocol.ts';
import { once } from 'node:events';
import type { Problem } from '../../../src/domain/problem/schema.ts';
import { peerTaskOf } from './peer-task.ts';
import type { OwnResult, Result } from './result.ts';
import { runScip } from './scip.ts';

export interface Settings {
  readonly timeLimit: number;
  readonly peers: boolean;
  /** SCIP's binary. */
  readonly scip?: string;
}

export interface Contest {
  readonly own: OwnResult;
  /** By name, the peers that could take the problem. */
  readonly peers: Record<string, Result>;
}

export const peerNames = ({ peers, scip }: Settings): string[] =>
  peers ? [...(scip ? ['SCIP'] : []), 'HiGHS'] : [];

/** Gives a problem to each solver in turn. */
export async function contestOn(problem: Problem, settings: Settings): Promise<Contest> {
  const { timeLimit, scip } = settings;
  const own = await inFreshProcess('own', problem, timeLimit);
  const peers: Contest['peers'] = {};
  if (settings.peers) {
    const task = peerTaskOf(problem, timeLimit);
    const counted = (result: Result) =>
      result.isProved ? result : { ...result, seconds: timeLimit };
    if (scip) peers.SCIP = counted(runScip(scip, task));
    if (task.isLinear) peers.HiGHS = counted(await inFreshProcess('highs', task));
  }
  return { own, peers };
}

/** So that the time is a cold one, and the peak memory is that of this problem alone. */
async function inFreshProcess(job: 'own' | 'highs', ...input: unknown[]) {
  // JSON would lose the infinite bounds.
  const child = fork(new URL('child.ts', import.meta.url), {
    serialization: 'advanced',
    execArgv: [V8_FLAG],
  });
  let reply;
  child.once('message', (message) => (reply = message));
  child.send({ job, input });
  const [code, signal] = await once(child, 'close');
  if (reply?.result) return reply.result;
  throw new Error(reply?.failure ?? `The solving process ended with ${signal ?? code}`);
}
