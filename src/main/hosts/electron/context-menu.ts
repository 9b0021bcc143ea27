import { Menu, type BrowserWindow } from 'electron';
import { textsFor } from '../../../domain/language/texts.ts';
import { currentLanguage } from './language.ts';

/** A right click in a field or on selected text. Left alone, Electron shows nothing. */
export function offerContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_event, { isEditable, editFlags }) => {
    const { canCut, canCopy, canPaste, canSelectAll } = editFlags;
    if (!isEditable && !canCopy) return;
    const text = textsFor(currentLanguage()).menus;
    Menu.buildFromTemplate([
      { role: 'cut', label: text.cut, enabled: canCut },
      { role: 'copy', label: text.copy, enabled: canCopy },
      { role: 'paste', label: text.paste, enabled: canPaste },
      { role: 'selectAll', label: text.selectAll, enabled: canSelectAll },
    ]).popup({ window });
  });
}
