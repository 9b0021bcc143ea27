import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { join } from 'node:path';
import { emitter } from './strict.ts';

export function forkUtility(script, { cwd, execArgv = [] } = {}) {
  assert(!cwd, 'A working folder could be inside the asar');
  const v8Flags = execArgv.map((argument) => {
    assert.match(argument, /^--js-flags=/, 'V8 takes its flags through --js-flags alone');
    return argument.slice('--js-flags='.length);
  });
  const child = fork(join(import.meta.dirname, 'utility-child.js'), [script], {
    execArgv: v8Flags,
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  let hasSpawned = false;
  const utility = emitter({
    v8Flags,
    postMessage: (message) => child.send(message, () => undefined),
    kill: () => hasSpawned && child.kill(),
  });
  child.on('spawn', () => ((hasSpawned = true), utility.emit('spawn')));
  child.on('message', (message) => utility.emit('message', message));
  child.on('exit', (code) => utility.emit('exit', code ?? 1));
  return utility;
}
