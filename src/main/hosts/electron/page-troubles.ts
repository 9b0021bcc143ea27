import { app, dialog, type BrowserWindow, type MessageBoxOptions } from 'electron';
import { textsFor } from '../../../domain/language/texts.ts';
import type { Log } from '../../log.ts';
import { currentLanguage } from './language.ts';

/** Enter and Escape both give the first answer, which loses nothing. */
function question(message: string, detail: string, buttons: [string, string]): MessageBoxOptions {
  const answers = { buttons, defaultId: 0, cancelId: 0, noLink: true };
  return { type: 'warning', title: app.name, message, detail, ...answers };
}

/** Left alone, Electron ignores the close button of a page with unsaved input, without a word. */
export function askBeforeLosingInput(window: BrowserWindow): void {
  const page = window.webContents;
  let isAsking = false;
  let isClosing = false;
  let mayReload = false;

  async function ask(): Promise<void> {
    const { dialogs, common } = textsFor(currentLanguage());
    const asked = question(dialogs.unsaved, common.unsavedAdvice, [
      common.keepEditing,
      common.discard,
    ]);
    isAsking = true;
    const { response } = await dialog.showMessageBox(window, asked);
    const wasClosing = isClosing;
    isAsking = isClosing = false;
    if (response !== 1 || window.isDestroyed()) return;
    mayReload = !wasClosing;
    if (wasClosing) window.destroy();
    else page.reload();
  }

  window.on('close', () => (isClosing = true));
  page.on('did-navigate', () => (mayReload = false));
  // The page's objection stands while the question is open. To answer it here would take a
  // blocking dialog, after which Windows lets no field be typed in.
  page.on('will-prevent-unload', (event) => {
    if (mayReload) event.preventDefault();
    else if (!isAsking) void ask();
  });
}

/** Offers to reopen a page that has crashed or hangs. The book is not in its process. */
export function offerToReopen(window: BrowserWindow, log: Log): void {
  const page = window.webContents;
  let waiting: AbortController | undefined;
  let isReopening = false;

  async function afterCrash(reason: string): Promise<void> {
    waiting?.abort();
    const isExpected = isReopening || reason === 'clean-exit';
    isReopening = false;
    if (isExpected) return;
    log.write(`The page ended: ${reason}`);
    const { crashed, crashedAdvice, reopen, quit } = textsFor(currentLanguage()).dialogs;
    const asked = question(crashed, crashedAdvice, [reopen, quit]);
    const { response } = await dialog.showMessageBox(window, asked);
    if (response === 1) app.quit();
    else if (!page.isDestroyed()) page.reload();
  }

  async function whileHung(): Promise<void> {
    if (waiting) return;
    log.write('The page is not responding');
    waiting = new AbortController();
    const { hung, hungAdvice, wait, reopen } = textsFor(currentLanguage()).dialogs;
    const asked = { ...question(hung, hungAdvice, [wait, reopen]), signal: waiting.signal };
    const { response } = await dialog.showMessageBox(window, asked);
    waiting = undefined;
    if (response === 0 || page.isDestroyed()) return;
    isReopening = true;
    page.forcefullyCrashRenderer();
    page.reload();
  }

  page
    .on('render-process-gone', (_event, { reason }) => void afterCrash(reason))
    .on('unresponsive', () => void whileHung())
    .on('responsive', () => waiting?.abort())
    .on('did-finish-load', () => (isReopening = false))
    .on('preload-error', (_event, _path, error) => log.write(error));
}
