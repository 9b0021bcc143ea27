import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import config from '../playwright.config.js';
import { NO_BROWSER } from './run.js';

if (!existsSync(config.use.launchOptions.executablePath ?? chromium.executablePath())) {
  console.error(
    'NOT RUN: the end-to-end tests, which need Chromium or Chrome.\n' +
      'Install it (`sudo apt-get install chromium`), or set CHROMIUM to its executable.',
  );
  process.exit(NO_BROWSER);
}
