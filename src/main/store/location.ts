import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** The book in a data folder; by default, in the one that Electron gives the application. */
export function bookPathIn(dataFolder = join(applicationsFolder(), 'Assemblage')): string {
  return join(dataFolder, 'cellar.sqlite');
}

function applicationsFolder(): string {
  const { platform, env } = process;
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  const [chosen, usual] =
    platform === 'win32'
      ? [env.APPDATA, join('AppData', 'Roaming')]
      : [env.XDG_CONFIG_HOME, '.config'];
  return chosen && isAbsolute(chosen) ? chosen : join(homedir(), usual);
}
