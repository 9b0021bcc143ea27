import { app, BrowserWindow, type BrowserWindowConstructorOptions, type Session } from 'electron';
import { PRELOAD_SCRIPT } from '../bundles.ts';
import { isOwnAddress, serveAppScheme } from './app-scheme.ts';

/** A hidden window: sandboxed, granted nothing, off the network and unable to leave its page. */
export function createWindow(
  session: Session,
  frame: Omit<BrowserWindowConstructorOptions, 'webPreferences'>,
): BrowserWindow {
  confine(session);
  const window = new BrowserWindow({
    ...frame,
    show: false,
    webPreferences: {
      session,
      preload: PRELOAD_SCRIPT,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      navigateOnDragDrop: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  window.webContents
    .on('will-navigate', (event) => event.preventDefault())
    .on('will-attach-webview', (event) => event.preventDefault())
    .setWindowOpenHandler(() => ({ action: 'deny' }));
  return window;
}

function confine(session: Session): void {
  serveAppScheme(session);
  // Even when it is off, the spellchecker downloads the dictionary of each language that it has.
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
  // Pasting needs no permission: the screens read the `paste` event.
  session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.setPermissionCheckHandler(() => false);
  session.webRequest.onBeforeRequest(({ url }, decide) => {
    decide({ cancel: !isOwnAddress(url) && !url.startsWith('devtools://') });
  });
}
