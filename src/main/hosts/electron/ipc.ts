import { ipcMain } from 'electron';
import type { Dispatch } from '../../handlers/dispatch.ts';
import { answerPage } from '../page-call.ts';
import { isOwnAddress } from './app-scheme.ts';
import { CALL_CHANNEL, EVENT_CHANNEL } from './bridge.ts';

export function answerCalls(dispatch: Dispatch): void {
  ipcMain.handle(CALL_CHANNEL, async ({ sender, senderFrame }, call: unknown) => {
    if (!senderFrame || !isOwnAddress(senderFrame.url)) throw new Error('Unknown sender');
    const left = new AbortController();
    const leave = (): void => left.abort();
    sender.on('did-navigate', leave).on('destroyed', leave);
    try {
      return await answerPage(dispatch, call, {
        signal: left.signal,
        sendEvent: (message) => {
          if (!left.signal.aborted) sender.send(EVENT_CHANNEL, message);
        },
      });
    } finally {
      sender.off('did-navigate', leave).off('destroyed', leave);
    }
  });
}
