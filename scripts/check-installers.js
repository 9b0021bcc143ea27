// Installs what `npm run package` made, self-tests it and removes it, with a book in place.
// It changes the computer, so it is meant for the workflow's, which is thrown away.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { bookPathIn } from '../src/main/store/location.ts';
import { ROOT } from './run.js';

const UNINSTALL_SECONDS = 60;

async function onWindows({ run, made, scratch, env }) {
  const folder = join(env.LOCALAPPDATA, 'Programs', 'assemblage');
  const program = join(folder, 'Assemblage.exe');
  await run(made('-setup.exe'), '/S');
  await run(program, '--self-test');
  await run(made('-setup.exe'), '/S');

  // Saved, the permissions name each group by its number, whatever the language.
  const permissions = join(scratch, 'permissions');
  await run('icacls', program, '/save', permissions);
  assert.match(readFileSync(permissions, 'utf16le'), /;S-1-15-2-2\)/, 'The sandbox has no grant');

  await run(join(folder, 'Uninstall Assemblage.exe'), '/S');
  // The uninstaller starts a copy of itself, and ends at once.
  for (let waited = 0; existsSync(program); waited++) {
    assert(waited < UNINSTALL_SECONDS, 'Assemblage is still installed');
    await pause(1000);
  }
  await run(made('-portable.exe'), '--self-test');
}

async function onLinux({ run, made }) {
  const onScreen = (...command) => run('xvfb-run', '--auto-servernum', ...command);
  await run('sudo', 'apt-get', 'update');
  await run('sudo', 'apt-get', 'install', '--yes', 'xvfb', made('.deb'));
  await onScreen('assemblage-desktop', '--self-test');
  await run('sudo', 'dpkg', '--install', made('.deb'));
  await run('sudo', 'apt-get', 'purge', '--yes', 'assemblage');
  await onScreen(made('.AppImage'), '--appimage-extract-and-run', '--self-test');
}

async function onMac({ run, made, scratch }) {
  const [image, application] = [join(scratch, 'image'), join(scratch, 'Assemblage.app')];
  await run('hdiutil', 'attach', made(`-${process.arch}.dmg`), '-nobrowse', '-mountpoint', image);
  await run('ditto', join(image, 'Assemblage.app'), application);
  await run('hdiutil', 'detach', image, '-force');
  await run(join(application, 'Contents/MacOS/Assemblage'), '--self-test');
}

const CHECKS = { win32: onWindows, linux: onLinux, darwin: onMac };

function runProgram(program, ...args) {
  console.log([program, ...args].join(' '));
  execFileSync(program, args, { stdio: 'inherit' });
}

/** Throws at the first check that fails. The tests give it a computer of their own. */
export async function checkInstallers({
  platform = process.platform,
  release = join(ROOT, 'release'),
  book = bookPathIn(),
  env = process.env,
  run = runProgram,
} = {}) {
  assert(!existsSync(book), `There is a book at ${book}: use a computer that has none`);
  const made = (ending) => {
    const names = readdirSync(release).filter((name) => name.endsWith(ending));
    assert.equal(names.length, 1, `${release} must hold one file that ends in ${ending}`);
    return join(release, names[0]);
  };
  const launcher = join(ROOT, 'bin/assemblage.js');
  const stock = join(ROOT, 'resources/templates/en/stock.csv');
  await run(process.execPath, launcher, 'import', stock, '--as', 'stock', '--db', book);
  const before = readFileSync(book);

  const scratch = mkdtempSync(join(tmpdir(), 'assemblage-'));
  try {
    await CHECKS[platform]({ run, made, scratch, env });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  assert(existsSync(book) && readFileSync(book).equals(before), 'The book has changed');
}

if (import.meta.main) {
  try {
    await checkInstallers();
  } finally {
    // A Windows program has no console, so its self-test is read here.
    const log = join(dirname(bookPathIn()), 'logs', 'assemblage.log');
    if (existsSync(log)) console.log(readFileSync(log, 'utf8'));
  }
}
