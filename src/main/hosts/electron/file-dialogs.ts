import { app, dialog, shell, type BrowserWindow } from 'electron';
import { basename, dirname, extname, join } from 'node:path';
import { FILE_EXTENSIONS } from '../../../domain/file-kinds.ts';
import { IMPORT_LIMITS } from '../../../domain/import/limits.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import { PROBLEM_LIMITS } from '../../../domain/problem/schema.ts';
import { bestEffort } from '../../files/errors.ts';
import { readUserFile } from '../../files/read.ts';
import { safeName } from '../../files/safe-name.ts';
import type { SaveOutcome, UserFile } from '../../files/user-file.ts';
import { writeAtomically } from '../../files/write.ts';
import { currentLanguage } from './language.ts';

const MEGABYTES = { table: IMPORT_LIMITS.megabytes, problem: PROBLEM_LIMITS.megabytes };
export type OpenedKind = keyof typeof MEGABYTES;

/** The system's dialogs for files. Each opens in the folder where the last one ended. */
export class FileDialogs {
  readonly #window: BrowserWindow;
  #folder: string | undefined;

  constructor(window: BrowserWindow) {
    this.#window = window;
  }

  /** A PDF then opens in the system's viewer, from which it is printed. */
  async save(file: UserFile): Promise<SaveOutcome> {
    const name = safeName(file.name);
    const extension = extname(name).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(this.#window, {
      defaultPath: join(this.#startFolder(), name),
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return { kind: 'cancelled' };
    await writeAtomically(filePath, file.bytes);
    this.#folder = dirname(filePath);
    // Under another ending, the system might run the file rather than show it.
    if (extension === 'pdf' && /\.pdf$/i.test(filePath)) void showPdf(filePath);
    return { kind: 'saved', path: filePath };
  }

  async open(kind: OpenedKind): Promise<UserFile | undefined> {
    const text = textsFor(currentLanguage()).dialogs;
    const { filePaths } = await dialog.showOpenDialog(this.#window, {
      defaultPath: this.#startFolder(),
      filters: [
        { name: text.fileKinds[kind], extensions: [...FILE_EXTENSIONS[kind]] },
        { name: text.allFiles, extensions: ['*'] },
      ],
      properties: ['openFile'],
    });
    const [path] = filePaths;
    if (path === undefined) return undefined;
    this.#folder = dirname(path);
    return { name: basename(path), bytes: await readUserFile(path, MEGABYTES[kind]) };
  }

  #startFolder(): string {
    // In an office, Documents may be on a server that is switched off.
    return this.#folder ?? bestEffort(() => app.getPath('documents')) ?? app.getPath('home');
  }
}

async function showPdf(path: string): Promise<void> {
  const whyNot = await shell.openPath(path);
  if (whyNot) shell.showItemInFolder(path);
}
