import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { bestEffort } from './errors.ts';

export interface Mount {
  readonly source: string;
  readonly folder: string;
  readonly type: string;
}

/** `\\server\share` and its long form, but not `\\?\C:` or `\\.\C:`. */
const UNC_PATH = /^\\\\([?.]\\UNC\\|[^?.\\])/i;
const NETWORK_TYPE =
  /^(nfs\d?|cifs|smb(\d|fs)|afpfs|webdav|davfs|afs|ceph|lustre|fuse\.(sshfs|glusterfs|gvfsd-fuse|kio-fuse|rclone|s3fs))$/;
/** `//server/share`, `server:/folder` or an address, whichever program mounts it. */
const NETWORK_SOURCE = /^(\/\/[^/]|[^/\s]+:\/)/;

/** Takes a real path, in which Windows has put the share in the place of a mapped drive's letter. */
export function isOnNetworkShare(realPath: string, mounts = systemMounts()): boolean {
  if (UNC_PATH.test(realPath)) return true;
  // The deepest mount holds the path, and of two on one folder the later hides the earlier.
  const mount = mounts
    .filter(({ folder }) => `${realPath}/`.startsWith(folder.replace(/\/?$/, '/')))
    .sort((a, b) => a.folder.length - b.folder.length)
    .at(-1);
  return !!mount && (NETWORK_TYPE.test(mount.type) || NETWORK_SOURCE.test(mount.source));
}

function systemMounts(): Mount[] {
  const mounts = bestEffort(() => {
    if (process.platform === 'linux') return linuxMounts(readFileSync('/proc/self/mounts', 'utf8'));
    if (process.platform !== 'darwin') return [];
    return macMounts(execFileSync('/sbin/mount', { encoding: 'utf8', timeout: 2000 }));
  });
  return mounts ?? [];
}

export function linuxMounts(table: string): Mount[] {
  const unescaped = (field: string): string =>
    field.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8)));
  return mountsOf(table, /^(\S+) (\S+) (\S+)/gm).map((mount) => ({
    ...mount,
    folder: unescaped(mount.folder),
  }));
}

export function macMounts(table: string): Mount[] {
  return mountsOf(table, /^(.+?) on (\/.*) \((\w+)[^(]*\)$/gm);
}

function mountsOf(table: string, line: RegExp): Mount[] {
  return Array.from(table.matchAll(line), ([, source = '', folder = '', type = '']) => ({
    source,
    folder,
    type,
  }));
}
