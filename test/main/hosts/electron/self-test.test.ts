import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import manifest from '../../../../package.json' with { type: 'json' };
import { copyOfBuild, ROOT, scratchFolder } from '../../../support/hosts.ts';
import { start } from './stand-in.ts';

const printed = vi.spyOn(console, 'log').mockReturnValue();
vi.spyOn(console, 'error').mockReturnValue();

/** Beside an instance that is running. It shows nothing, and keeps nothing but its log. */
async function selfTest(root) {
  const folder = scratchFolder();
  const settings = { switches: ['self-test'], isFirstInstance: false };
  const { seen, exited } = start(join(root, manifest.main), folder, settings);
  const code = await exited;
  expect(seen.dialogs).toEqual([]);
  expect(seen.windows.filter(({ state, session }) => state.visible || !session.partition)).toEqual(
    [],
  );
  expect(readdirSync(join(folder, 'userData'))).toEqual(['logs']);
  return { code, log: readFileSync(join(folder, 'userData/logs/assemblage.log'), 'utf8') };
}

it('passes, with a report on the console and in the log', async () => {
  const { code, log } = await selfTest(ROOT);
  expect(log.match(/\[passed\]/g)).toHaveLength(6);
  expect(log).toContain('[passed] Load the window and its page');
  expect(printed).toHaveBeenLastCalledWith('Assemblage works on this computer.');
  expect(code).toBe(0);
});

it.each([
  ['dist/preload/preload.cjs', /\[FAILED\] Load the window.*preload\.cjs/],
  ['dist/node/solver.js', /\[FAILED\] Plan an example.*stopped unexpectedly/],
  ['node_modules', /Cannot find package/],
])('fails without %s', async (lost, cause) => {
  const root = copyOfBuild();
  rmSync(join(root, lost));
  expect(await selfTest(root)).toEqual({
    code: 1,
    log: expect.stringMatching(cause),
  });
});
