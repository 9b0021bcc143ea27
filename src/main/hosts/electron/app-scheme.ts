import { protocol, type Session } from 'electron';
import { RENDERER_FOLDER } from '../bundles.ts';
import { readPageFile } from '../page-files.ts';

const SCHEME = 'app';
const HOST = 'assemblage';
export const PAGE_ADDRESS = `${SCHEME}://${HOST}/`;

/** By protocol and host, because Node gives every `app://` address the origin "null". */
export function isOwnAddress(address: string): boolean {
  const url = URL.parse(address);
  return url?.protocol === `${SCHEME}:` && url.host === HOST;
}

/** Electron allows this once, and only before it is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

export function serveAppScheme(session: Session): void {
  session.protocol.handle(SCHEME, async ({ url }) => {
    const address = new URL(url).pathname.slice(1);
    const file = isOwnAddress(url) && (await readPageFile(RENDERER_FOLDER, address));
    return file
      ? new Response(file.bytes, { headers: file.headers })
      : new Response(null, { status: 404 });
  });
}
