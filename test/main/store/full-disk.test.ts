import { spawnSync } from 'node:child_process';
import { expect, it, onTestFinished } from 'vitest';
import { bundle } from '../../support/bundle.ts';
import { ROOT, scratchFolder } from '../../support/hosts.ts';

/** Runs a command beside a disk of 8 MB, which is in memory and which no other process sees. */
function withSmallDisk(disk, ...command) {
  const script = 'mount -t tmpfs -o size=8m tmpfs "$0" && exec "$@"';
  const args = ['--map-root-user', '--mount', 'sh', '-c', script, disk, ...command];
  return spawnSync('unshare', args, { cwd: ROOT, encoding: 'utf8' });
}

it('loses nothing on a full disk, says so, and goes on once there is room', async ({ skip }) => {
  const [disk, elsewhere] = [scratchFolder(), scratchFolder()];
  skip(withSmallDisk(disk, 'true').status !== 0, 'it needs Linux’s mount namespaces');
  const { pathOf, remove } = await bundle('bench/faults/full-disk');
  onTestFinished(remove);

  const command = [process.execPath, pathOf('full-disk'), disk, elsewhere];
  const { stdout, stderr } = withSmallDisk(disk, ...command);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    write: ['book.diskFull'],
    backup: ['backup.diskFull'],
    restore: ['backup.diskFull', 'book.diskFull'],
    migration: ['backup.diskFull', 'book.diskFull'],
    export: 'diskFull',
  });
});
