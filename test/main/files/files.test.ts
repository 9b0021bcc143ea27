import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { readUserFile } from '../../../src/main/files/read.ts';
import { safeName } from '../../../src/main/files/safe-name.ts';
import { checkWritable, writeAtomically } from '../../../src/main/files/write.ts';
import { scratchFolder } from '../../support/hosts.ts';

vi.mock('node:fs/promises', async (original) => {
  const actual = await original();
  return { ...actual, writeFile: vi.fn(actual.writeFile) };
});
vi.mock('node:fs', async (original) => {
  const actual = await original();
  return { ...actual, renameSync: vi.fn(actual.renameSync) };
});

function oldSheet() {
  const folder = scratchFolder();
  const path = join(folder, 'sheet.pdf');
  fs.writeFileSync(path, 'old');
  return { folder, path };
}

describe('writing', () => {
  it('replaces the file behind a link, and leaves nothing else', async () => {
    const { folder, path } = oldSheet();
    fs.symlinkSync(path, join(folder, 'link.pdf'));
    await writeAtomically(join(folder, 'link.pdf'), Buffer.from('new'));
    expect(fs.readFileSync(path, 'utf8')).toBe('new');
    expect(fs.readdirSync(folder).sort()).toEqual(['link.pdf', 'sheet.pdf']);
  });

  it('clears away what a killed process left, and not what a live one is writing', async () => {
    const { folder, path } = oldSheet();
    const [left, live] = [spawnSync(process.execPath, ['-v']).pid, process.pid].map(
      (writer) => `.assemblage-${writer}-${randomUUID()}.partial`,
    );
    for (const name of [left, live]) fs.writeFileSync(join(folder, name), '');
    await writeAtomically(path, Buffer.from('new'));
    expect(fs.readdirSync(folder).sort()).toEqual([live, 'sheet.pdf']);
  });

  it.each([
    ['does not fit on its disk', writeFile, 'ENOSPC', 'the disk is full. Free some space'],
    ['is held open, as Windows says it', fs.renameSync, 'EBUSY', 'has it open. Close that program'],
    ['is locked by a viewer', fs.renameSync, 'EPERM', 'another program has it open'],
    ['is in a folder that cannot be written', writeFile, 'EACCES', 'permission is denied'],
    ['is on a read-only disk', writeFile, 'EROFS', 'the disk is read-only'],
  ])('names a file that %s, and leaves it whole', async (_, step, code, cause) => {
    const { folder, path } = oldSheet();
    vi.mocked(step).mockImplementationOnce(() => {
      throw Object.assign(new Error(), { code });
    });
    const { message } = await writeAtomically(path, Buffer.from('new')).catch((error) => error);
    expect(message).toContain(path);
    expect(message).toContain(cause);
    expect(fs.readFileSync(path, 'utf8')).toBe('old');
    expect(fs.readdirSync(folder)).toEqual(['sheet.pdf']);
  });

  it('knows the input under another name', async () => {
    const { folder, path } = oldSheet();
    fs.linkSync(path, join(folder, 'twin.pdf'));
    await expect(checkWritable(join(folder, 'twin.pdf'), path)).rejects.toThrow('being read');
  });
});

it('reads a file up to the limit, and not a byte more', async () => {
  const { path } = oldSheet();
  fs.truncateSync(path, 1e6);
  expect((await readUserFile(path, 1)).length).toBe(1e6);
  fs.truncateSync(path, 1e6 + 1);
  await expect(readUserFile(path, 1)).rejects.toThrow('larger than 1 MB');
});

it.each([
  ['Cuvée Œillet & Żubr.pdf', 'Cuvée Œillet & Żubr.pdf'],
  ['../../etc/passwd.pdf', 'etc passwd.pdf'],
  ['C:\\a<b>\n"c"?.pdf', 'C a b c.pdf'],
  ['rosé\u202Efdp.pdf', 'rosé fdp.pdf'],
  ['nul.pdf', '_nul.pdf'],
  ['....pdf', 'assemblage.pdf'],
  [`${'🍷'.repeat(300)}.pdf`, `${'🍷'.repeat(60)}.pdf`],
])('makes file name %# safe', (name, safe) => {
  expect(safeName(name)).toBe(safe);
});
