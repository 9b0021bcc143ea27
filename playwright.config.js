import { defineConfig } from '@playwright/test';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';

const MOST_WORKERS = 4;
const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** `CHROMIUM`, else the first browser on PATH; with neither, Playwright looks for its own. */
function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = BROWSERS.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.CHROMIUM ?? candidates.find((file) => existsSync(file));
}

/** Of several such flags Chromium reads the last, so this repeats those that Playwright relies on. */
const DISABLED_FEATURES = [
  // The address bar's pop-ups, which take a second of processor time in each new window.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'PreloadTopChromeWebUI',
  // A process that is started ahead for each page, and seldom used.
  'SpareRendererForSitePerProcess',
  // These would reach for the network.
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  'AimEnabled',
  // These disturb navigation and closing.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'PaintHolding',
];

export default defineConfig({
  testDir: 'test/e2e',
  forbidOnly: true,
  grep: process.env.QUICK_TESTS === '1' ? /@main/ : undefined,
  reporter: 'list',
  fullyParallel: true,
  workers: Math.min(availableParallelism(), MOST_WORKERS),
  // Only a broken test should ever reach these.
  timeout: 120_000,
  expect: { timeout: 60_000 },
  use: {
    locale: 'en-GB',
    viewport: { width: 1366, height: 768 },
    // A new window costs more than most journeys, and so does drawing a spinner without a GPU.
    reuseContext: true,
    reducedMotion: 'reduce',
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findChromium(),
      args: ['--disable-gpu', `--disable-features=${DISABLED_FEATURES.join()}`],
    },
  },
});
