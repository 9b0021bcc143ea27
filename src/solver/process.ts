import loadHighs from 'highs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { createContext, Script } from 'node:vm';
import type { SolveOptions } from '../domain/plan/plan.ts';
import type { LpEngine } from './lp/engine.ts';
import { highsEngine } from './lp/highs.ts';
import type { Watchdog } from './lp/javascript.ts';
import { simplexEngine } from './lp/simplex/dual-simplex.ts';
import { tieredEngine } from './lp/tiered.ts';
import { V8_FLAG, type PlanOrAnswer, type SolverCommand, type SolverReply } from './protocol.ts';
import { answer } from './questions/answer.ts';
import { solve } from './solve.ts';
import { warmUp } from './warm-up.ts';

/** How an Electron utility process reaches its parent. A Node child process has none. */
interface ParentPort {
  on(event: 'message', listener: (message: { data: SolverCommand }) => void): void;
  postMessage(reply: SolverReply): void;
}

const { parentPort } = process as { parentPort?: ParentPort };

function reply(message: SolverReply): void {
  if (parentPort) parentPort.postMessage(message);
  else if (process.connected) process.send?.(message);
}

/** A script's timeout is the one way to cut synchronous JavaScript short from within. */
function createWatchdog(): Watchdog {
  const script = new Script('task()');
  const context = createContext();
  return <Result>(task: () => Result, timeout: number): Result | undefined => {
    context.task = task;
    try {
      return script.runInContext(context, { timeout }) as Result;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
        return undefined;
      throw error;
    }
  };
}

let fault: string | undefined;

async function loadHighsEngine(): Promise<LpEngine | undefined> {
  fault = undefined;
  try {
    // Passed as bytes, since only `fs` is known to read from inside an asar archive.
    const wasmBinary = await readFile(createRequire(import.meta.url).resolve('highs/runtime'));
    const engine = tieredEngine(simplexEngine(), highsEngine(await loadHighs({ wasmBinary })));
    await warmUp(engine);
    return engine;
  } catch (error) {
    fault = `HiGHS could not be loaded, so the second engine is used: ${messageOf(error)}`;
    return undefined;
  }
}

// A utility process is given the flag as it starts.
if (!parentPort) setFlagsFromString(V8_FLAG);
let highs = loadHighsEngine();

async function engineFor({ engine }: SolveOptions): Promise<LpEngine> {
  const preferred = engine === 'highs' ? await highs : undefined;
  return preferred ?? (await import('./lp/javascript.ts')).javascriptEngine(createWatchdog());
}

/** The message alone: Node would print HiGHS's whole source beside an uncaught error. */
function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

let stopper = new AbortController();

async function handle(request: SolverCommand): Promise<void> {
  if (request.type === 'stop') {
    stopper.abort();
    return;
  }
  stopper = new AbortController();
  const { signal } = stopper;
  try {
    const { problem, options, start, fences } = request;
    const engine = await engineFor(options);
    const settings = { engine, timeLimit: options.timeLimit, start, fences, signal };
    const onProgress = (outcome: PlanOrAnswer, seconds: number): void =>
      reply({ type: 'progress', outcome, seconds });
    const outcome = request.question
      ? await answer(problem, request.question, { ...settings, onProgress })
      : await solve(problem, { ...settings, onProgress });
    reply({ type: 'result', outcome, fault });
  } catch (error) {
    // A trap can leave the WebAssembly instance in any state.
    highs = loadHighsEngine();
    reply({ type: 'error', message: messageOf(error) });
  }
}

if (parentPort) {
  parentPort.on('message', ({ data }) => void handle(data));
} else {
  process.on('message', (request) => void handle(request as SolverCommand));
  process.on('disconnect', () => process.exit());
  // Ctrl-C reaches the whole process group; the parent answers it by asking for the best plan.
  process.on('SIGINT', () => undefined);
}
