import { ipcMain, type WebContents } from 'electron';
import type { Dispatch } from '../../handlers/dispatch.ts';
import { answerPage } from '../page-call.ts';
import { isOwnAddress } from './app-scheme.ts';
import { CALL_CHANNEL, EVENT_CHANNEL } from './bridge.ts';

/** Answers this page alone. Its calls are aborted when it is reloaded, crashes or is closed. */
export function answerCalls(page: WebContents, dispatch: Dispatch): void {
  let visit = new AbortController();
  const leave = (): void => {
    visit.abort();
    visit = new AbortController();
  };
  page.on('did-navigate', leave).on('render-process-gone', leave).on('destroyed', leave);

  ipcMain.handle(CALL_CHANNEL, async ({ sender, senderFrame }, call: unknown) => {
    const isOwnPage = sender === page && senderFrame && isOwnAddress(senderFrame.url);
    if (!isOwnPage) throw new Error('Unknown sender');
    const { signal } = visit;
    return answerPage(dispatch, call, {
      signal,
      sendEvent: (message) => {
        if (!signal.aborted) sendEvent(page, message);
      },
    });
  });
}

export function sendEvent(page: WebContents, message: string): void {
  if (!page.isDestroyed()) page.send(EVENT_CHANNEL, message);
}
