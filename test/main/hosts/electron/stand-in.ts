// The part of Electron that the host uses, written from its documentation. It refuses what
// Electron refuses, and anything that it does not know.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';

const strict = (name, members) =>
  new Proxy(members, {
    get(target, key) {
      assert(key in target, `The stand-in has no ${name}.${String(key)}`);
      return target[key];
    },
  });

const emitter = (members) => Object.assign(new EventEmitter(), members);

/** Loads a built main script, makes the application ready, and waits for its page to load. */
export async function launch(mainScript, userFolder) {
  const ready = Promise.withResolvers();
  const loaded = Promise.withResolvers();
  const seen = { utilities: [], session: {}, channels: new Map(), schemes: new Map() };
  let isReady = false;
  const afterReady = (what) => assert(isReady, `${what} before the application is ready`);

  const app = emitter({
    name: 'Assemblage',
    whenReady: () => ready.promise,
    getPath: (name) => join(userFolder, name),
    getLocale: () => 'en-GB',
    quit: () => app.emit('will-quit'),
    exit: (code) => loaded.reject(new Error(`Exited with ${code}: ${seen.errorBox}`)),
  });

  const defaultSession = strict('session', {
    setSpellCheckerEnabled: (enabled) => (seen.session.spellChecker = enabled),
    setPermissionRequestHandler: (handler) => (seen.session.requestPermission = handler),
    setPermissionCheckHandler: (handler) => (seen.session.checkPermission = handler),
  });

  class BrowserWindow extends EventEmitter {
    constructor(options) {
      super();
      afterReady('A window');
      const ipcRenderer = new EventEmitter();
      const sender = emitter({
        send: (channel, message) => ipcRenderer.emit(channel, {}, structuredClone(message)),
        setWindowOpenHandler: (handler) => (seen.openWindow = handler),
      });
      this.webContents = sender;
      this.loadURL = async (url) => {
        ipcRenderer.invoke = async (channel, message) => {
          const event = { sender, senderFrame: { url } };
          return structuredClone(await seen.channels.get(channel)(event, structuredClone(message)));
        };
        const exposed = runPreload(options.webPreferences.preload, ipcRenderer);
        loaded.resolve({ url, exposed, options, webContents: sender });
      };
    }
  }

  const electron = {
    app,
    BrowserWindow,
    session: {
      get defaultSession() {
        afterReady('The session');
        return defaultSession;
      },
    },
    protocol: {
      registerSchemesAsPrivileged(schemes) {
        assert(!isReady && !seen.privileged, 'Schemes are registered once, before ready');
        seen.privileged = schemes;
      },
      handle(scheme, handler) {
        afterReady('A protocol');
        const { privileges } = seen.privileged.find((entry) => entry.scheme === scheme);
        assert(privileges.standard, 'Relative addresses need a standard scheme');
        seen.schemes.set(`${scheme}:`, handler);
      },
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
        assert(!options?.cwd, 'A working folder could be inside the asar');
        const utility = forkUtility(script);
        seen.utilities.push(utility);
        return utility;
      },
    },
    dialog: {
      showSaveDialog: async (_window, options) => seen.answerSaveDialog(options),
      showErrorBox: (_title, content) => (seen.errorBox = content),
    },
  };

  requireWith(electron, mainScript);
  isReady = true;
  ready.resolve();
  const window = await loaded.promise;
  const fetch = (address) => {
    const url = new URL(address, window.url);
    return seen.schemes.get(url.protocol)(new Request(url));
  };
  return { app, seen, window, fetch };
}

/** `require` runs the bundle untransformed, and refuses the top-level await that hangs Electron. */
function requireWith(electron, script) {
  const url = 'stand-in:electron';
  globalThis.electronStandIn = Object.fromEntries(
    Object.entries(electron).map(([name, members]) => [name, strict(name, members)]),
  );
  const source = `export const { ${Object.keys(electron)} } = globalThis.electronStandIn;`;
  const hooks = registerHooks({
    resolve: (name, context, next) =>
      name === 'electron' ? { url, shortCircuit: true } : next(name, context),
    load: (address, context, next) =>
      address === url ? { format: 'module', source, shortCircuit: true } : next(address, context),
  });
  try {
    createRequire(import.meta.url)(script);
  } finally {
    hooks.deregister();
  }
}

/** A sandboxed preload is one plain script, with nothing of Node and only `electron` to require. */
function runPreload(script, ipcRenderer) {
  const exposed = {};
  const contextBridge = { exposeInMainWorld: (name, api) => (exposed[name] = api) };
  runInNewContext(readFileSync(script, 'utf8'), {
    require(name) {
      assert.equal(name, 'electron');
      return strict('electron', { contextBridge, ipcRenderer });
    },
  });
  return exposed;
}

function forkUtility(script) {
  const child = fork(join(import.meta.dirname, 'utility-child.js'), [script], {
    execArgv: [],
    serialization: 'advanced',
  });
  const utility = emitter({
    postMessage: (message) => child.send(message, () => undefined),
    kill: () => child.kill(),
  });
  child.on('message', (message) => utility.emit('message', message));
  child.on('exit', (code) => utility.emit('exit', code ?? 1));
  return utility;
}
