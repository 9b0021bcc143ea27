import { app, dialog, shell, type BrowserWindow } from 'electron';
import { describeFailure, Refusal } from '../../../domain/failures/failure.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import { encode } from '../../../domain/wire.ts';
import { failureOf } from '../../handlers/dispatch.ts';
import type { EventMessage, MenuCommand } from '../../handlers/events.ts';
import type { FileLog } from '../../log.ts';
import type { Backend } from '../backend.ts';
import type { FileDialogs } from './file-dialogs.ts';
import { sendEvent } from './ipc.ts';
import { currentLanguage } from './language.ts';
import type { MenuActions } from './menu.ts';

type Message = 'cannotOpen' | 'copySaved' | 'copyNotSaved';

interface Parts {
  readonly window: BrowserWindow;
  readonly files: FileDialogs;
  readonly backend: Backend;
  readonly log: FileLog;
}

export function menuActions({ window, files, backend, log }: Parts): MenuActions {
  const page = window.webContents;

  function tellPage(command: MenuCommand): void {
    sendEvent(page, encode({ event: 'menu.chosen', payload: command } satisfies EventMessage));
  }

  function say(type: 'info' | 'error', news: Message, detail: string): void {
    const message = textsFor(currentLanguage()).dialogs[news];
    void dialog.showMessageBox(window, { type, title: app.name, message, detail });
  }

  const complain =
    (news: Message) =>
    (error: unknown): void => {
      if (!(error instanceof Refusal)) log.write(error);
      say('error', news, describeFailure(failureOf(error), currentLanguage()));
    };

  return {
    tellPage,
    openFile: (kind) => {
      files
        .open(kind)
        .then((file) => file && tellPage({ name: 'open', kind, file }))
        .catch(complain('cannotOpen'));
    },
    backUp: () => {
      backend
        .call('backups.saveCopy', undefined)
        .then((copy) => copy.kind === 'saved' && say('info', 'copySaved', copy.path))
        .catch(complain('copyNotSaved'));
    },
    showLog: () => shell.showItemInFolder(log.path),
  };
}
