import assert from 'node:assert/strict';

const MODIFIER = '(CmdOrCtrl|Cmd|Ctrl|Alt|Shift)';
const KEY = '([A-Z0-9,=[\\]-]|F[1-9]|F1[0-2]|Plus|Left|Right|num(add|sub|\\d))';
const ACCELERATOR = new RegExp(`^(${MODIFIER}\\+)*${KEY}$`);

const itemsOf = (template) => template.flatMap((item) => [item, ...itemsOf(item.submenu ?? [])]);

/** `seen.menu` lists every item of the application's menu. Until it is set, Electron has its own. */
export function menuModule(seen, afterReady) {
  seen.menu = [{ role: 'reload' }, { role: 'toggleDevTools' }];
  return {
    buildFromTemplate(template) {
      afterReady('A menu');
      const items = itemsOf(template);
      for (const { label, role, type } of items) assert(label || role || type, 'An empty item');
      const accelerators = items.flatMap(({ accelerator }) => accelerator ?? []);
      for (const accelerator of accelerators) assert.match(accelerator, ACCELERATOR);
      assert.equal(new Set(accelerators).size, accelerators.length, 'A shortcut is used twice');
      return { template, items };
    },
    setApplicationMenu(menu) {
      assert(menu?.template.every(({ submenu }) => submenu) ?? true, 'A menu bar holds menus');
      seen.menu = menu?.items ?? [];
    },
  };
}
