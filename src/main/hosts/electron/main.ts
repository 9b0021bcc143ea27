import { app, dialog, type BrowserWindow } from 'electron';
import { textsFor } from '../../../domain/language/texts.ts';
import { openLog, startOf } from '../../log.ts';
import { registerAppScheme } from './app-scheme.ts';
import { currentLanguage } from './language.ts';
import { grantPortableFolder } from './portable-folder.ts';

const isSelfTest = app.commandLine.hasSwitch('self-test');
const log = openLog(app.getPath('userData'));
let window: BrowserWindow | undefined;
let hasWarned = false;

// The rest loads later, so that even a damaged installation ends through `onFault`.
async function start(): Promise<void> {
  log.write(startOf(`Electron ${process.versions.electron}`));
  if (isSelfTest) return (await import('./self-test.ts')).testInstallation(log);
  window = await (await import('./application.ts')).openApplication(log);
}

/** Once open it stays open, so that input can be saved, and warns only once. */
function onFault(error: unknown): void {
  log.write(error);
  console.error(error);
  const text = textsFor(currentLanguage()).dialogs;
  const details = text.details(log.path);
  if (!window) {
    // Nobody may be there to close a self-test's dialog.
    if (!isSelfTest)
      dialog.showErrorBox(text.cannotStart, `${text.cannotStartAdvice}\n\n${details}`);
    app.exit(1);
  } else if (!hasWarned) {
    hasWarned = true;
    const [message, detail] = [text.fault, `${text.faultAdvice}\n\n${details}`];
    // A blocking dialog is kept for when no field is left to type in.
    if (window.isDestroyed()) dialog.showErrorBox(message, detail);
    else void dialog.showMessageBox(window, { type: 'error', title: app.name, message, detail });
  }
}

// A self-test has its own book, so it takes no lock and can run beside the application.
if (isSelfTest || app.requestSingleInstanceLock()) {
  process.on('uncaughtException', onFault).on('unhandledRejection', onFault);
  // Chromium would search the office's network for a proxy.
  app.commandLine.appendSwitch('no-proxy-server');
  grantPortableFolder(log);
  registerAppScheme();
  // Electron is not ready until this module has run, so a top-level `await` would never end.
  app.whenReady().then(start).catch(onFault);
} else {
  app.quit();
}
