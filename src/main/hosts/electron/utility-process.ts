import { utilityProcess } from 'electron';
import type { SpawnSolver } from '../../supervisor/link.ts';
import { SOLVER_SCRIPT } from '../bundles.ts';

/** Only after `ready`. It sets no `cwd`, which could not be inside the asar. */
export const spawnUtilityProcess: SpawnSolver = (listener) => {
  const child = utilityProcess.fork(SOLVER_SCRIPT, [], { serviceName: 'Assemblage solver' });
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
