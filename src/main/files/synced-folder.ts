import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { bestEffort } from './errors.ts';
import { pathAndParents } from './folders.ts';

interface SyncService {
  readonly name: string;
  /** What it calls its folder unless the user chooses otherwise. */
  readonly folder?: RegExp;
  /** What it keeps at the top of that folder, under any name. A folder's name ends in `/`. */
  readonly marker?: RegExp;
}

const SERVICES: readonly SyncService[] = [
  { name: 'OneDrive', folder: /^OneDrive( ?- ?.+)?$/i, marker: /^\.849C9593-D756-4E56-8D6E-/i },
  // A folder named `.dropbox` is no sign: it holds the program's settings, in the home folder.
  { name: 'Dropbox', folder: /^Dropbox( \(.+\))?$/i, marker: /^\.dropbox(\.cache\/)?$/ },
  { name: 'iCloud', folder: /^(iCloud ?Drive|Mobile Documents)$/i },
  {
    name: 'Google Drive',
    folder:
      /^(Google ?Drive(-.+)?|(My Drive|Mon Drive|Meine Ablage|Mi unidad|Il mio Drive|Meu Drive)( \(.+\))?|Shared drives|Drive partagés)$/i,
    marker: /^\.(tmp\.drive(down|up)load|shortcut-targets-by-id)\/$/,
  },
  { name: 'ownCloud', folder: /^ownCloud\d*$/i, marker: /^\.owncloudsync\.log$/ },
  {
    name: 'Nextcloud',
    folder: /^Nextcloud\d*$/i,
    marker: /^\.(nextcloudsync\.log|_?sync_[\da-f]+\.db)$/,
  },
  { name: 'Synology Drive', folder: /^SynologyDrive$/i, marker: /^\.SynologyWorkingDirectory\/$/ },
  { name: 'Syncthing', marker: /^\.stfolder\/?$/ },
  { name: 'Box', folder: /^Box Sync$/i },
  { name: 'kDrive', folder: /^kDrive\d*$/i },
  { name: 'MEGA', folder: /^MEGAsync$/i },
  { name: 'pCloud', folder: /^pCloud ?Drive$/i },
  { name: 'Proton Drive', folder: /^Proton ?Drive$/i },
  { name: 'Seafile', folder: /^(Seafile|SeaDrive(_root)?)$/i },
];

const ONEDRIVE_VARIABLES = ['OneDrive', 'OneDriveCommercial', 'OneDriveConsumer'];

/** The name of the service that keeps this path the same on several computers, if one is seen. */
export function syncServiceOf(realPath: string): string | undefined {
  for (const folder of pathAndParents(realPath)) {
    const service = serviceBySystem(folder) ?? serviceByLook(folder);
    if (service) return service;
  }
  return undefined;
}

function serviceByLook(folder: string): string | undefined {
  // macOS stores accents apart from their letters.
  const name = basename(folder).normalize();
  const entries = (bestEffort(() => readdirSync(folder, { withFileTypes: true })) ?? []).map(
    (entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name),
  );
  const service =
    SERVICES.find((known) => known.folder?.test(name)) ??
    SERVICES.find(({ marker }) => marker && entries.some((entry) => marker.test(entry)));
  return service?.name;
}

function serviceBySystem(folder: string): string | undefined {
  const isFolder = (path = ''): boolean => path.toLowerCase() === folder.toLowerCase();
  if (ONEDRIVE_VARIABLES.some((variable) => isFolder(process.env[variable]))) return 'OneDrive';

  // macOS gives each service a folder here, named as `Box-Account`.
  const library = join(homedir(), 'Library');
  if (dirname(folder) === join(library, 'CloudStorage')) {
    return serviceByLook(folder) ?? basename(folder).split('-')[0];
  }
  // iCloud leaves these two where they are, and lists them in its own folder.
  const name = ['Desktop', 'Documents'].find((each) => isFolder(join(homedir(), each)));
  const listed = name && join(library, 'Mobile Documents', 'com~apple~CloudDocs', name);
  return listed && existsSync(listed) ? 'iCloud' : undefined;
}
