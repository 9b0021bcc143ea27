import type { CallResult } from '../../main/handlers/dispatch.ts';

/** The bytes of a chosen or dropped file. One past the limit is refused unread. */
export async function readFile(
  file: File,
  megabytes: number,
): Promise<CallResult<Uint8Array<ArrayBuffer>>> {
  const path = file.name;
  if (file.size > megabytes * 1e6) {
    return { ok: false, failure: { code: 'file.tooLarge', params: { path, megabytes } } };
  }
  try {
    return { ok: true, value: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    const obstacle = { detail: error instanceof Error ? error.message : String(error) };
    return { ok: false, failure: { code: 'file.unreadable', params: { path, obstacle } } };
  }
}
