import assert from 'node:assert/strict';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Refusal } from '../../domain/failures/failure.ts';
import type { Plan } from '../../domain/plan/plan.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import type { StepName, StepReport } from '../../domain/self-test.ts';
import { obstacleOf } from '../files/errors.ts';
import { safeName } from '../files/safe-name.ts';
import type { SaveFile, SaveOutcome } from '../files/user-file.ts';
import { unwritable, writeAtomically } from '../files/write.ts';
import { failureOf } from '../handlers/dispatch.ts';
import type { Log } from '../log.ts';
import { bookPathIn } from '../store/location.ts';
import { openBackend, type Backend, type Host } from './backend.ts';

interface SelfTest extends Pick<Host, 'spawnSolver' | 'log'> {
  /** Loads the host's page on this back end. */
  readonly loadPage?: (backend: Backend) => Promise<void>;
  readonly onStep?: (step: StepReport) => void;
}

/** Goes from a spreadsheet to a PDF, in a temporary folder, up to the first step that fails. */
export async function runSelfTest(test: SelfTest): Promise<StepReport[]> {
  const { spawnSolver, loadPage } = test;
  const steps = new TimedSteps(test);
  let folder: string | undefined;
  let backend: Backend | undefined;
  try {
    const opened = await steps.run('book', async () => {
      folder = await temporaryFolder();
      const book = { path: bookPathIn(folder), create: true };
      const selfTest = (): Promise<StepReport[]> => Promise.resolve(steps.reports);
      backend = openBackend({
        spawnSolver,
        saveFile: saveIn(folder),
        log: steps.log,
        book,
        selfTest,
      });
      assert.equal((await backend.call('book.start', {})).state, 'ready');
      return backend;
    });
    await steps.run('import', () => importStock(opened));
    const planned = await steps.run('plan', () => planExample(opened));
    await steps.run('sheet', () => writeSheet(opened, planned));
    if (loadPage) await steps.run('page', () => loadPage(opened));
  } catch {
    // The step has been reported.
  }
  await steps
    .run('cleanUp', async () => {
      backend?.close();
      // On Windows a virus scanner holds a new file for a moment.
      if (folder) await rm(folder, { recursive: true, maxRetries: 10 });
    })
    .catch(() => undefined);
  return steps.reports;
}

/** Times and reports steps. One that logs a fault has failed, even if it worked around it. */
class TimedSteps {
  readonly reports: StepReport[] = [];
  readonly log: Log;
  readonly #test: SelfTest;
  #faults: unknown[] = [];

  constructor(test: SelfTest) {
    this.#test = test;
    const write = (fault: unknown): void => {
      this.#faults.push(fault);
      test.log.write(fault);
    };
    this.log = { path: test.log.path, write };
  }

  async run<Outcome>(name: StepName, work: () => Promise<Outcome>): Promise<Outcome> {
    const startedAt = performance.now();
    const report = (failure: StepReport['failure']): void => {
      const step = { name, seconds: (performance.now() - startedAt) / 1000, failure };
      this.reports.push(step);
      this.#test.onStep?.(step);
    };
    this.#faults = [];
    try {
      const outcome = await work();
      assert.equal(this.#faults.length, 0);
      report(null);
      return outcome;
    } catch (error) {
      report(failureOf(error instanceof Refusal ? error : (this.#faults[0] ?? error)));
      throw error;
    }
  }
}

function temporaryFolder(): Promise<string> {
  return mkdtemp(join(tmpdir(), 'assemblage-self-test-')).catch((error: unknown) => {
    throw unwritable(tmpdir(), obstacleOf(error, 'noFolder'));
  });
}

function saveIn(folder: string): SaveFile {
  return async ({ name, bytes }) => {
    const path = join(folder, safeName(name));
    await writeAtomically(path, bytes);
    return { kind: 'saved', path };
  };
}

function readBack(outcome: SaveOutcome): Promise<Buffer> {
  assert(outcome.kind === 'saved');
  return readFile(outcome.path);
}

async function importStock(backend: Backend): Promise<void> {
  const template = { kind: 'stock', format: 'xlsx', language: 'en' } as const;
  const bytes = await readBack(await backend.call('export.template', template));
  await backend.call('import.apply', { kind: 'stock', source: { name: 'stock.xlsx', bytes } });
  const { volume } = await backend.call('cellar.contents', undefined);
  assert(volume > 0, 'the book holds no wine after the import');
}

interface Planned {
  readonly problem: Problem;
  readonly plan: Plan;
}

async function planExample(backend: Backend): Promise<Planned> {
  const problem = await backend.call('examples.open', { id: 'least-cost-reds', language: 'en' });
  const plan = await backend.call('plan.solve', { searchId: 'self-test', problem });
  assert(plan.status === 'optimal', `the plan is ${plan.status}, not optimal`);
  return { problem, plan };
}

async function writeSheet(backend: Backend, planned: Planned): Promise<void> {
  const pdf = await readBack(await backend.call('sheet.save', { ...planned, language: 'en' }));
  assert(/^%PDF-.*FontFile.*%%EOF\s*$/s.test(pdf.toString('latin1')), 'the PDF is not whole');
}
