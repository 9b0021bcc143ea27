import { expect } from '@playwright/test';
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { decode, encode } from '../../src/domain/wire.ts';

export const LAUNCHER = path.join(import.meta.dirname, '../../bin/assemblage.js');

/** `assemblage serve`, with a home folder of its own. */
export class Server {
  readonly address: string;
  readonly home: string;
  readonly #process: ChildProcess;
  readonly #closed: Promise<unknown>;

  private constructor(address, home, child, closed) {
    [this.address, this.home, this.#process, this.#closed] = [address, home, child, closed];
  }

  static async start(folder: string): Promise<Server> {
    mkdirSync(folder, { recursive: true });
    const home = mkdtempSync(path.join(folder, 'home-'));
    const child = spawn(process.execPath, [LAUNCHER, 'serve', '--no-open', '--port', '0'], {
      env: {
        ...process.env,
        HOME: home,
        APPDATA: home,
        XDG_CONFIG_HOME: home,
        XDG_DATA_HOME: home,
        NODE_COMPILE_CACHE: path.join(folder, 'compiled'),
      },
    });
    let log = '';
    child.stderr.on('data', (chunk) => (log += chunk));
    const closed = once(child, 'close');
    const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), closed]);
    expect(String(address), `The server did not start:\n${log}`).toMatch(/^http:/);
    return new Server(address, home, child, closed);
  }

  /** Calls a handler as the page does, for what a journey needs but is not about. */
  async call(name: string, argument?: unknown) {
    const response = await fetch(`${this.address}call`, {
      method: 'POST',
      headers: { Origin: new URL(this.address).origin },
      body: encode({ name, argument }),
    });
    const result = decode((await response.text()).split('\n').at(-1));
    expect(result, name).toMatchObject({ ok: true });
    return result.value;
  }

  /** Leaves the demo, and tells whether all is then as at the first start. */
  async reset(): Promise<boolean> {
    const { state, failure } = await this.call('book.closeDemo');
    return state === 'firstStart' && failure === null;
  }

  killSolver(): void {
    const children = execFileSync('pgrep', ['-P', String(this.#process.pid)], { encoding: 'utf8' });
    for (const pid of children.trim().split('\n')) process.kill(Number(pid), 'SIGKILL');
  }

  async stop(): Promise<void> {
    this.#process.kill();
    await this.#closed;
  }
}
