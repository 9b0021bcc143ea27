import { app, dialog } from 'electron';
import { describeFailure } from '../../../domain/failures/failure.ts';
import { languageOf } from '../../../domain/language/language.ts';
import { failureOf } from '../../handlers/dispatch.ts';
import { openLog, startOf } from '../../log.ts';
import { registerAppScheme } from './app-scheme.ts';

const isSelfTest = app.commandLine.hasSwitch('self-test');
const log = openLog(app.getPath('userData'));

// The rest loads later, so that even a damaged installation ends through `giveUp`.
async function start(): Promise<void> {
  log.write(startOf(`Electron ${process.versions.electron}`));
  if (isSelfTest) await (await import('./self-test.ts')).testInstallation(log);
  else await (await import('./application.ts')).openApplication(log);
}

/** A self-test shows no dialog, as nobody may be there to close it. */
function giveUp(error: unknown): void {
  log.write(error);
  console.error(error);
  if (!isSelfTest) {
    dialog.showErrorBox(app.name, describeFailure(failureOf(error), languageOf(app.getLocale())));
  }
  app.exit(1);
}

process.on('uncaughtException', giveUp);
registerAppScheme();
// Electron is not ready until this module has run, so a top-level `await` would never end.
app.whenReady().then(start).catch(giveUp);
