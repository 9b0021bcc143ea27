import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { lookUp } from '../../domain/collections.ts';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  // Svelte writes `style` attributes into its templates.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
} as const;

const CONTENT_TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** The names that the build gives. None of them can lead out of its folder. */
const BUILT_NAME = /^(assets\/)?\w[\w.-]*$/;

interface PageFile {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly headers: Record<string, string>;
}

/** A file of the built renderer, by its address relative to the page. */
export async function readPageFile(folder: string, address: string): Promise<PageFile | undefined> {
  const name = address || 'index.html';
  const type = lookUp(CONTENT_TYPES, extname(name));
  if (!type || !BUILT_NAME.test(name)) return undefined;
  const bytes = await readFile(join(folder, name)).catch(() => undefined);
  return bytes && { bytes, headers: { ...SECURITY_HEADERS, 'Content-Type': type } };
}
