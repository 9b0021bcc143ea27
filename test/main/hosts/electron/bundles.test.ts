import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import manifest from '../../../../package.json' with { type: 'json' };
import { V8_FLAG } from '../../../../src/solver/protocol.ts';
import { bestPlan, casePath, hoseLoss, ROOT } from '../../../support/hosts.ts';
import { launch } from './stand-in.ts';
import { isPrevented } from './stand-in/strict.ts';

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
  expect(window.options.webPreferences).toEqual({
    session: window.session,
    preload: expect.stringMatching(/preload\.cjs$/),
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webviewTag: false,
    navigateOnDragDrop: false,
    spellcheck: false,
    devTools: false,
  });
  expect(window.session).toMatchObject({ spellChecker: false, dictionaries: [] });
  expect(seen.switches).toEqual(['no-proxy-server']);
  expect(window.session.checkPermission()).toBe(false);
  expect(await new Promise((grant) => window.session.requestPermission({}, 'media', grant))).toBe(
    false,
  );
  expect(window.webContents.openWindow()).toEqual({ action: 'deny' });
  expect(isPrevented(window.webContents, 'will-navigate')).toBe(true);
  expect(isPrevented(window.webContents, 'will-attach-webview')).toBe(true);
  expect(Object.keys(window.exposed.assemblage)).toEqual(['call', 'listen']);
});

it('serves the page and its script under a policy, and nothing else', async () => {
  const page = await fetch('');
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
  const [, script] = /src="(.+?\.js)"/.exec(await page.text());
  expect((await fetch(script)).headers.get('Content-Type')).toContain('text/javascript');
  expect((await fetch('..%2Fnode%2Fcli.js')).status).toBe(404);
});

it.each(['app://elsewhere/', 'https://example.invalid/', 'ws://example.invalid/', 'file:///a.pdf'])(
  'blocks a request for %s',
  (address) => expect(fetch(address)).rejects.toThrow('ERR_BLOCKED_BY_CLIENT'),
);

it('refuses a call from another window at its own address', async () => {
  const [handle] = seen.channels.values();
  const event = { sender: {}, senderFrame: { url: window.url } };
  await expect(handle(event, '{"name":"examples.list"}')).rejects.toThrow('Unknown sender');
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
  expect(seen.utilities[0].v8Flags).toEqual([V8_FLAG]);

  seen.answerSaveDialog = ({ defaultPath }) => ({ canceled: false, filePath: defaultPath });
  const named = { ...problem, name: '../Œillet <b>' };
  const { value } = await call('sheet.save', { problem: named, plan, language: 'fr' });
  expect(join(value.path, '..')).toBe(join(userFolder, 'documents'));
  expect(readFileSync(value.path, 'latin1')).toMatch(/^%PDF-/);
  expect(seen.opened).toEqual([value.path]);
});

it('tells a cancelled save from a failed one, and opens nothing but a PDF', async () => {
  const save = () => call('sheet.save', { problem: hoseLoss, plan: bestPlan, language: 'en' });
  seen.answerSaveDialog = () => ({ canceled: true, filePath: '' });
  expect((await save()).value).toEqual({ kind: 'cancelled' });
  seen.answerSaveDialog = () => ({ canceled: false, filePath: join(userFolder, 'absent/a.pdf') });
  expect((await save()).failure.code).toBe('file.unwritable');
  seen.answerSaveDialog = () => ({ canceled: false, filePath: join(userFolder, 'a.pdf.bat') });
  expect((await save()).value.kind).toBe('saved');
  expect(seen.opened).not.toContain(join(userFolder, 'a.pdf.bat'));
});

it('shows a saved PDF in its folder if nothing opens it', async () => {
  const filePath = join(userFolder, 'unread.pdf');
  seen.whyNotOpened = 'No application is associated with the file';
  seen.answerSaveDialog = () => ({ canceled: false, filePath });
  await call('sheet.save', { problem: hoseLoss, plan: bestPlan, language: 'en' });
  expect(seen.revealed).toEqual([filePath]);
});

it('carries on after its solver dies, and ends the solver with the last window', async () => {
  const doomed = seen.utilities.at(-1);
  doomed.postMessage = () => doomed.kill();
  expect((await solve()).failure.code).toBe('solver.crashed');
  const { log } = (await call('application.about')).value.places;
  expect(readFileSync(log, 'utf8')).toMatch(/Started Assemblage.*plan.solve failed/s);
  expect((await solve()).value.status).toBe('optimal');

  const exited = once(seen.utilities.at(-1), 'exit');
  window.close();
  await exited;
});
