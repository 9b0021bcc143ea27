// `npm test`. npm cannot install poppler or Chromium, so without them it runs the rest and says so.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagedNode } from '../bin/modern-node.js';
import { prepare } from './prepare.js';
import { NO_BROWSER, ROOT, runOnNode } from './run.js';

function testsThatReadPdfs() {
  return readdirSync(join(ROOT, 'test'), { recursive: true })
    .map((file) => `test/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.test.ts'))
    .filter((file) => /support\/pdf\.ts|pdftotext/.test(readFileSync(join(ROOT, file), 'utf8')));
}

prepare();
const hasPoppler = !spawnSync('pdftotext', ['-v']).error;
const leftOut = hasPoppler ? [] : testsThatReadPdfs();
const exclusions = leftOut.flatMap((file) => ['--exclude', file]);
if (!runOnNode('node_modules/vitest/vitest.mjs', ['run', ...exclusions])) process.exit(1);

if (!hasPoppler) {
  console.error(
    `NOT RUN: the end-to-end tests, and ${leftOut.length} files of tests that read PDFs.\n` +
      'They need pdftotext: `sudo apt-get install poppler-utils`, or `brew install poppler`.',
  );
}
const browserCheck = spawnSync(packagedNode(), [join(ROOT, 'scripts/check-browser.js')], {
  stdio: 'inherit',
});
if (![0, NO_BROWSER].includes(browserCheck.status)) process.exit(1);
if (hasPoppler && browserCheck.status === 0) {
  if (!runOnNode('node_modules/@playwright/test/cli.js', ['test'])) process.exit(1);
}
