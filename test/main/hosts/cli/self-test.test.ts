import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { copyOfBuild, scratchFolder } from '../../../support/hosts.ts';
import { run } from './command.ts';

/** With its temporary and data folders in one place, of which it tells what is left. */
async function selfTest(args, options) {
  const folder = scratchFolder();
  const env = { TMPDIR: folder, TEMP: folder, XDG_CONFIG_HOME: folder, APPDATA: folder };
  const { code, stdout } = await run(['--self-test', ...args], { env, ...options });
  return { code, lines: stdout.trimEnd().split('\n'), left: readdirSync(folder) };
}

it('reports each step, leaves nothing behind and exits with 0', async () => {
  const { code, lines, left } = await selfTest(['--lang', 'fr']);
  expect(lines.slice(0, -1)).toEqual(Array(5).fill(expect.stringMatching(/^\[réussi\] .* s\)$/)));
  expect(lines.at(-1)).toBe('Assemblage fonctionne sur cet ordinateur.');
  expect({ code, left }).toEqual({ code: 0, left: [] });
});

it('fails with 1, and cleans up, if the solver has to do without its WebAssembly', async () => {
  const root = copyOfBuild();
  const solver = join(root, 'dist/node/solver.js');
  writeFileSync(solver, readFileSync(solver, 'utf8').replace('highs/runtime', 'highs/lost'));
  const { code, lines, left } = await selfTest([], { root });
  expect(lines.slice(2)).toEqual([
    expect.stringMatching(/^\[FAILED\] Plan an example.*HiGHS could not be loaded/),
    expect.stringMatching(/^\[passed\] Remove/),
    expect.stringContaining('does not work'),
  ]);
  expect({ code, left }).toEqual({ code: 1, left: [] });
});

it('names a temporary folder that cannot be written', async () => {
  const absent = join(scratchFolder(), 'absent');
  const { code, lines } = await selfTest([], { env: { TMPDIR: absent, TEMP: absent } });
  expect(lines[0]).toContain(`${absent} cannot be written: its folder does not exist`);
  expect(code).toBe(1);
});

it('is refused beside a command', async () => {
  expect(await run(['--self-test', 'stock'])).toMatchObject({ code: 2, stdout: '' });
});
