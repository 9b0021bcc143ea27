import { describe, expect, it } from 'vitest';
import { AS_NODE_20, run, start } from './command.ts';

async function serve(options) {
  const command = start(['serve', '--no-open'], options);
  await expect.poll(() => command.output.stdout).toMatch(/^http:\S+\n$/);
  const address = command.output.stdout.trim();
  expect(await (await fetch(address)).text()).toMatch(/<!doctype html>/i);
  return { ...command, address };
}

describe.each([
  ['a recent Node', []],
  ['Node 20', AS_NODE_20],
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
