import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import type { PeerTask } from './peer-task.ts';
import type { Result } from './result.ts';

/** The first to write its statistics as JSON. The log rounds times to a hundredth of a second. */
const OLDEST_VERSION = 10;
const SCIP_INFINITY = 1e20;
const PROOFS = ['optimal solution found', 'gap limit reached', 'infeasible'];

export function scipVersion(binary: string): string {
  const banner = execFileSync(binary, ['--version'], { encoding: 'utf8' });
  const version = /^SCIP version (\S+)/.exec(banner)?.[1];
  if (version && Number.parseInt(version) >= OLDEST_VERSION) return version;
  throw new Error(`${binary} is not SCIP ${OLDEST_VERSION} or later`);
}

/** SCIP with its default settings. Its time leaves out starting up and reading the model. */
export function runScip(binary: string, task: PeerTask): Result {
  const folder = mkdtempSync(join(tmpdir(), 'assemblage-bench-'));
  try {
    writeFileSync(join(folder, 'model.lp'), task.model);
    const commands = [
      'set display freq -1',
      `set limits time ${task.timeLimit}`,
      `set limits absgap ${task.absoluteGap}`,
      `set limits gap ${task.relativeGap}`,
      'read model.lp',
      'optimize',
      'write statistics statistics.json',
      'quit',
    ];
    const isOnPath = basename(binary) === binary;
    const log = execFileSync(
      isOnPath ? binary : resolve(binary),
      commands.flatMap((command) => ['-c', command]),
      { cwd: folder, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity },
    );
    const ending = /^SCIP Status\s*:.*\[(.+)\]/m.exec(log)?.[1];
    const isProved = PROOFS.includes(ending);
    if (!isProved && ending !== 'time limit reached') {
      throw new Error(`SCIP did not finish:\n${log.slice(-500)}`);
    }
    const { timing } = JSON.parse(readFileSync(join(folder, 'statistics.json'), 'utf8'));
    const [objective, bound] = [figureIn(log, 'Primal Bound'), figureIn(log, 'Dual Bound')];
    return { isProved, objective, bound, seconds: timing.solving_time };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** From the log, where bounds have all their digits. */
function figureIn(log: string, label: string): number {
  const figure = Number(new RegExp(`^${label}\\s*: (\\S+)`, 'm').exec(log)?.[1]);
  if (Number.isNaN(figure)) throw new Error(`SCIP's log has no ${label}`);
  return Math.abs(figure) < SCIP_INFINITY ? figure : figure * Infinity;
}
