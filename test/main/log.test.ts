import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { loggingFailures } from '../../src/main/hosts/logging.ts';
import { openLog } from '../../src/main/log.ts';
import { scratchFolder } from '../support/hosts.ts';

const contentsOf = ({ path }) => readFileSync(path, 'utf8');

it('dates an entry, and keeps an error’s stack but not its other fields', () => {
  const log = openLog(scratchFolder());
  log.write(Object.assign(new Error('broken'), { lot: 'Secret cuvée' }));
  expect(contentsOf(log)).toMatch(/^\d{4}-\S+Z Error: broken\n {4}at .*log\.test\.ts/);
  expect(contentsOf(log)).not.toContain('Secret');
});

it('lets no text pass for an entry or steer a terminal, and does not repeat itself', () => {
  const log = openLog(scratchFolder());
  for (let time = 0; time < 3; time++) log.write('one\r\n2030-01-01 two\u001b[2J');
  expect(contentsOf(log)).toMatch(/^\S+ one\n {4}2030-01-01 two \[2J\n$/);
});

it('never takes more than two files of 500 kB, and keeps the latest entries', () => {
  const log = openLog(scratchFolder());
  for (let entry = 1; entry <= 200; entry++) log.write(`#${entry} ${'é'.repeat(10_000)}`);
  const folder = dirname(log.path);
  expect(readdirSync(folder).sort()).toEqual(['assemblage.log', 'assemblage.old.log']);
  for (const name of readdirSync(folder)) {
    expect(statSync(join(folder, name)).size).toBeLessThanOrEqual(500_000);
  }
  expect(contentsOf(log)).toContain('#200 ');
});

it('never throws', () => {
  const folder = scratchFolder();
  expect(() => openLog(folder).write(Object.create(null))).not.toThrow();
  writeFileSync(join(folder, 'logs'), 'a file in the way');
  expect(() => openLog(folder).write('lost')).not.toThrow();
});

it('takes the troubles of the solver and of files, but no refusal that quotes a record', async () => {
  const log = openLog(scratchFolder());
  const dispatch = loggingFailures(async ({ argument }) => ({ ok: false, failure: argument }), log);
  for (const argument of [
    { code: 'solver.crashed', params: { detail: 'SIGKILL' } },
    { code: 'book.locked', params: { path: 'cellar.sqlite' } },
    { code: 'plan.noSuchLimit', params: { path: 'Secret cuvée' } },
  ]) {
    await dispatch({ name: 'a.call', argument });
  }
  expect(contentsOf(log)).toMatch(/^.*a\.call failed.*SIGKILL.*\n.*cellar\.sqlite.*\n$/);
});
