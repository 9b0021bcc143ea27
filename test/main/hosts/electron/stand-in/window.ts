import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { emitter, isPrevented, strict } from './strict.ts';

const askForMenu = (bridge) =>
  bridge.call(
    JSON.stringify({ name: 'application.showMenu', argument: { language: 'en', screens: [] } }),
  );

export function windowClass({ seen, afterReady, onClosed, onLoad, runPage = askForMenu }) {
  return class BrowserWindow extends EventEmitter {
    state = {
      visible: false,
      focused: false,
      minimized: false,
      maximized: false,
      loads: 0,
      takesTyping: true,
    };
    /** Whether the page's `beforeunload` objects. */
    holdsInput = false;
    #isDestroyed = false;
    #ipcRenderer = new EventEmitter();
    #contents = emitter({
      openWindow: () => ({ action: 'allow' }),
      setWindowOpenHandler: (handler) => (this.#contents.openWindow = handler),
      isDestroyed: () => this.#isDestroyed,
      send: (channel, message) => {
        this.#mustExist();
        this.#ipcRenderer.emit(channel, {}, structuredClone(message));
      },
      reload: () => {
        if (this.#mayUnload()) this.loadURL(this.url).catch(() => undefined);
      },
      forcefullyCrashRenderer: () => {
        this.holdsInput = false;
        setImmediate(() => this.#contents.emit('render-process-gone', {}, { reason: 'killed' }));
      },
    });

    constructor(options) {
      super();
      afterReady('A window');
      const { x, y, width = 800, height = 600 } = options;
      assert.equal(x === undefined, y === undefined, 'A position needs both x and y');
      assert([x ?? 0, y ?? 0, width, height].every(Number.isInteger), 'Bounds are whole numbers');
      this.options = options;
      this.bounds = { x: x ?? 0, y: y ?? 0, width, height };
      this.session = options.webPreferences.session;
      seen.windows.push(this);
    }

    #mustExist() {
      if (this.#isDestroyed) throw new TypeError('Object has been destroyed');
    }

    #mayUnload() {
      return !this.holdsInput || isPrevented(this.#contents, 'will-prevent-unload');
    }

    #become(state) {
      this.#mustExist();
      Object.assign(this.state, state);
    }

    get webContents() {
      this.#mustExist();
      return this.#contents;
    }

    isDestroyed = () => this.#isDestroyed;
    isMinimized = () => (this.#mustExist(), this.state.minimized);
    isMaximized = () => (this.#mustExist(), this.state.maximized && !this.state.minimized);
    getNormalBounds = () => (this.#mustExist(), this.bounds);
    show = () => this.#become({ visible: true, focused: true });
    focus = () => this.#become({ focused: this.state.visible && !this.state.minimized });
    restore = () => this.#become({ minimized: false });
    maximize = () => (this.#become({ visible: true, maximized: true }), this.emit('maximize'));
    unmaximize = () => (this.#become({ maximized: false }), this.emit('unmaximize'));

    async loadURL(url) {
      const sender = this.webContents;
      this.url = url;
      this.state.loads += 1;
      const page = await this.session.fetchAsPage(new URL(url));
      if (!page.ok) throw new Error(`ERR_HTTP_RESPONSE_CODE_FAILURE loading '${url}'`);
      sender.emit('did-navigate');
      this.#ipcRenderer = emitter({
        invoke: async (channel, message) => {
          const event = { sender, senderFrame: { url } };
          return structuredClone(await seen.channels.get(channel)(event, structuredClone(message)));
        },
      });
      const { preload } = this.options.webPreferences;
      try {
        this.exposed = runPreload(preload, this.#ipcRenderer);
      } catch (error) {
        sender.emit('preload-error', {}, preload, error);
      }
      for (const [, address] of (await page.text()).matchAll(/(?:src|href)="(.+?)"/g)) {
        const { ok } = await this.session.fetchAsPage(new URL(address, url));
        assert(ok, `The page lacks ${address}`);
      }
      if (this.#isDestroyed) throw new Error(`ERR_FAILED loading '${url}'`);
      sender.emit('did-finish-load');
      if (this.exposed) void runPage(this.exposed.assemblage);
      // The host hears of it first.
      setImmediate(onLoad, this);
    }

    close() {
      if (!isPrevented(this, 'close') && this.#mayUnload()) this.destroy();
    }

    destroy() {
      this.#isDestroyed = true;
      this.#contents.emit('destroyed');
      this.emit('closed');
      onClosed();
    }
  };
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
