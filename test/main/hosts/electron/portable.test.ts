import childProcess from 'node:child_process';
import { dirname, join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { failWith, replaceCall } from '../../../support/system-calls.ts';
import { openDesktop } from './desktop.ts';

afterEach(() => vi.unstubAllEnvs());

it('grants the sandbox the portable program’s folder alone, and starts even if that fails', async () => {
  const commands = [];
  replaceCall(childProcess, 'execFileSync', (_, program, args) => {
    commands.push([program, ...args]);
    failWith('ETIMEDOUT');
  });
  vi.stubEnv('SystemRoot', 'Windows');
  await openDesktop({ runPage: () => null });
  expect(commands).toEqual([]);

  vi.stubEnv('PORTABLE_EXECUTABLE_FILE', 'Assemblage-portable.exe');
  const { log } = await openDesktop({ runPage: () => null });
  expect(commands).toEqual([
    [
      join('Windows/System32/icacls.exe'),
      dirname(process.execPath),
      '/grant',
      '*S-1-15-2-2:(OI)(CI)(RX)',
    ],
  ]);
  expect(log()).toContain('ETIMEDOUT');
});
