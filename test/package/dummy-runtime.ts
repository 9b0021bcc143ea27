// What electron-builder needs of Electron to pack the application. None of it can be run.
import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { NtExecutable, NtExecutableResource, Resource } from 'resedit';
import { ROOT } from '../support/hosts.ts';

/** Electron's marker, the wire's version and length, then the fuses as Electron 45 sets them. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09101100011';
const AMERICAN_ENGLISH = { lang: 1033, codepage: 1200 };

function windowsExecutable() {
  const executable = NtExecutable.createEmpty(false, false);
  const resources = NtExecutableResource.from(executable);
  const version = Resource.VersionInfo.createEmpty();
  version.setStringValues(AMERICAN_ENGLISH, { CompanyName: 'Of the runtime' });
  version.outputToResourceEntries(resources.entries);
  resources.replaceResourceEntryFromString('FUSES', 1, AMERICAN_ENGLISH.lang, FUSE_WIRE);
  resources.outputResource(executable);
  return Buffer.from(executable.generate());
}

/**
 * Packs the build for Linux and Windows, up to where the installers would be made. It fails if any
 * part of electron-builder.yml, that for macOS included, is against electron-builder's schema.
 */
export async function packAgainstDummy(folder) {
  const runtime = join(folder, 'runtime');
  mkdirSync(runtime);
  writeFileSync(join(runtime, 'electron'), FUSE_WIRE);
  writeFileSync(join(runtime, 'electron.exe'), windowsExecutable());

  const targets = ['--linux', 'dir', '--win', 'dir', '--x64', '--publish', 'never'];
  const settings = [`-c.electronDist=${runtime}`, `-c.directories.output=${folder}`];
  const builder = join(ROOT, 'node_modules/electron-builder/cli.js');
  await promisify(execFile)(process.execPath, [builder, ...targets, ...settings], {
    cwd: ROOT,
    env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
  }).catch(({ stdout, stderr }) => Promise.reject(new Error(stdout + stderr)));

  const packed = (name, executable) => ({
    executable: join(folder, name, executable),
    resources: join(folder, name, 'resources'),
    asar: join(folder, name, 'resources/app.asar'),
  });
  return {
    linux: packed('linux-unpacked', 'assemblage-desktop'),
    win32: packed('win-unpacked', 'Assemblage.exe'),
  };
}
