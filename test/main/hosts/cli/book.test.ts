import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { createDemo } from '../../../../src/main/store/demo.ts';
import { today } from '../../../../src/main/today.ts';
import { FORMAT_1_BOOK, scratchBookPath } from '../../../support/book.ts';
import { run, start } from './command.ts';

function fixtureBook() {
  const path = scratchBookPath();
  copyFileSync(FORMAT_1_BOOK, path);
  return path;
}

it('lists the stock, as JSON and as a table', async () => {
  const db = fixtureBook();
  const stock = JSON.parse((await run(['stock', '--db', db, '--json'])).stdout);
  expect(stock).toHaveLength(17);
  expect(stock[2]).toEqual({ vessel: 'C01', lot: 'SB-A', volume: 11_400, price: 1.72 });
  const { stdout } = await run(['stock', '--db', db, '--lang', 'en']);
  expect(stdout).toMatch(/C01 +SB-A +11,400\sL +1\.72/);
});

it('prints a problem for the demo that has a plan, with its notes apart', async () => {
  const db = scratchBookPath();
  writeFileSync(db, createDemo(today(), 'en').bytes());
  const { stdout, stderr } = await run(['problem', '--db', db, '--lang', 'en']);
  expect(stderr).toContain('Left out of D-101, with no result for 3MH: B02.');
  writeFileSync(`${db}.json`, stdout);
  const solved = await run(['solve', `${db}.json`, '--json', '--time-limit', '1000']);
  expect(solved.code).toBe(0);
  expect(JSON.parse(solved.stdout).wines).toHaveLength(4);
});

it.each(['stock', 'problem'])(
  '%s neither creates a book nor touches a foreign file',
  async (name) => {
    const db = scratchBookPath();
    const refusal = { code: 2, stdout: '', stderr: expect.stringContaining(db) };
    expect(await run([name, '--db', db])).toMatchObject(refusal);
    expect(existsSync(db)).toBe(false);
    writeFileSync(db, 'Cuve;Volume');
    expect(await run([name, '--db', db])).toMatchObject(refusal);
    expect(readFileSync(db, 'utf8')).toBe('Cuve;Volume');
  },
);

it('serves the book that it is given', async () => {
  const db = fixtureBook();
  const { child, output } = start(['serve', '--no-open', '--db', db]);
  onTestFinished(() => child.kill());
  await expect.poll(() => output.stdout).toMatch(/^http:\S+\n$/);
  const address = new URL('call', output.stdout.trim());
  const reply = await fetch(address, {
    method: 'POST',
    headers: { Origin: address.origin },
    body: JSON.stringify({ name: 'book.status' }),
  });
  expect((await reply.json()).value).toMatchObject({ state: 'ready', path: db });
});
