import type { Command } from 'commander';
import { once } from 'node:events';
import { z } from 'zod';
import type { Language } from '../../../../domain/language/language.ts';
import { textsFor } from '../../../../domain/language/texts.ts';
import { openLog, startOf, type Log } from '../../../log.ts';
import { bookPathIn, usualDataFolder } from '../../../store/location.ts';
import type { Backend } from '../../backend.ts';
import { saveAsDownload, startServer } from '../../browser/server.ts';
import { RENDERER_FOLDER } from '../../bundles.ts';
import { withBackend } from '../backend.ts';
import { tellIfNotBackedUp } from '../book-report.ts';
import { catchInterruption } from '../interruption.ts';
import { languageFor, numberOption } from '../program.ts';
import { printLines, tell } from '../terminal.ts';

interface Flags {
  readonly db?: string;
  readonly port?: number;
  readonly open: boolean;
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('run the application in a browser, on this computer alone')
    .option('--db <file>', 'the cellar book, rather than the one in your data folder')
    .option(
      '--port <number>',
      'listen on this port rather than any free one',
      numberOption(z.int().min(0).max(65_535), 'Give a whole number up to 65535.'),
    )
    .option('--no-open', 'print the address without opening a browser')
    .action((flags: Flags, command: Command) => {
      const dataFolder = usualDataFolder();
      const log = openLog(dataFolder);
      log.write(startOf('browser'));
      process.on('uncaughtExceptionMonitor', log.write);
      return withBackend(
        saveAsDownload,
        (backend) => serve(backend, flags, languageFor(command), log),
        { path: flags.db ?? bookPathIn(), create: true, dataFolder },
        log,
      );
    });
}

async function serve(backend: Backend, flags: Flags, language: Language, log: Log): Promise<void> {
  const interrupted = once(catchInterruption(), 'abort');
  const server = await startServer({
    dispatch: backend.dispatch,
    rendererFolder: RENDERER_FOLDER,
    port: flags.port ?? 0,
  });
  backend.warmUp();
  tell(textsFor(language).serveCommand.running);
  printLines([server.address]);
  // With no browser to open, the printed address is enough.
  if (flags.open) openInBrowser(server.address, log).catch(log.write);
  await interrupted;
  server.close();
  tellIfNotBackedUp(backend.close(), language);
}

async function openInBrowser(address: string, log: Log): Promise<void> {
  const { default: open } = await import('open');
  (await open(address)).on('error', log.write);
}
