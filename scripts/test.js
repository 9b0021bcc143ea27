import { spawnSync } from 'node:child_process';
import { prepare } from './prepare.js';
import { giveUp, runOnNode } from './run.js';

if (spawnSync('pdftotext', ['-v']).error) {
  giveUp(
    'The tests read the PDF sheets with pdftotext, which is not on the PATH.\n' +
      'Install poppler: `sudo apt-get install poppler-utils`, or `brew install poppler`.',
  );
}
prepare();
if (!runOnNode('node_modules/vitest/vitest.mjs', ['run'])) process.exit(1);
if (!runOnNode('scripts/check-browser.js', [])) process.exit(1);
if (!runOnNode('node_modules/@playwright/test/cli.js', ['test'])) process.exit(1);
