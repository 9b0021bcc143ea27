import { app, session } from 'electron';
import { allPassed, stepLine, verdictLine } from '../../../domain/self-test.ts';
import type { HandlerName } from '../../handlers/table.ts';
import type { Log } from '../../log.ts';
import type { Backend } from '../backend.ts';
import { runSelfTest } from '../self-test.ts';
import { PAGE_ADDRESS } from './app-scheme.ts';
import { answerCalls } from './ipc.ts';
import { currentLanguage } from './language.ts';
import { spawnUtilityProcess } from './utility-process.ts';
import { createWindow } from './window.ts';

const PAGE_SECONDS = 60;
const MENU_CALL: HandlerName = 'application.showMenu';

/** `--self-test`. The report also goes to the log, since a Windows program has no console. */
export async function testInstallation(log: Log): Promise<void> {
  const language = currentLanguage();
  const report = (line: string): void => {
    log.write(line);
    console.log(line);
  };
  // With no listener, Electron would quit as the window closes, and with code 0.
  app.on('window-all-closed', () => undefined);
  const steps = await runSelfTest({
    spawnSolver: spawnUtilityProcess,
    log,
    loadPage,
    onStep: (step) => report(stepLine(step, language)),
  });
  report(verdictLine(steps, language));
  app.exit(allPassed(steps) ? 0 : 1);
}

/** The page has loaded once its shell, drawn, has asked for its menu through the preload. */
async function loadPage({ dispatch }: Backend): Promise<void> {
  const answered = Promise.withResolvers<undefined>();
  const fail = (why: string): void => answered.reject(new Error(why));
  // Held in memory, this session leaves alone the storage of an instance that is running.
  const window = createWindow(session.fromPartition('self-test'), {});
  window.webContents
    .on('preload-error', (_event, _path, error) => answered.reject(error))
    .on('render-process-gone', (_event, { reason }) => fail(`the page ended (${reason})`));
  answerCalls(window.webContents, async (call, caller) => {
    const result = await dispatch(call, caller);
    if (result.ok && call.name === MENU_CALL) answered.resolve(undefined);
    return result;
  });
  const timer = setTimeout(fail, 1000 * PAGE_SECONDS, 'the page did not start');
  try {
    await Promise.all([answered.promise, window.loadURL(PAGE_ADDRESS)]);
  } finally {
    clearTimeout(timer);
    window.destroy();
  }
}
