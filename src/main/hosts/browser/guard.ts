import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/**
 * The address that a request asks for, relative to the page, or `undefined` if it is refused.
 *
 * The token is the first part of the path: it survives a reload, and unlike a cookie it is never
 * sent to another port. The Host check stops DNS rebinding, and the Origin check other sites.
 */
export function admit(request: IncomingMessage, page: URL): string | undefined {
  const { host, origin } = request.headers;
  if (host !== page.host) return undefined;
  if (origin === undefined ? request.method !== 'GET' : origin !== page.origin) return undefined;

  const [path = ''] = (request.url ?? '').split('?');
  const expected = Buffer.from(page.pathname);
  const given = Buffer.from(path).subarray(0, expected.length);
  const hasToken = given.length === expected.length && timingSafeEqual(given, expected);
  return hasToken ? path.slice(expected.length) : undefined;
}
