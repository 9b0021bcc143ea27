import { app, dialog } from 'electron';
import { describeFailure } from '../../../domain/failures/failure.ts';
import { languageOf } from '../../../domain/language/language.ts';
import { failureOf } from '../../handlers/dispatch.ts';
import { bookPathIn } from '../../store/location.ts';
import { openBackend } from '../backend.ts';
import { PAGE_ADDRESS, registerAppScheme, serveAppScheme } from './app-scheme.ts';
import { answerCalls } from './ipc.ts';
import { saveThroughDialog } from './save-dialog.ts';
import { spawnUtilityProcess } from './utility-process.ts';
import { createWindow } from './window.ts';

async function start(): Promise<void> {
  serveAppScheme();
  const window = createWindow();
  const backend = openBackend({
    spawnSolver: spawnUtilityProcess,
    saveFile: saveThroughDialog(window),
    reportBug: console.error,
    book: { path: bookPathIn(app.getPath('userData')), create: true },
  });
  app.on('will-quit', () => backend.close());
  answerCalls(backend.dispatch);
  backend.warmUp();
  await window.loadURL(PAGE_ADDRESS);
}

function giveUp(error: unknown): void {
  console.error(error);
  dialog.showErrorBox(app.name, describeFailure(failureOf(error), languageOf(app.getLocale())));
  app.exit(1);
}

registerAppScheme();
app.on('window-all-closed', () => app.quit());
// Electron is not ready until this module has run, so a top-level `await` would never end.
app.whenReady().then(start).catch(giveUp);
