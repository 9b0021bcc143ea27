import { app, dialog, screen, session, shell, type BrowserWindow } from 'electron';
import { join } from 'node:path';
import { describeFailure, type Failure } from '../../../domain/failures/failure.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import type { PageMenu } from '../../handlers/services.ts';
import type { FileLog } from '../../log.ts';
import { bookPathIn } from '../../store/location.ts';
import { openBackend } from '../backend.ts';
import { runSelfTest } from '../self-test.ts';
import { PAGE_ADDRESS } from './app-scheme.ts';
import { offerContextMenu } from './context-menu.ts';
import { FileDialogs } from './file-dialogs.ts';
import { answerCalls } from './ipc.ts';
import { currentLanguage, followLanguage } from './language.ts';
import { menuActions } from './menu-actions.ts';
import { showMenu } from './menu.ts';
import { askBeforeLosingInput, offerToReopen } from './page-troubles.ts';
import { spawnUtilityProcess } from './utility-process.ts';
import { fitPlace, recallPlace, rememberPlace } from './window-place.ts';
import { createWindow } from './window.ts';

export async function openApplication(log: FileLog): Promise<BrowserWindow> {
  const dataFolder = app.getPath('userData');
  const { window, show } = placeWindow(join(dataFolder, 'window.json'), log);
  const files = new FileDialogs(window);
  const backend = openBackend({
    spawnSolver: spawnUtilityProcess,
    saveFile: (file) => files.save(file),
    log,
    book: { path: bookPathIn(dataFolder), create: true, dataFolder },
    selfTest: () => runSelfTest({ spawnSolver: spawnUtilityProcess, log }),
    desktop: { showMenu: followPage, reveal: (path) => shell.showItemInFolder(path) },
  });
  const actions = menuActions({ window, files, backend, log });

  function followPage(menu: PageMenu): void {
    followLanguage(menu.language);
    showMenu(menu, actions);
  }

  app.on('second-instance', () => bringForward(window));
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', () => warnIfNotBackedUp(backend.close()));
  // When Windows shuts down or the user logs off, `will-quit` never comes.
  window.on('session-end', () => {
    backend.close();
    session.defaultSession.flushStorageData();
  });
  offerContextMenu(window);
  askBeforeLosingInput(window);
  offerToReopen(window, log);
  answerCalls(window.webContents, backend.dispatch);

  showMenu({ language: currentLanguage(), screens: [] }, actions);
  show();
  backend.warmUp();
  await window.loadURL(PAGE_ADDRESS).catch((error: unknown) => {
    // Closing the window while it loads is no fault.
    if (!window.isDestroyed()) throw error;
  });
  return window;
}

/** The window has gone, and only a blocking dialog holds the application until it is read. */
function warnIfNotBackedUp(failure: Failure | undefined): void {
  if (!failure) return;
  const language = currentLanguage();
  dialog.showErrorBox(
    textsFor(language).backupWarnings.changesStand,
    describeFailure(failure, language),
  );
}

function placeWindow(memory: string, log: FileLog): { window: BrowserWindow; show: () => void } {
  const { frame, isMaximised } = fitPlace(
    recallPlace(memory),
    screen.getPrimaryDisplay().workArea,
    screen.getAllDisplays().map(({ workArea }) => workArea),
  );
  const window = createWindow(session.defaultSession, frame);
  rememberPlace(window, memory, log);
  const show = (): void => {
    if (isMaximised) window.maximize();
    window.show();
  };
  return { window, show };
}

function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
}
