// `npm test`. npm cannot install poppler or Chromium, so without them it runs the rest and says so.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagedNode } from '../bin/modern-node.js';
import { prepare } from './prepare.js';
import { NO_BROWSER, ROOT, runOnNode } from './run.js';

const unitTests = readdirSync(join(ROOT, 'test'), { recursive: true })
  .map((file) => `test/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.ts'));
const readsPdfs = (file) =>
  /support\/pdf\.ts|pdftotext/.test(readFileSync(join(ROOT, file), 'utf8'));

prepare();
const hasPoppler = !spawnSync('pdftotext', ['-v']).error;
const only = hasPoppler ? [] : unitTests.filter((file) => !readsPdfs(file));
if (!runOnNode('node_modules/vitest/vitest.mjs', ['run', ...only])) process.exit(1);

if (!hasPoppler) {
  console.error(
    `NOT RUN: the end-to-end tests, and ${unitTests.length - only.length} files of tests that read PDFs.\n` +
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
