import { mkdirSync, statSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { makeFolder } from '../../../src/main/files/folders.ts';
import { failWith } from '../../support/system-calls.ts';

// A Windows disk, played on whatever system runs the tests.
vi.mock('node:path', async (original) => (await original()).win32);
vi.mock('node:fs', () => ({ mkdirSync: vi.fn(), statSync: vi.fn() }));

function diskWith(...folders) {
  const made = [];
  vi.mocked(statSync).mockImplementation((path) =>
    folders.includes(path) ? { isDirectory: () => true } : undefined,
  );
  vi.mocked(mkdirSync).mockImplementation((path) => void made.push(path));
  return made;
}

it.each([
  ['E:\\', []],
  ['\\\\nas\\cellar\\', []],
  ['E:\\wine', []],
  ['E:\\wine\\2026\\books', ['E:\\wine\\2026', 'E:\\wine\\2026\\books']],
  ['E:\\a\\b', ['E:\\a', 'E:\\a\\b']],
])('makes what is missing of %s, and never a root', (path, missing) => {
  const made = diskWith('E:\\wine');
  makeFolder(path);
  expect(made).toEqual(missing);
});

it('takes a folder that another process made first, but not a file in its place', () => {
  diskWith();
  vi.mocked(mkdirSync).mockImplementation(() => failWith('EEXIST'));
  expect(() => makeFolder('E:\\books')).toThrow('EEXIST');
  vi.mocked(mkdirSync).mockImplementation((path) => (diskWith(path), failWith('EEXIST')));
  expect(() => makeFolder('E:\\books')).not.toThrow();
});
