import { app, session } from 'electron';
import type { Log } from '../../log.ts';
import { bookPathIn } from '../../store/location.ts';
import { openBackend } from '../backend.ts';
import { PAGE_ADDRESS } from './app-scheme.ts';
import { answerCalls } from './ipc.ts';
import { saveThroughDialog } from './save-dialog.ts';
import { spawnUtilityProcess } from './utility-process.ts';
import { createWindow } from './window.ts';

export async function openApplication(log: Log): Promise<void> {
  const window = createWindow(session.defaultSession, { width: 1366, height: 768 });
  window.once('ready-to-show', () => window.show());
  const backend = openBackend({
    spawnSolver: spawnUtilityProcess,
    saveFile: saveThroughDialog(window),
    log,
    book: { path: bookPathIn(app.getPath('userData')), create: true },
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', () => backend.close());
  answerCalls(window.webContents, backend.dispatch);
  backend.warmUp();
  await window.loadURL(PAGE_ADDRESS);
}
