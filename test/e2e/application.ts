import { test as base, expect } from '@playwright/test';
import { Server } from './server.ts';

export { LAUNCHER } from './server.ts';

interface Fixtures {
  server: Server;
  startAt: string;
  inDemo: boolean;
}

/** Each test has a server with a blank book, and a `page` that is open on the application. */
export const test = base.extend<Fixtures, { idleServers: Server[] }>({
  /** The address within the application. With `''` it opens as it does for a user. */
  startAt: ['#/plan', { option: true }],
  inDemo: [false, { option: true }],

  idleServers: [
    // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern.
    async ({}, use) => {
      const servers: Server[] = [];
      await use(servers);
      for (const server of servers) await server.stop();
    },
    { scope: 'worker' },
  ],

  // Starting a server and its solvers takes longer than most journeys, so a clean one is passed on.
  server: async ({ idleServers }, use, testInfo) => {
    const server = idleServers.pop() ?? (await Server.start(testInfo.project.outputDir));
    await use(server);
    const isClean = testInfo.status === 'passed' && (await server.reset().catch(() => false));
    if (isClean) idleServers.push(server);
    else await server.stop();
  },

  // Every test also holds that the page logs no error and asks nothing of another host.
  page: async ({ page, server, startAt, inDemo, locale }, use, { testId, repeatEachIndex }) => {
    const faults: string[] = [];
    const { origin } = new URL(server.address);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) faults.push(message.text());
    });
    page.on('request', (request) => {
      if (new URL(request.url()).origin !== origin) faults.push(`Request to ${request.url()}`);
    });
    await page.addInitScript(preparePage, `${testId} ${repeatEachIndex}`);
    if (inDemo) await server.call('book.openDemo', { language: locale.slice(0, 2) });
    await page.goto(server.address + startAt);
    await use(page);
    expect(faults).toEqual([]);
    // Leaving stops the page's searches, and lets it write no more.
    if (!page.isClosed()) await page.goto('about:blank');
  },
});

/** Runs in the page. Playwright hands the window from test to test, and clears all but this. */
function preparePage(journey: string) {
  if (location.protocol === 'http:' && sessionStorage.journey !== journey) {
    sessionStorage.clear();
    sessionStorage.journey = journey;
  }
  document.addEventListener('securitypolicyviolation', (event) =>
    console.error(`${event.violatedDirective} refused ${event.blockedURI}`),
  );
}

export { expect };
