import { fork } from 'node:child_process';
import type { SpawnSolver } from './link.ts';

/** The solver as a child process of Node, for the hosts that run without Electron. */
export function childProcessOf(script: string): SpawnSolver {
  return (listener) => {
    const child = fork(script, {
      execArgv: [],
      serialization: 'advanced',
      // Whatever an engine prints must not reach a command's output.
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      // Ctrl-C goes to a whole process group. It is for the host to say when the solver stops.
      detached: process.platform !== 'win32',
    });
    child.on('message', (message) => listener.onMessage(message));
    child.on('close', (code, signal) => listener.onExit(signal ?? `exit code ${String(code)}`));
    child.on('error', (error) => listener.onExit(error.message));
    return {
      // A message is lost only when the process has gone, which 'close' reports with its cause.
      send: (request) => void child.send(request, () => undefined),
      kill: () => void child.kill('SIGKILL'),
    };
  };
}
