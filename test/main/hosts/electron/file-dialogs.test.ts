import fs from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { bestPlan, hoseLoss } from '../../../support/hosts.ts';
import { failWith, replaceCall } from '../../../support/system-calls.ts';
import { openDesktop } from './desktop.ts';

// Each plays the system's error, and gives the way to end it.
const OBSTACLES = [
  [
    'a file that a viewer has locked',
    () => replaceCall(fs, 'renameSync', () => failWith('EPERM')),
    'another program has it open. Close that program',
  ],
  [
    'a disk that fills half-way',
    () =>
      replaceCall(fs.promises, 'writeFile', async (write, path, bytes) => {
        await write(path, bytes.subarray(0, bytes.length / 2));
        failWith('ENOSPC');
      }),
    'the disk is full. Free some space',
  ],
  [
    'a read-only disk',
    () => replaceCall(fs.promises, 'writeFile', async () => failWith('EROFS')),
    'the disk is read-only',
  ],
];

/** The desktop, about to save over an older file. */
async function savingOver(name) {
  const desktop = await openDesktop();
  const documents = join(desktop.folder, 'documents');
  const filePath = join(documents, name);
  fs.writeFileSync(filePath, 'old');
  desktop.answer('OK');
  desktop.seen.answerSaveDialog = () => ({ canceled: false, filePath });
  const contents = () =>
    fs.readdirSync(documents).map((each) => fs.readFileSync(join(documents, each), 'latin1'));
  const saveSheet = () =>
    desktop.call('sheet.save', { problem: hoseLoss, plan: bestPlan, language: 'en' });
  const lastCopy = async () => (await desktop.call('backups.list')).value.lastCopy;
  return { ...desktop, filePath, contents, saveSheet, lastCopy };
}

describe('the save dialog', () => {
  it('when cancelled writes nothing, says nothing and counts no copy', async () => {
    const { seen, call, press, contents, saveSheet, lastCopy } = await savingOver('a.pdf');
    await call('book.start');
    seen.answerSaveDialog = () => ({ canceled: true, filePath: '' });
    press('CmdOrCtrl+Shift+S');
    expect((await saveSheet()).value).toEqual({ kind: 'cancelled' });
    expect(seen.dialogs.map(({ filters }) => filters[0].name)).toEqual(['SQLITE', 'PDF']);
    expect([contents(), seen.opened, await lastCopy()]).toEqual([['old'], [], null]);
  });

  it.each(OBSTACLES)('keeps the old sheet on %s, and saves afterwards', async (_, obstruct) => {
    const { seen, filePath, contents, saveSheet } = await savingOver('a.pdf');
    const clear = obstruct();
    expect((await saveSheet()).failure).toMatchObject({
      code: 'file.unwritable',
      params: { path: filePath },
    });
    expect([contents(), seen.opened]).toEqual([['old'], []]);
    clear();
    await saveSheet();
    expect([contents(), seen.opened]).toEqual([[expect.stringMatching(/^%PDF-/)], [filePath]]);
  });

  it.each(OBSTACLES)('says why a copy of the book fails on %s', async (_, obstruct, cause) => {
    const { seen, call, press, filePath, contents, lastCopy } = await savingOver('a.sqlite');
    await call('book.start');
    obstruct();
    press('CmdOrCtrl+Shift+S');
    await expect.poll(() => seen.dialogs.at(-1)?.type).toBe('error');
    expect(seen.dialogs.at(-1).detail).toContain(filePath);
    expect(seen.dialogs.at(-1).detail).toContain(cause);
    expect([contents(), await lastCopy()]).toEqual([['old'], null]);
  });
});

describe('the open dialog', () => {
  it('when cancelled gives the page nothing, and says nothing', async () => {
    const { seen, press, events } = await openDesktop();
    seen.answerOpenDialog = () => ({ canceled: true, filePaths: [] });
    press('CmdOrCtrl+I');
    await new Promise(setImmediate);
    expect([seen.dialogs.length, events]).toEqual([1, []]);
  });

  const lock = () =>
    replaceCall(fs, 'createReadStream', () => new Readable({ read: () => failWith('EBUSY') }));

  it.each([
    ['is locked', lock, 'another program has it open. Close that program'],
    ['has just gone', fs.rmSync, 'there is no such file'],
  ])('names a file that %s', async (_, obstruct, cause) => {
    const { seen, press, answer, events, folder } = await openDesktop();
    const path = join(folder, 'stock.xlsx');
    fs.writeFileSync(path, 'Tank');
    obstruct(path);
    answer('OK');
    seen.answerOpenDialog = () => ({ canceled: false, filePaths: [path] });
    press('CmdOrCtrl+I');
    await expect.poll(() => seen.dialogs.at(-1).type).toBe('error');
    expect(seen.dialogs.at(-1).detail).toContain(path);
    expect(seen.dialogs.at(-1).detail).toContain(cause);
    expect(events).toEqual([]);
  });
});
