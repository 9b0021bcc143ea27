import { z } from 'zod';
import { decode, encode } from '../../domain/wire.ts';
import type { Call, Dispatch, Result } from '../handlers/dispatch.ts';

/** The page that made a call, in a window or in a browser. */
export interface Page {
  readonly sendEvent: (message: string) => void;
  /** Aborted when the page is closed or reloaded. */
  readonly signal: AbortSignal;
}

const callSchema = z.strictObject({ name: z.string().max(100), argument: z.unknown().optional() });
const UNREADABLE: Result<never> = { ok: false, failure: { code: 'call.unreadable' } };

/** Answers an encoded call with its encoded result. */
export async function answerPage(
  dispatch: Dispatch,
  message: unknown,
  page: Page,
): Promise<string> {
  const call = parseCall(message);
  if (!call) return encode(UNREADABLE);
  const { sendEvent, signal } = page;
  return encode(await dispatch(call, { signal, emit: (event) => sendEvent(encode(event)) }));
}

function parseCall(message: unknown): Call | undefined {
  try {
    return callSchema.parse(decode(z.string().parse(message)));
  } catch {
    return undefined;
  }
}
