// The part of Electron that the host uses, written from its documentation. It refuses what
// Electron refuses, and anything that it does not know.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { loadMain } from './stand-in/load.ts';
import { menuModule } from './stand-in/menu.ts';
import { sessionModules } from './stand-in/session.ts';
import { emitter, isPrevented } from './stand-in/strict.ts';
import { forkUtility } from './stand-in/utility.ts';
import { windowClass } from './stand-in/window.ts';

/** What Windows 11 leaves of a screen of 1366 x 768. */
export const SMALL_SCREEN = { x: 0, y: 0, width: 1366, height: 720 };

/**
 * Loads a built main script, from any folder, and makes the application ready. `loaded` gives the
 * first window once its page has loaded, and `exited` the exit code. No page is drawn: `runPage`
 * stands for its script, and is given the bridge.
 */
export function start(mainScript, userFolder, settings = {}) {
  const { switches = [], workAreas = [SMALL_SCREEN], locale = 'en-GB' } = settings;
  const { isFirstInstance = true, isPackaged = true, runPage } = settings;
  const [ready, loaded, exited] = [1, 2, 3].map(() => Promise.withResolvers());
  const seen = {
    switches: [...switches],
    windows: [],
    utilities: [],
    channels: new Map(),
    dialogs: [],
    revealed: [],
    opened: [],
  };
  let isReady = false;
  let isQuitting = false;
  const afterReady = (what) => assert(isReady, `${what} before the application is ready`);
  const openWindows = () => seen.windows.filter((window) => !window.isDestroyed());

  const app = emitter({
    name: 'Assemblage',
    isPackaged,
    commandLine: {
      hasSwitch: (name) => seen.switches.includes(name),
      appendSwitch(name) {
        assert(!isReady, 'Chromium has read its switches once the application is ready');
        seen.switches.push(name);
      },
    },
    whenReady: () => ready.promise,
    isReady: () => isReady,
    getPath: (name) => join(userFolder, name),
    getLocale: () => (afterReady('The locale'), locale),
    requestSingleInstanceLock: () => isFirstInstance,
    quit() {
      if (isQuitting || isPrevented(app, 'before-quit')) return;
      isQuitting = true;
      for (const window of openWindows()) window.close();
      isQuitting = openWindows().length === 0 && !isPrevented(app, 'will-quit');
      if (isQuitting) app.exit(0);
    },
    exit(code) {
      isQuitting = true;
      for (const window of openWindows()) window.destroy();
      for (const utility of seen.utilities) utility.kill();
      exited.resolve(code);
    },
  });

  function onClosed() {
    if (isQuitting || openWindows().length > 0) return;
    if (!app.emit('window-all-closed')) app.quit();
  }

  /** A test answers by setting the function of this name on `seen`. */
  const ask = (answer) => (parent, options) => {
    assert(!parent.isDestroyed(), 'A dialog needs a window that exists');
    seen.dialogs.push(options);
    return seen[answer](options);
  };
  const displayOf = (workArea) => (afterReady('The screen'), { workArea });
  const sessions = sessionModules(afterReady, () => isReady);

  const electron = {
    app,
    ...sessions,
    BrowserWindow: windowClass({ seen, afterReady, onClosed, onLoad: loaded.resolve, runPage }),
    Menu: menuModule(seen, afterReady),
    screen: {
      getAllDisplays: () => workAreas.map(displayOf),
      getPrimaryDisplay: () => displayOf(workAreas[0]),
    },
    shell: {
      showItemInFolder: (path) => void seen.revealed.push(path),
      // It never rejects: it gives the reason, or ''.
      openPath: async (path) => (seen.opened.push(path), seen.whyNotOpened ?? ''),
    },
    ipcMain: {
      handle(channel, handler) {
        assert(!seen.channels.has(channel), 'A channel has one handler');
        seen.channels.set(channel, handler);
      },
    },
    utilityProcess: {
      fork(script, _args, options) {
        afterReady('A utility process');
        seen.utilities.push(forkUtility(script, options));
        return seen.utilities.at(-1);
      },
    },
    dialog: {
      showSaveDialog: async (...args) => ask('answerSaveDialog')(...args),
      showOpenDialog: async (...args) => ask('answerOpenDialog')(...args),
      showMessageBox: async (...args) => ({ response: await ask('answerMessageBox')(...args) }),
      // It blocks. The other dialogs that do are left out, and so refused.
      showErrorBox(title, content) {
        for (const window of openWindows()) window.state.takesTyping = false;
        seen.dialogs.push({ title, content });
      },
    },
  };

  seen.process = loadMain(electron, mainScript);
  isReady = true;
  ready.resolve();
  return { app, seen, loaded: loaded.promise, exited: exited.promise };
}

/** Starts the application, and waits for its page to load. */
export async function launch(mainScript, userFolder, settings) {
  const { app, seen, loaded, exited } = start(mainScript, userFolder, settings);
  const window = await Promise.race([loaded, exited]);
  assert(typeof window === 'object', `Exited with ${window}: ${seen.dialogs.at(-1)?.content}`);
  const fetch = (address) => window.session.fetchAsPage(new URL(address, window.url));
  return { app, seen, window, fetch, exited };
}
