import assert from 'node:assert/strict';

const MODIFIER = '(CmdOrCtrl|Cmd|Ctrl|Alt|Shift)';
const KEY = '([A-Z0-9,=[\\]-]|F[1-9]|F1[0-2]|Plus|Left|Right|num(add|sub|\\d))';
const ACCELERATOR = new RegExp(`^(${MODIFIER}\\+)*${KEY}$`);

/** The roles that are known here, each with the shortcut that it brings on Windows. */
const ROLES = {
  undo: 'CmdOrCtrl+Z',
  redo: 'CmdOrCtrl+Y',
  cut: 'CmdOrCtrl+X',
  copy: 'CmdOrCtrl+C',
  paste: 'CmdOrCtrl+V',
  selectAll: 'CmdOrCtrl+A',
  zoomIn: 'CmdOrCtrl+Plus',
  zoomOut: 'CmdOrCtrl+-',
  resetZoom: 'CmdOrCtrl+0',
  togglefullscreen: 'F11',
  reload: 'CmdOrCtrl+R',
  toggleDevTools: 'CmdOrCtrl+Shift+I',
  minimize: 'CmdOrCtrl+M',
  close: 'CmdOrCtrl+W',
  hide: 'Cmd+H',
  hideOthers: 'Cmd+Alt+H',
  unhide: [],
  quit: [],
  window: [],
  help: [],
};

function shortcutOf({ label, role, type, click, accelerator }) {
  assert(label || role || type === 'separator', 'An empty item');
  assert(!role || role in ROLES, `The stand-in has no role ${role}`);
  assert(!role || !click, 'The click of an item with a role is ignored');
  return accelerator ?? ROLES[role] ?? [];
}

const itemsOf = (template) => template.flatMap((item) => [item, ...itemsOf(item.submenu ?? [])]);

/** `seen.menu` lists every item of the application's menu. Until it is set, Electron has its own. */
export function menuModule(seen, afterReady) {
  seen.menu = [{ role: 'reload' }, { role: 'toggleDevTools' }];
  return {
    buildFromTemplate(template) {
      afterReady('A menu');
      const items = itemsOf(template);
      const accelerators = items.flatMap(shortcutOf);
      for (const accelerator of accelerators) assert.match(accelerator, ACCELERATOR);
      assert.equal(new Set(accelerators).size, accelerators.length, 'A shortcut is used twice');
      const popup = ({ window }) => {
        assert(!window.isDestroyed(), 'A menu needs a window that exists');
        seen.popup = items;
      };
      return { template, items, popup };
    },
    setApplicationMenu(menu) {
      assert(menu?.template.every(({ submenu }) => submenu) ?? true, 'A menu bar holds menus');
      seen.menu = menu?.items ?? [];
    },
  };
}
