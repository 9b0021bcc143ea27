import { execFileSync, spawnSync } from 'node:child_process';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { checkInstallers } from '../../scripts/check-installers.js';
import { MAIN_SCRIPT } from '../main/hosts/electron/desktop.ts';
import { start } from '../main/hosts/electron/stand-in.ts';
import { ROOT, scratchFolder } from '../support/hosts.ts';
import manifest from '../../package.json' with { type: 'json' };

vi.spyOn(console, 'log').mockReturnValue();

const textOf = (path) => readFileSync(join(ROOT, path), 'utf8');
const SETTINGS = textOf('electron-builder.yml');
const HOOK = /^ {2}include: (.+)$/m.exec(SETTINGS)[1];
const { name, productName, version } = manifest;

/** The name that electron-builder gives a kind of installer. */
function artifact(ext, section = '') {
  const own = new RegExp(`^${section}:\\n  artifactName: (.+)$`, 'm').exec(SETTINGS);
  const [, pattern] = own ?? /^artifactName: (.+)$/m.exec(SETTINGS);
  const values = { productName, version, ext, arch: process.arch };
  return pattern.replace(/\$\{(\w+)\}/g, (_, key) => values[key]);
}

const selfTests = new Map();

/** The built application on the stand-in, once for each list of arguments. */
async function application(...args) {
  if (!selfTests.has(args.join())) {
    const switches = args.map((arg) => arg.replace(/^--/, ''));
    const { app, loaded, exited } = start(MAIN_SCRIPT, scratchFolder(), { switches });
    // A window that is shown would wait for a user.
    void loaded.then((window) => window.state.visible && app.exit(1));
    selfTests.set(args.join(), await exited);
  }
  expect(selfTests.get(args.join())).toBe(0);
}

function touch(path) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, '');
}

/** A computer whose installers and tools are played. Assemblage's own commands are really run. */
function computer(platform, { onUninstall = () => undefined } = {}) {
  const home = scratchFolder();
  const [release, book] = [join(home, 'release'), join(home, productName, 'cellar.sqlite')];
  const programs = new Map();
  const selfTested = [];
  const add = (path, behaviour) => (touch(path), programs.set(path, behaviour));
  const opens =
    (path) =>
    (...args) => (selfTested.push(basename(path)), application(...args));
  const run = async (program, ...args) => {
    expect([...programs.keys()]).toContain(program);
    await programs.get(program)(...args);
  };
  const [setup, portable, deb, appImage, dmg] = [
    ['exe', 'nsis'],
    ['exe', 'portable'],
    ['deb'],
    ['AppImage'],
    ['dmg'],
  ].map((kind) => join(release, artifact(...kind)));

  const installed = join(home, 'Programs', name, `${productName}.exe`);
  add(setup, (silent) => {
    expect(silent).toBe('/S');
    add(installed, opens(installed));
    add(join(dirname(installed), `Uninstall ${productName}.exe`), () => {
      rmSync(dirname(installed), { recursive: true });
      onUninstall(book);
    });
  });
  add(portable, opens(portable));
  add(appImage, (_extract, ...args) => opens(appImage)(...args));
  for (const file of [deb, dmg]) touch(file);

  const command = /executableName: (.+)/.exec(SETTINGS)[1];
  let mounted;
  const tools = {
    [process.execPath]: (...args) => execFileSync(process.execPath, args, { stdio: 'pipe' }),
    icacls(_file, _save, list) {
      const [, group] = /\/grant "\*([\w-]+):/.exec(textOf(HOOK));
      writeFileSync(list, `D:AI(A;ID;0x1200a9;;;${group})`, 'utf16le');
    },
    sudo(...args) {
      if (args.includes(deb)) programs.set(command, opens(command));
      if (args.includes('purge')) expect(args.at(-1)).toBe(name);
    },
    'xvfb-run': (_option, ...args) => run(...args),
    hdiutil: (verb, image, ...args) =>
      (mounted = verb === 'attach' && image === dmg && args.at(-1)),
    ditto(from, to) {
      expect(from).toBe(join(mounted, `${productName}.app`));
      add(join(to, 'Contents/MacOS', productName), opens(to));
    },
  };
  for (const [tool, behaviour] of Object.entries(tools)) programs.set(tool, behaviour);

  const check = () =>
    checkInstallers({ platform, release, book, env: { LOCALAPPDATA: home }, run });
  return { check, book, selfTested };
}

describe('the workflow’s checks', () => {
  it('are all in the script', () => {
    const commands = textOf('.github/workflows/installers.yml').match(/(?<=\brun: ).*/g);
    expect(commands).toEqual(['npm run package', 'node scripts/check-installers.js']);
  });

  it.each([
    ['win32', ['Assemblage.exe', artifact('exe', 'portable')]],
    ['linux', ['assemblage-desktop', artifact('AppImage')]],
    ['darwin', ['Assemblage.app']],
  ])('make a book and self-test each program on %s', async (platform, programs) => {
    const { check, book, selfTested } = computer(platform);
    await check();
    expect(selfTested).toEqual(programs);
    expect(readFileSync(book, 'latin1')).toMatch(/^SQLite format 3/);
  });

  it('fail if uninstalling touches the book', async () => {
    const { check } = computer('win32', { onUninstall: (book) => appendFileSync(book, '!') });
    await expect(check()).rejects.toThrow('The book has changed');
  });

  it('leave alone a computer that has a book', async () => {
    const { check, book } = computer('linux');
    touch(book);
    await expect(check()).rejects.toThrow('There is a book');
    expect(readFileSync(book)).toHaveLength(0);
  });
});

describe('the Windows installer’s hook', () => {
  it('is one that electron-builder calls between unpacking and the first start', () => {
    const [, macro] = /^!macro (\w+)/m.exec(textOf(HOOK));
    const steps = ['installApplicationFiles', macro, 'doStartApp'];
    const section = textOf('node_modules/app-builder-lib/templates/nsis/installSection.nsh');
    expect(section).toMatch(
      new RegExp(steps.map((step) => `!insertmacro ${step}\\b`).join('.*'), 's'),
    );
  });

  it.skipIf(spawnSync('makensis', ['-VERSION']).error)('compiles without a warning', () => {
    const installer = join(scratchFolder(), artifact('exe', 'nsis'));
    const input = `Unicode true
      OutFile "${installer}"
      !include "${join(ROOT, HOOK)}"
      Section
        !insertmacro customInstall
      SectionEnd`;
    const { status, stdout } = spawnSync('makensis', ['-WX', '-V2', '-'], {
      input,
      encoding: 'utf8',
    });
    expect(status, stdout).toBe(0);
    expect(existsSync(installer)).toBe(true);
  });
});
