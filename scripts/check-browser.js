import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import config from '../playwright.config.js';
import { giveUp } from './run.js';

if (!existsSync(config.use.launchOptions.executablePath ?? chromium.executablePath())) {
  giveUp(
    'The end-to-end tests need Chromium or Chrome, and found neither.\n' +
      'Install it (`sudo apt-get install chromium`), or set CHROMIUM to its executable.',
  );
}
