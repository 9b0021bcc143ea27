import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { textsFor } from '../../../domain/language/texts.ts';
import type { Texts } from '../../../domain/language/translation.ts';
import type { MenuCommand } from '../../handlers/events.ts';
import type { PageMenu } from '../../handlers/services.ts';
import type { OpenedKind } from './file-dialogs.ts';

export interface MenuActions {
  readonly tellPage: (command: MenuCommand) => void;
  readonly openFile: (kind: OpenedKind) => void;
  readonly backUp: () => void;
  readonly showLog: () => void;
}

type MenuLabel = keyof Texts['menus'];
type MenuRole = MenuLabel & NonNullable<Item['role']>;

const SEPARATOR: Item = { type: 'separator' };
const GUIDE_SCREEN = 'help';

/** A shortcut reaches the menu only if the page has not used it, as the workbench does Ctrl+Z. */
export function showMenu({ language, screens }: PageMenu, actions: MenuActions): void {
  const text = textsFor(language).menus;
  const isMac = process.platform === 'darwin';
  const onMac = (...items: Item[]): Item[] => (isMac ? items : []);
  const offMac = (...items: Item[]): Item[] => (isMac ? [] : items);
  const role = (role: MenuRole): Item => ({ role, label: text[role] });
  const item = (label: MenuLabel, click: () => void, accelerator?: string): Item => ({
    label: text[label],
    click,
    accelerator,
  });
  const tell = (command: MenuCommand) => (): void => actions.tellPage(command);
  const goTo = (screen: string, parameter?: string): (() => void) =>
    tell({ name: 'goTo', screen, parameter });
  const about = item('about', tell({ name: 'about' }));
  const quit: Item = { ...role('quit'), accelerator: 'CmdOrCtrl+Q' };

  const application = [about, SEPARATOR, ...(['hide', 'hideOthers', 'unhide'] as const).map(role)];
  const file = [
    item('importFile', () => actions.openFile('table'), 'CmdOrCtrl+I'),
    item('openProblem', () => actions.openFile('problem'), 'CmdOrCtrl+O'),
    SEPARATOR,
    item('backUp', actions.backUp, 'CmdOrCtrl+Shift+S'),
    item('backups', goTo('settings', 'backups')),
    ...offMac(SEPARATOR, quit),
  ];
  const edit = [
    ...(['undo', 'redo'] as const).map(role),
    SEPARATOR,
    ...(['cut', 'copy', 'paste', 'selectAll'] as const).map(role),
  ];
  const view: Item[] = [
    ...screens
      .filter(({ id }) => id !== GUIDE_SCREEN)
      .map(({ id, name }, index) => ({
        label: name,
        click: goTo(id),
        accelerator: index < 9 ? `CmdOrCtrl+${index + 1}` : undefined,
      })),
    SEPARATOR,
    item('back', tell({ name: 'back' }), isMac ? 'Cmd+[' : 'Alt+Left'),
    item('forward', tell({ name: 'forward' }), isMac ? 'Cmd+]' : 'Alt+Right'),
    SEPARATOR,
    ...(['zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'] as const).map(role),
    // `+` needs Shift on most keyboards, and `-` shares its key with 6 on a French one.
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+numadd', visible: false },
    { role: 'zoomOut', accelerator: 'CmdOrCtrl+numsub', visible: false },
    ...(app.isPackaged ? [] : ([{ role: 'reload' }, { role: 'toggleDevTools' }] as const)),
  ];
  const help = [
    item('guide', goTo(GUIDE_SCREEN), 'F1'),
    SEPARATOR,
    item('selfTest', tell({ name: 'selfTest' })),
    item('showLog', actions.showLog),
    ...offMac(SEPARATOR, about),
  ];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...onMac({ label: app.name, submenu: [...application, SEPARATOR, quit] }),
      { label: text.file, submenu: file },
      { label: text.edit, submenu: edit },
      { label: text.view, submenu: view },
      ...onMac({ ...role('window'), submenu: [role('minimize'), role('close')] }),
      { ...role('help'), submenu: help },
    ]),
  );
}
