import { once } from 'node:events';
import {
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { copyOfBuild, scratchFolder } from '../../../support/hosts.ts';
import { MAIN_SCRIPT, openDesktop } from './desktop.ts';
import { SMALL_SCREEN, start } from './stand-in.ts';
import manifest from '../../../../package.json' with { type: 'json' };

vi.spyOn(console, 'error').mockReturnValue();

const screens = [
  { id: 'cellar', name: 'Cave' },
  { id: 'plan', name: 'Plan' },
];
const labelsOf = ({ menu }) => menu.map(({ label }) => label);
const rolesOf = ({ menu }) => menu.map(({ role }) => role);

describe('the menu', () => {
  it('speaks the computer’s language, then the page’s, and leads to its screens', async () => {
    const { seen, call, press, events } = await openDesktop({ locale: 'fr', runPage: () => null });
    expect(labelsOf(seen)).toContain('&Fichier');
    await call('application.showMenu', { language: 'en', screens });
    expect(labelsOf(seen)).toContain('&File');
    expect(rolesOf(seen).join()).not.toMatch(/reload|devtools/i);
    for (const shortcut of ['CmdOrCtrl+2', 'F1', 'Alt+Left']) press(shortcut);
    expect(events).toEqual([
      { name: 'goTo', screen: 'plan' },
      { name: 'goTo', screen: 'help' },
      { name: 'back' },
    ]);

    const { platform } = process;
    onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
    Object.defineProperty(process, 'platform', { value: 'darwin' });
    await call('application.showMenu', { language: 'fr', screens });
    expect(labelsOf(seen).slice(0, 2)).toEqual(['Assemblage', 'À propos d’Assemblage']);
    expect(rolesOf(seen)).toEqual(expect.arrayContaining(['quit', 'undo', 'copy', 'paste']));
  });

  it('opens a file for the page, refuses a huge one, and saves a copy of the book', async () => {
    const { seen, press, answer, events, folder } = await openDesktop();
    const path = join(folder, 'cuverie été.csv');
    writeFileSync(path, 'Cuve');
    answer('OK');
    seen.answerOpenDialog = () => ({ canceled: false, filePaths: [path] });
    press('CmdOrCtrl+I');
    const file = { name: 'cuverie été.csv', bytes: new TextEncoder().encode('Cuve') };
    await expect.poll(() => events).toEqual([{ name: 'open', kind: 'table', file }]);

    truncateSync(path, 1e9);
    press('CmdOrCtrl+O');
    expect(seen.dialogs.at(-1).defaultPath).toBe(folder);
    await expect.poll(() => seen.dialogs.at(-1).detail).toContain('larger than');

    seen.answerSaveDialog = ({ defaultPath }) => ({ canceled: false, filePath: defaultPath });
    press('CmdOrCtrl+Shift+S');
    await expect.poll(() => seen.dialogs.at(-1).message).toBe('The copy is saved');
    expect(readFileSync(seen.dialogs.at(-1).detail, 'latin1')).toMatch(/^SQLite format 3/);
    expect(events).toHaveLength(1);
  });
});

it('offers to paste at a right click in a field, and nothing where there is no text', async () => {
  const { seen, window } = await openDesktop({ locale: 'fr', runPage: () => null });
  const editFlags = { canCut: false, canCopy: false, canPaste: true, canSelectAll: false };
  window.webContents.emit('context-menu', {}, { isEditable: false, editFlags });
  expect(seen.popup).toBeUndefined();
  window.webContents.emit('context-menu', {}, { isEditable: true, editFlags });
  expect(seen.popup.filter(({ enabled }) => enabled)).toMatchObject([{ label: 'Coller' }]);
});

it('finds its licences beside the archive that it is packed in', async () => {
  const resources = scratchFolder();
  renameSync(copyOfBuild(), join(resources, 'app.asar'));
  writeFileSync(join(resources, 'THIRD-PARTY-LICENCES.txt'), 'Beside the archive');
  const { call } = await openDesktop({ script: join(resources, 'app.asar', manifest.main) });
  expect((await call('application.licences')).value).toBe('Beside the archive');
});

it('tells its version and where its files are, and shows those alone', async () => {
  const { seen, call, folder } = await openDesktop();
  const { version, places } = (await call('application.about')).value;
  expect([version, places.book]).toEqual([
    manifest.version,
    join(folder, 'userData/cellar.sqlite'),
  ]);
  await call('application.reveal', 'book');
  seen.menu.find(({ label }) => label === 'Show the log').click();
  expect((await call('application.reveal', folder)).failure.code).toBe('call.invalid');
  expect(seen.revealed).toEqual([places.book, places.log]);
});

it('leaves a second launch to the first, which comes forward', async () => {
  const { app, window, folder } = await openDesktop();
  const second = start(MAIN_SCRIPT, folder, { isFirstInstance: false });
  expect(await second.exited).toBe(0);
  Object.assign(window.state, { minimized: true, focused: false });
  app.emit('second-instance');
  expect(window.state).toMatchObject({ minimized: false, focused: true });
  expect(second.seen.windows).toEqual([]);
});

it('fills a small screen at first, then opens where it was left', async () => {
  const { window, folder } = await openDesktop();
  expect([window.bounds, window.state.maximized]).toEqual([SMALL_SCREEN, true]);
  window.unmaximize();
  window.bounds = { x: 40, y: 30, width: 1000, height: 600 };
  window.close();
  const again = (await openDesktop({ folder })).window;
  expect(again.bounds).toEqual(window.bounds);
  expect(again.state).toMatchObject({ visible: true, maximized: false });
});

describe('input that is not saved', () => {
  it('is asked about once, in the page’s language, and can be typed on if kept', async () => {
    const { app, seen, window, call } = await openDesktop();
    await call('application.showMenu', { language: 'fr', screens });
    window.holdsInput = true;
    const question = Promise.withResolvers();
    seen.answerMessageBox = () => question.promise;
    window.close();
    app.quit();
    expect(seen.dialogs).toMatchObject([{ buttons: [expect.any(String), 'Abandonner'] }]);
    question.resolve(seen.dialogs[0].cancelId);
    await new Promise(setImmediate);
    expect([window.isDestroyed(), window.state.takesTyping]).toEqual([false, true]);
    expect((await call('book.start')).value.state).toBe('ready');
    window.close();
    expect(seen.dialogs).toHaveLength(2);
  });

  it.each([
    ['closing', ({ window }) => window.close()],
    ['quitting', ({ app }) => app.quit()],
  ])('is discarded on %s, with the book backed up', async (_, leave) => {
    const desktop = await openDesktop();
    await desktop.call('book.start');
    desktop.window.holdsInput = true;
    desktop.answer('Discard');
    leave(desktop);
    expect(await desktop.exited).toBe(0);
    expect(readdirSync(join(desktop.folder, 'userData/cellar.sqlite.backups'))).toHaveLength(1);
  });

  it('is asked about at each reload, which does not close the window', async () => {
    const { seen, window, answer } = await openDesktop();
    window.holdsInput = true;
    answer('Discard');
    for (const count of [1, 2]) {
      const loaded = once(window.webContents, 'did-finish-load');
      window.webContents.reload();
      await loaded;
      expect(seen.dialogs).toHaveLength(count);
    }
  });
});

it('says on quitting that the last changes have no backup', async () => {
  const { seen, window, call, folder, exited } = await openDesktop();
  writeFileSync(join(folder, 'userData', 'cellar.sqlite.backups'), 'in the way');
  await call('book.start');
  window.close();
  expect(await exited).toBe(0);
  expect(seen.dialogs).toMatchObject([
    { title: expect.stringContaining('backup failed'), content: expect.stringContaining(folder) },
  ]);
});

it.runIf(process.platform === 'linux')(
  'closes the book when Windows ends the session',
  async () => {
    const { window, call, folder } = await openDesktop();
    const isBookOpen = () =>
      readdirSync('/proc/self/fd').some((descriptor) => {
        try {
          return realpathSync(`/proc/self/fd/${descriptor}`).startsWith(folder);
        } catch {
          return false;
        }
      });
    await call('book.start');
    expect(isBookOpen()).toBe(true);
    window.emit('session-end');
    expect([isBookOpen(), window.session.isFlushed]).toEqual([false, true]);
    expect(readdirSync(join(folder, 'userData'))).toContain('window.json');
  },
);

describe('a fault', () => {
  it('of a page that crashes ends its calls, and is met with an offer to reopen', async () => {
    const { window, call, answer, log, exited } = await openDesktop();
    const crash = () => window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
    const watching = call('book.watch');
    answer('Reopen the window');
    crash();
    await watching;
    await expect.poll(() => window.state.loads).toBe(2);
    expect(log()).toContain('The page ended: oom');
    answer('Quit');
    crash();
    expect(await exited).toBe(0);
  });

  it('of a page that hangs is asked about once, until it answers or is reopened', async () => {
    const { seen, window, answer } = await openDesktop();
    const closed = Promise.withResolvers();
    seen.answerMessageBox = ({ signal, cancelId }) => {
      signal.onabort = () => closed.resolve(cancelId);
      return closed.promise;
    };
    for (const event of ['unresponsive', 'unresponsive', 'responsive'])
      window.webContents.emit(event);
    await closed.promise;
    await new Promise(setImmediate);
    expect([seen.dialogs.length, window.state.loads]).toEqual([1, 1]);

    answer('Reopen the window');
    const gone = new Promise((resolve) => window.webContents.on('render-process-gone', resolve));
    window.webContents.emit('unresponsive');
    await gone;
    expect([seen.dialogs.length, window.state.loads]).toEqual([2, 2]);
  });

  it('in the main process or the page is logged, and the window stays open', async () => {
    const { seen, window, call, answer, log } = await openDesktop();
    answer('OK');
    seen.process.emit('uncaughtException', new Error('first'));
    seen.process.emit('unhandledRejection', new Error('second'));
    await call('application.logError', 'third');
    expect(log()).toMatch(/first.*second.*In the page: third/s);
    expect(seen.dialogs).toMatchObject([{ detail: expect.stringContaining('assemblage.log') }]);
    expect([window.isDestroyed(), window.state.takesTyping]).toEqual([false, true]);
  });

  it('at the start is told in plain words', async () => {
    const root = copyOfBuild();
    rmSync(join(root, 'dist/renderer/index.html'));
    const { seen, exited } = start(join(root, manifest.main), scratchFolder(), { locale: 'fr' });
    expect(await exited).toBe(1);
    expect(seen.dialogs).toMatchObject([{ title: 'Assemblage n’a pas pu démarrer' }]);
  });
});
