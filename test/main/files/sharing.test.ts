import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { isOnNetworkShare, linuxMounts, macMounts } from '../../../src/main/files/network-share.ts';
import { syncServiceOf } from '../../../src/main/files/synced-folder.ts';
import { SharingWarning } from '../../../src/main/store/sharing-warning.ts';
import { scratchFolder } from '../../support/hosts.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const MOUNTS = [
  ...linuxMounts(String.raw`/dev/sda1 / ext4 rw 0 0
systemd-1 /srv/nas autofs rw 0 0
nas:/wine /srv/nas nfs4 rw 0 0
/dev/sdb1 /srv/nas/usb vfat rw 0 0
//office/cave /mnt/the\040office cifs rw 0 0
https://dav.example/ /mnt/dav fuse rw 0 0
gvfsd-fuse /run/user/1000/gvfs fuse.gvfsd-fuse rw 0 0`),
  ...macMounts(`/dev/disk4s1 on /Volumes/Key (msdos, local, nodev)
//cave@nas/Wine%20Lab on /Volumes/Wine Lab (2) (smbfs, nodev, mounted by cave)`),
];

it.each([
  ['\\\\office\\cave\\book', true],
  ['\\\\?\\UNC\\office\\cave\\book', true],
  ['\\\\?\\C:\\cave\\book', false],
  ['C:\\cave\\book', false],
  ['/srv/nas/book', true],
  ['/srv/nas/usb/book', false],
  ['/srv/nasturtium/book', false],
  ['/mnt/the office/book', true],
  ['/mnt/dav/book', true],
  ['/run/user/1000/gvfs/smb-share:server=nas/book', true],
  ['/Volumes/Wine Lab (2)/book', true],
  ['/Volumes/Key/book', false],
])('tells whether %s is on a network share', (path, isShared) => {
  expect(isOnNetworkShare(path, MOUNTS)).toBe(isShared);
});

describe('a synced folder', () => {
  it.each([
    ['OneDrive - Domaine/Documents', '', 'OneDrive'],
    ['Work', '', 'OneDrive'],
    ['Domaine/Cave - Documents', 'Domaine/.849C9593-D756-4E56-8D6E-42412F2A707B', 'OneDrive'],
    ['Dropbox (Personal)', '', 'Dropbox'],
    ['Team/cave', 'Team/.dropbox', 'Dropbox'],
    ['Library/Mobile Documents/com~apple~CloudDocs', '', 'iCloud'],
    ['Documents/cave', 'Library/Mobile Documents/com~apple~CloudDocs/Documents/', 'iCloud'],
    ['Drive partage\u0301s/Cave', '', 'Google Drive'],
    ['Library/CloudStorage/GoogleDrive-cave/Other', '', 'Google Drive'],
    ['Library/CloudStorage/Egnyte-cave', '', 'Egnyte'],
    ['Cloud/cave', 'Cloud/.sync_0a1b2c3d.db', 'Nextcloud'],
    ['cave', 'cave/.stfolder/', 'Syncthing'],
    ['Documents', '.dropbox/', undefined],
    ['Not in Dropbox', 'Dropbox/.dropbox', undefined],
    ['Workshop', '', undefined],
  ])('is told at %s', (folder, entry, service) => {
    const home = scratchFolder();
    for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, home);
    vi.stubEnv('OneDriveCommercial', join(home, 'Work'));
    mkdirSync(dirname(join(home, entry, entry.endsWith('/') ? 'any' : '')), { recursive: true });
    if (/[^/]$/.test(entry)) writeFileSync(join(home, entry), '');
    expect(syncServiceOf(join(home, folder, 'cellar.sqlite'))).toBe(service);
  });
});

describe('the warning', () => {
  it('sees through a link and a mapped drive, before the book exists', () => {
    const [folder, link] = [join(scratchFolder(), 'Nextcloud'), join(scratchFolder(), 'link')];
    mkdirSync(folder);
    symlinkSync(folder, link, 'junction');
    const sharingAt = (path) => new SharingWarning(path, scratchFolder(), 'screen').sharing;
    expect(sharingAt(join(link, 'new/book'))).toEqual({ syncService: 'Nextcloud' });
    expect(sharingAt(join(dirname(link), 'book'))).toBeUndefined();
    vi.spyOn(realpathSync, 'native').mockReturnValue('\\\\office\\cave');
    expect(sharingAt(join(dirname(link), 'book'))).toEqual({ syncService: null });
  });

  it('once heard, is still given for another book, computer or audience', () => {
    const [book, computer] = [join(scratchFolder(), 'Dropbox/book'), scratchFolder()];
    new SharingWarning(book, computer, 'screen').noteHeard();
    const areWarned = [
      [book, computer, 'screen'],
      [`${book}2`, computer, 'screen'],
      [book, scratchFolder(), 'screen'],
      [book, computer, 'commandLine'],
    ].map((whom) => new SharingWarning(...whom).sharing !== undefined);
    expect(areWarned).toEqual([false, true, true, true]);
  });
});
