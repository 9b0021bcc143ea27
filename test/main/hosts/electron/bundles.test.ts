import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import manifest from '../../../../package.json' with { type: 'json' };
import { bestPlan, casePath, hoseLoss, ROOT } from '../../../support/hosts.ts';
import { launch } from './stand-in.ts';

const userFolder = mkdtempSync(join(tmpdir(), 'assemblage-'));
mkdirSync(join(userFolder, 'documents'));
const { app, seen, window, fetch } = await launch(join(ROOT, manifest.main), userFolder);
Object.assign(globalThis, window.exposed);
const { call, on } = await import('../../../../src/renderer/client/index.ts');

afterAll(() => {
  app.quit();
  rmSync(userFolder, { recursive: true });
});

const solve = (problem = hoseLoss) => call('plan.solve', { searchId: 'a', problem });

it('opens a sandboxed window that cannot leave, spell-check or be granted anything', async () => {
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    spellcheck: false,
  });
  expect(seen.session.spellChecker).toBe(false);
  expect(seen.session.checkPermission()).toBe(false);
  expect(await new Promise((grant) => seen.session.requestPermission({}, 'media', grant))).toBe(
    false,
  );
  expect(seen.openWindow()).toEqual({ action: 'deny' });
  const navigation = new Event('will-navigate', { cancelable: true });
  window.webContents.emit('will-navigate', navigation);
  expect(navigation.defaultPrevented).toBe(true);
  expect(Object.keys(window.exposed.assemblage)).toEqual(['call', 'listen']);
});

it('serves the page and its script under a policy, and nothing else', async () => {
  const page = await fetch('');
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
  const [, script] = /src="(.+?\.js)"/.exec(await page.text());
  expect((await fetch(script)).headers.get('Content-Type')).toContain('text/javascript');
  expect((await fetch('..%2Fnode%2Fcli.js')).status).toBe(404);
  expect((await fetch('app://elsewhere/')).status).toBe(404);
});

it.each([null, { url: 'app://elsewhere/' }, { url: 'https://assemblage/' }, { url: '' }])(
  'refuses a call from the frame %j',
  async (senderFrame) => {
    const [handle, ...others] = seen.channels.values();
    expect(others).toEqual([]);
    const event = { sender: window.webContents, senderFrame };
    await expect(handle(event, '{"name":"examples.list"}')).rejects.toThrow('Unknown sender');
  },
);

it('reads, plans in the utility process and saves a sheet where the user says', async () => {
  const bytes = readFileSync(casePath('hose-loss'));
  const { value: problem } = await call('problem.read', { name: 'a.json', bytes });
  const progress = [];
  on('plan.progress', ({ searchId }) => progress.push(searchId));
  const { value: plan } = await solve(new Proxy(problem, {}));
  expect(plan).toMatchObject({ status: 'optimal', objective: expect.closeTo(2100, 0) });
  expect(progress).toContain('a');

  seen.answerSaveDialog = ({ defaultPath }) => ({ canceled: false, filePath: defaultPath });
  const named = { ...problem, name: '../Œillet <b>' };
  const { value } = await call('sheet.save', { problem: named, plan, language: 'fr' });
  expect(join(value.path, '..')).toBe(join(userFolder, 'documents'));
  expect(readFileSync(value.path, 'latin1')).toMatch(/^%PDF-/);
});

it('tells a cancelled save from a failed one', async () => {
  const save = () => call('sheet.save', { problem: hoseLoss, plan: bestPlan, language: 'en' });
  seen.answerSaveDialog = () => ({ canceled: true, filePath: '' });
  expect((await save()).value).toEqual({ kind: 'cancelled' });
  seen.answerSaveDialog = () => ({ canceled: false, filePath: join(userFolder, 'absent/a.pdf') });
  expect((await save()).failure.code).toBe('file.unwritable');
});

it('carries on after its solver dies, and ends the solver with the last window', async () => {
  const doomed = seen.utilities.at(-1);
  doomed.postMessage = () => doomed.kill();
  expect((await solve()).failure.code).toBe('solver.crashed');
  expect((await solve()).value.status).toBe('optimal');

  const exited = once(seen.utilities.at(-1), 'exit');
  app.emit('window-all-closed');
  await exited;
});
