import { extractAll, extractFile, getRawHeader, listPackage, statFile } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { createHash } from 'node:crypto';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, normalize } from 'node:path';
import { Data, NtExecutable, NtExecutableResource, Resource } from 'resedit';
import { afterAll, describe, expect, it, vi } from 'vitest';
import lock from '../../package-lock.json' with { type: 'json' };
import manifest from '../../package.json' with { type: 'json' };
import { launch, start } from '../main/hosts/electron/stand-in.ts';
import { ROOT } from '../support/hosts.ts';
import { pdfText } from '../support/pdf.ts';
import { packAgainstDummy } from './dummy-runtime.ts';

// Outside the checkout, so that a package left out of the archive cannot be found.
const folder = mkdtempSync(join(tmpdir(), 'assemblage-'));
afterAll(() => rmSync(folder, { recursive: true }));
const packed = await packAgainstDummy(folder);

const filesUnder = (root) =>
  readdirSync(root, { recursive: true })
    .filter((name) => statSync(join(root, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'));

describe.each(Object.entries(packed))(
  'packed for %s',
  (system, { asar, resources, executable }) => {
    const files = listPackage(asar)
      .map((name) => name.slice(1))
      .filter((name) => !statFile(asar, name).files)
      .map((name) => name.replaceAll('\\', '/'));
    const matching = (pattern) => files.filter((name) => pattern.test(name)).sort();
    const textOf = (name) => extractFile(asar, normalize(name)).toString();
    const packages = matching(/node_modules\/(@[^/]+\/)?[^/]+\/package\.json$/).map((name) =>
      JSON.parse(textOf(name)),
    );

    it('holds the build, without the command line or anything else of the checkout', () => {
      const built = filesUnder(join(ROOT, 'dist')).map((name) => `dist/${name}`);
      const wanted = built.filter((name) => !/cli\.js|LICENCES/.test(name));
      expect(matching(/^(?!node_modules)/)).toEqual([...wanted, 'package.json'].sort());
      expect(wanted).toContain(manifest.main);
      // Electron names the book's folder after it.
      expect(JSON.parse(textOf('package.json')).productName).toBe('Assemblage');
    });

    it('holds every migration, the fonts and the WebAssembly', () => {
      const code = matching(/^dist\/node\//).map(textOf);
      for (const migration of readdirSync(join(ROOT, 'db'))) {
        const sql = JSON.stringify(readFileSync(join(ROOT, 'db', migration), 'utf8'));
        expect(
          code.some((text) => text.includes(sql)),
          migration,
        ).toBe(true);
      }
      expect(matching(/inter-latin-wght.*\.woff2$/)).toHaveLength(1);
      expect(matching(/\.(ttf|wasm)$/)).toEqual([
        'node_modules/dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf',
        'node_modules/dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf',
        'node_modules/highs/build/highs.wasm',
      ]);
    });

    it('has its own native module alone, outside the archive', () => {
      const native = [`node_modules/better-sqlite3/prebuilds/${system}-x64.node`];
      expect(matching(/\.node$/)).toEqual(native);
      expect(filesUnder(`${asar}.unpacked`)).toEqual(native);
    });

    it('holds nothing of development', () => {
      const forUsers = Object.entries(lock.packages)
        .filter(([path, { dev }]) => !dev && path !== 'node_modules/node')
        .map(([path]) => path.split('node_modules/').at(-1));
      expect(forUsers).toEqual(expect.arrayContaining(packages.map(({ name }) => name)));
      expect(matching(/\.(map|[cm]?ts|svelte|[ch](pp)?|gypi?)$/)).toEqual([]);
    });

    it('gives the licence of each package that it loads, and of those in its bundles', () => {
      const licences = readFileSync(join(resources, 'THIRD-PARTY-LICENCES.txt'), 'utf8');
      expect(packages.length).toBeGreaterThan(20);
      for (const { name, version } of packages)
        expect(licences).toContain(`\n${name} ${version}\n`);
      for (const words of [
        '\nsvelte ',
        '\nzod ',
        'SIL Open Font',
        'Bitstream',
        'HiGHS',
        'SQLite',
      ]) {
        expect(licences).toContain(words);
      }
    });

    it('has its fuses set', async () => {
      const wire = await getCurrentFuseWire(executable);
      const enabled = Object.keys(FuseV1Options).filter(
        (name) => wire[FuseV1Options[name]] === '1'.charCodeAt(0),
      );
      expect(enabled).toEqual(['EnableEmbeddedAsarIntegrityValidation', 'OnlyLoadAppFromAsar']);
    });
  },
);

describe('the Windows executable', () => {
  const { asar, executable } = packed.win32;
  const { entries } = NtExecutableResource.from(NtExecutable.from(readFileSync(executable)));

  it('has the hash of its archive, without which the fuse would stop it at start', () => {
    const { bin } = entries.find(({ id }) => id === 'ELECTRONASAR');
    const value = createHash('sha256').update(getRawHeader(asar).headerString).digest('hex');
    expect(JSON.parse(Buffer.from(bin))).toEqual([
      { file: 'resources\\app.asar', alg: 'SHA256', value },
    ]);
  });

  it('has our name and our icon', () => {
    const [version] = Resource.VersionInfo.fromEntries(entries);
    expect(version.getStringValues(version.getAllLanguagesForStringValues()[0])).toMatchObject({
      CompanyName: 'Assemblage',
      FileVersion: manifest.version,
    });
    const [group] = Resource.IconGroupEntry.fromEntries(entries);
    const { icons } = Data.IconFile.from(readFileSync(join(ROOT, 'resources/icons/icon.ico')));
    expect(group.getIconItemsFromEntries(entries).map(({ bin }) => Buffer.from(bin))).toEqual(
      icons.map(({ data }) => Buffer.from(data.bin)),
    );
  });
});

const here = process.arch === 'x64' ? packed[process.platform] : undefined;

describe.runIf(here)('the packed bundles, against the stand-in', () => {
  function unpack(name) {
    const user = join(folder, name);
    mkdirSync(join(user, 'documents'), { recursive: true });
    // Electron reads the archive as if it were a folder of that name.
    const asar = join(user, 'resources/app.asar');
    cpSync(here.resources, dirname(asar), {
      recursive: true,
      filter: (path) => path !== here.asar,
    });
    extractAll(here.asar, asar);
    return [join(asar, manifest.main), user];
  }

  it('pass the self-test', async () => {
    const printed = vi.spyOn(console, 'log').mockReturnValue();
    const code = await start(...unpack('self-test'), { switches: ['self-test'] }).exited;
    expect(code, printed.mock.calls.join('\n')).toBe(0);
  });

  it('go from three files to an issued sheet, with either engine', async ({ onTestFinished }) => {
    const { app, seen, window, fetch } = await launch(...unpack('journey'));
    onTestFinished(() => app.quit());
    const [, script] = /src="(.+?\.js)"/.exec(await (await fetch('')).text());
    expect((await fetch(script)).status).toBe(200);

    Object.assign(globalThis, window.exposed);
    const client = await import('../../src/renderer/client/index.ts');
    const call = async (...request) => {
      const { value, failure } = await client.call(...request);
      expect(failure).toBeUndefined();
      return value;
    };
    expect(await call('application.licences')).toContain('HiGHS');
    await call('book.start', {});
    for (const kind of ['stock', 'analyses', 'orders']) {
      const bytes = readFileSync(join(ROOT, `resources/templates/fr/${kind}.csv`));
      await call('import.apply', { kind, source: { name: `${kind}.csv`, bytes } });
    }

    const { problem, orderIds, vesselIds } = await call('orders.problem');
    const solve = (engine) => call('plan.solve', { searchId: 'a', problem, options: { engine } });
    const { status, objective, transfers } = await solve('highs');
    expect(status).toBe('optimal');
    expect(await solve('js')).toMatchObject({ status, objective: expect.closeTo(objective) });

    const origin = { kind: 'plan', brief: { problem, orderIds, vesselIds }, transfers };
    const draft = await call('sheets.draft', { origin });
    const sheet = await call('sheets.issue', {
      origin,
      destinations: draft.blends.map(({ destination }) => destination),
      transfers: draft.transfers,
      language: 'fr',
    });
    seen.answerSaveDialog = ({ defaultPath }) => ({ canceled: false, filePath: defaultPath });
    const { path } = await call('sheets.save', { sheet, revision: 1, copy: 'cellar' });
    expect(pdfText(readFileSync(path))).toMatch(/Fiche de transfert.*V1.*C3.*C1/is);
  });
});
