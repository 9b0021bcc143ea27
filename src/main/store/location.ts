import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** The folder that Electron gives the application, so that every host finds the same book. */
export function usualDataFolder(): string {
  return join(applicationsFolder(), 'Assemblage');
}

export function bookPathIn(dataFolder = usualDataFolder()): string {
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
