import { z } from 'zod';
import { decode, encode } from '../../domain/wire.ts';
import { bestEffort } from '../files/errors.ts';
import type { CallResult, Dispatch } from '../handlers/dispatch.ts';
import { isOversized } from './call-size.ts';

/** The page that made a call, in a window or in a browser. */
interface Page {
  readonly sendEvent: (message: string) => void;
  /** Aborted when the page is closed or reloaded. */
  readonly signal: AbortSignal;
}

const callSchema = z.strictObject({ name: z.string().max(100), argument: z.unknown().optional() });
const UNREADABLE: CallResult<never> = { ok: false, failure: { code: 'call.unreadable' } };
const TOO_LARGE: CallResult<never> = { ok: false, failure: { code: 'call.tooLarge' } };

/** Answers an encoded call with its encoded result. */
export async function answerPage(
  dispatch: Dispatch,
  message: unknown,
  page: Page,
): Promise<string> {
  if (typeof message === 'string' && isOversized(message)) return encode(TOO_LARGE);
  const call = bestEffort(() => callSchema.parse(decode(z.string().parse(message))));
  if (!call) return encode(UNREADABLE);
  const { sendEvent, signal } = page;
  return encode(await dispatch(call, { signal, emit: (event) => sendEvent(encode(event)) }));
}
