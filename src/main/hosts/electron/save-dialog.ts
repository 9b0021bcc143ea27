import { app, type BrowserWindow, dialog } from 'electron';
import { extname, join } from 'node:path';
import { safeName } from '../../files/safe-name.ts';
import { writeAtomically } from '../../files/write.ts';
import type { SaveFile } from '../../handlers/saving.ts';

export function saveThroughDialog(window: BrowserWindow): SaveFile {
  return async (file) => {
    const name = safeName(file.name);
    const extension = extname(name).slice(1);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(app.getPath('documents'), name),
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return { kind: 'cancelled' };
    await writeAtomically(filePath, file.bytes);
    return { kind: 'saved', path: filePath };
  };
}
