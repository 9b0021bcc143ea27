import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import type { Log } from '../../log.ts';

/** Reading and running, for "all restricted application packages". */
const SANDBOX_GRANT = '*S-1-15-2-2:(OI)(CI)(RX)';

/**
 * Does for the portable program what `resources/installer.nsh` does for an installation, as it is
 * unpacked afresh at each start and has no such hook. It must come before Electron is ready.
 */
export function grantPortableFolder(log: Log): void {
  const { PORTABLE_EXECUTABLE_FILE, SystemRoot } = process.env;
  if (!PORTABLE_EXECUTABLE_FILE || !SystemRoot) return;
  try {
    const icacls = join(SystemRoot, 'System32', 'icacls.exe');
    const options = { stdio: 'ignore', windowsHide: true, timeout: 10_000 } as const;
    execFileSync(icacls, [dirname(process.execPath), '/grant', SANDBOX_GRANT], options);
  } catch (error) {
    // Most computers start without it.
    log.write(error);
  }
}
