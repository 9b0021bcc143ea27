import { on as listen } from 'svelte/events';
import type { Language } from '../../domain/language/language.ts';
import { textsFor } from '../../domain/language/texts.ts';
import type { MenuCommand } from '../../main/handlers/events.ts';
import { about } from '../about/about.svelte.ts';
import { call, on } from '../client/index.ts';
import { openFile } from '../navigation/incoming-file.svelte.ts';
import { goTo } from '../navigation/route.ts';
import { SCREENS } from './screens.ts';

/** Obeys the host's menu, and gives it the page's errors to log, for the life of the page. */
export function followHost(): void {
  on('menu.chosen', obey);
  listen(window, 'error', (event) => logError(event.error ?? event.message));
  listen(window, 'unhandledrejection', (event) => logError(event.reason));
}

export function showMenu(language: Language): void {
  const screens = SCREENS.map(({ id, topic }) => ({
    id,
    name: textsFor(language)[topic].screenName,
  }));
  void call('application.showMenu', { language, screens });
}

function obey(command: MenuCommand): void {
  switch (command.name) {
    case 'goTo':
      goTo(command);
      break;
    case 'back':
    case 'forward':
      history[command.name]();
      break;
    case 'open':
      void openFile(new File([command.file.bytes.slice()], command.file.name), command.kind);
      break;
    case 'about':
      about.open = true;
      break;
    case 'selfTest':
      void about.check();
  }
}

function logError(error: unknown): void {
  const text = error instanceof Error ? (error.stack ?? error.message) : String(error);
  // In a browser the page's address holds the token, which is not for a file that is sent on.
  void call('application.logError', text.replaceAll(location.origin + location.pathname, ''));
}
