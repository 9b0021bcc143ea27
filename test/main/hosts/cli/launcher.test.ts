import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, scratchFolder } from '../../../support/hosts.ts';
import { asNode, run, start } from './command.ts';
import manifest from '../../../../package.json' with { type: 'json' };

async function serve(options) {
  const command = start(['serve', '--no-open'], options);
  await expect.poll(() => command.output.stdout).toMatch(/^http:\S+\n$/);
  const address = command.output.stdout.trim();
  expect(await (await fetch(address)).text()).toMatch(/<!doctype html>/i);
  return { ...command, address };
}

describe.each([
  ['a recent Node', []],
  ['Node 20', asNode('20.0.0')],
])('started by %s', (_node, nodeOptions) => {
  it('gives the exit code of the command', async () => {
    expect((await run(['--help'], { nodeOptions })).code).toBe(0);
    expect((await run(['solve', 'absent.json'], { nodeOptions })).code).toBe(2);
  });

  it('serves until Ctrl-C reaches its process group', async () => {
    const { child, ended } = await serve({ nodeOptions, detached: true });
    process.kill(-child.pid, 'SIGINT');
    expect((await ended).code).toBe(0);
  });

  it('leaves no server behind when it is killed outright', async () => {
    const { child, ended, address } = await serve({ nodeOptions });
    child.kill('SIGKILL');
    await ended;
    await expect(fetch(address)).rejects.toThrow('fetch failed');
  });
});

describe('once installed', () => {
  const OLDEST = manifest.dependencies.node.replace('^', '');

  /** The launcher as npm lays it out, with a command that prints the Node that it runs on. */
  function install({ hasPackage = true, hasExecutable = true } = {}) {
    const project = scratchFolder();
    const [root, node] = ['assemblage', 'node'].map((name) => join(project, 'node_modules', name));
    for (const name of ['bin', 'package.json']) {
      cpSync(join(ROOT, name), join(root, name), { recursive: true });
    }
    mkdirSync(join(root, 'dist/node'), { recursive: true });
    writeFileSync(join(root, 'dist/node/cli.js'), 'console.log(process.versions.node)');
    if (hasPackage) {
      mkdirSync(node);
      writeFileSync(join(node, 'package.json'), '{ "version": "24.90.2", "bin": { "node": "n" } }');
      if (hasExecutable) symlinkSync(process.execPath, join(node, 'n'));
    }
    return { project, startedBy: (version) => run([], { root, nodeOptions: asNode(version) }) };
  }

  it.each([
    ...['22.13.0', '22.20.0', '24.9.0', '24.90.1'].map((older) => [older, process.versions.node]),
    ...['24.90.2', '24.100.0', '26.0.0'].map((recent) => [recent, recent]),
  ])('and started by Node %s, runs on %s', async (version, used) => {
    expect(await install().startedBy(version)).toMatchObject({ code: 0, stdout: `${used}\n` });
  });

  it('without its own Node, runs on one that is recent enough, or says what to do', async () => {
    const { project, startedBy } = install({ hasExecutable: false });
    expect((await startedBy(OLDEST)).stdout).toBe(`${OLDEST}\n`);
    const { code, stdout, stderr } = await startedBy('22.20.0');
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toContain(`needs Node ${OLDEST} or later, and this is Node 22.20.0`);
    expect(stderr).toContain(`npm rebuild node --ignore-scripts=false" in ${project},`);
    const bare = await install({ hasPackage: false }).startedBy('22.20.0');
    expect(bare.stderr).toContain('Install Assemblage again');
  });
});
