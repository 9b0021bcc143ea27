import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../support/hosts.ts';
import { input } from '../../../support/importing.ts';
import { serve } from './command.ts';

// The page's side is held by every end-to-end test, which fails on a request to another origin.

const RECORDER = new URL('../../../support/network-recorder.js', import.meta.url);

it('imports, plans, prints and exports with no connection and no look-up of a name', async () => {
  const record = join(scratchFolder(), 'record');
  const env = { NODE_OPTIONS: `--import ${RECORDER}`, NETWORK_RECORD: record };
  const recorded = () => new Set(readFileSync(record, 'utf8').trim().split('\n'));
  const { call, page } = await serve({ env });
  const file = { format: 'xlsx', language: 'en' };
  const source = { name: 'stock.csv', bytes: input('cellar-stock.csv') };
  for (const [name, argument] of [
    ['import.apply', { kind: 'stock', source }],
    ['export.book', { table: 'stock', ...file }],
    ['export.template', { kind: 'orders', ...file }],
    ['application.about'],
  ]) {
    expect((await call(name, argument)).failure).toBeUndefined();
  }
  // It plans in a solver's process and writes a PDF.
  const { value: steps } = await call('application.selfTest');
  expect(steps.map(({ failure }) => failure)).toEqual(Array(5).fill(null));
  expect(recorded()).toEqual(new Set(['assemblage.js started', 'solver.js started']));

  // The recorder does notice a request, here one to this very server.
  const request = ['-e', `fetch('${page}')`];
  await promisify(execFile)(process.execPath, request, { env: { ...process.env, ...env } });
  expect(recorded()).toContain('node TCPCONNECTWRAP');
});
