import { test as base, expect } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';

export const LAUNCHER = path.join(import.meta.dirname, '../../bin/assemblage.js');

interface Server {
  address: string;
  killSolver(): void;
}

/** Each test has its own server and home folder, and a `page` that is open on the application. */
export const test = base.extend<{ server: Server; startAt: string }>({
  /** The address within the application. With `''` it opens as it does for a user. */
  startAt: ['#/plan', { option: true }],

  // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern.
  server: async ({}, use, testInfo) => {
    const home = testInfo.outputPath('home');
    mkdirSync(home, { recursive: true });
    const server = spawn(process.execPath, [LAUNCHER, 'serve', '--no-open', '--port', '0'], {
      env: {
        ...process.env,
        HOME: home,
        APPDATA: home,
        XDG_CONFIG_HOME: home,
        XDG_DATA_HOME: home,
      },
    });
    let log = '';
    server.stderr.on('data', (chunk) => (log += chunk));
    const closed = once(server, 'close');
    const [address] = await Promise.race([once(createInterface(server.stdout), 'line'), closed]);
    expect(String(address), `The server did not start:\n${log}`).toMatch(/^http:/);

    const killSolver = () => {
      const children = execFileSync('pgrep', ['-P', String(server.pid)], { encoding: 'utf8' });
      for (const pid of children.trim().split('\n')) process.kill(Number(pid), 'SIGKILL');
    };
    await use({ address, killSolver });
    server.kill();
    await closed;
  },

  // Every test also holds that the page logs no error and asks nothing of another host.
  page: async ({ page, server, startAt }, use) => {
    const faults: string[] = [];
    const { origin } = new URL(server.address);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) faults.push(message.text());
    });
    page.on('request', (request) => {
      if (new URL(request.url()).origin !== origin) faults.push(`Request to ${request.url()}`);
    });
    await page.addInitScript(() => {
      document.addEventListener('securitypolicyviolation', (event) =>
        console.error(`${event.violatedDirective} refused ${event.blockedURI}`),
      );
    });
    await page.goto(server.address + startAt);
    await use(page);
    expect(faults).toEqual([]);
  },
});

export { expect };
