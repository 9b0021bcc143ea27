import { utilityProcess } from 'electron';
import type { V8_FLAG } from '../../../solver/protocol.ts';
import type { SpawnSolver } from '../../supervisor/link.ts';
import { SOLVER_SCRIPT } from '../bundles.ts';

/** Its type holds it to the solver's own, which this layer may not load. */
const SOLVER_FLAG: typeof V8_FLAG = '--wasm-tiering-budget=200000000';

/** Only after `ready`. It sets no `cwd`, which could not be inside the asar. */
export const spawnUtilityProcess: SpawnSolver = (listener) => {
  const child = utilityProcess.fork(SOLVER_SCRIPT, [], {
    serviceName: 'Assemblage solver',
    execArgv: [`--js-flags=${SOLVER_FLAG}`],
  });
  child.on('message', (message: unknown) => listener.onMessage(message));
  child.on('exit', (code) => listener.onExit(`exit code ${code}`));
  child.on('error', (type) => listener.onExit(type));
  return {
    send: (request) => child.postMessage(request),
    kill: () => {
      // A process that has not spawned yet cannot be killed.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
