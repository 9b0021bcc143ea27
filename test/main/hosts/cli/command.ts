import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { decode, encode } from '../../../../src/domain/wire.ts';
import { ROOT, scratchFolder } from '../../../support/hosts.ts';

/** Starts the built command in English, with a data folder of its own. */
export function start(args, { cwd, root = ROOT, env, nodeOptions = [], shell, ...options } = {}) {
  const home = scratchFolder();
  const command = [process.execPath, ...nodeOptions, join(root, 'bin/assemblage.js'), ...args];
  // `shell` is a script in which "$@" is the command.
  const [program, ...words] = shell ? ['sh', '-c', shell, 'sh', ...command] : command;
  const child = spawn(program, words, {
    cwd: cwd ?? home,
    env: {
      ...process.env,
      LC_ALL: 'C',
      HOME: home,
      XDG_CONFIG_HOME: home,
      APPDATA: home,
      ...env,
    },
    ...options,
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (chunk) => (output[name] += chunk));
  }
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, output, ended };
}

export const run = (args, options) => start(args, options).ended;

/** Node options that run this code first, in the command's first process alone. */
const preloading = (code) => ['--import', `data:text/javascript,${encodeURIComponent(code)}`];

/** The status line goes to a terminal alone. */
export const ON_A_TERMINAL = preloading(
  'Object.assign(process.stderr, { isTTY: true, columns: 200, cursorTo() {}, clearLine() {} })',
);

export function fileOf(problem) {
  const path = join(scratchFolder(), 'problem.json');
  writeFileSync(path, JSON.stringify(problem));
  return path;
}

/** Node options that make the command's first process pass for another Node, installed elsewhere. */
export const asNode = (version) =>
  preloading(`Object.defineProperty(process.versions, 'node', { value: '${version}' });
    process.execPath = ${JSON.stringify(import.meta.filename)}`);

/** Starts `serve`, and calls its handlers as its page does. */
export async function serve(options) {
  const { output } = start(['serve', '--no-open'], options);
  await expect.poll(() => output.stdout).toMatch(/\n/);
  const page = new URL(output.stdout.trim());
  const post = async (body) => {
    // A connection kept open could time out while the test is busy.
    const headers = { origin: page.origin, connection: 'close' };
    const reply = await fetch(new URL('call', page), { method: 'POST', headers, body });
    return decode((await reply.text()).split('\n').at(-1));
  };
  return { page, post, call: (name, argument) => post(encode({ name, argument })) };
}
