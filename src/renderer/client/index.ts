import { CALL_LIMITS, decode, encode } from '../../domain/wire.ts';
import type { CallResult } from '../../main/handlers/dispatch.ts';
import type { EventMessage, EventName, Events } from '../../main/handlers/events.ts';
import type { AnswerOf, ArgumentOf, HandlerName } from '../../main/handlers/table.ts';
import { download, isDownload } from './download.ts';
import { openTransport } from './transport.ts';

const events = new EventTarget();

const transport = openTransport((message) => {
  const { event, payload } = decode(message) as EventMessage;
  events.dispatchEvent(new CustomEvent(event, { detail: payload }));
});

/** Listens to the events of this page's calls, until the returned function is called. */
export function on<Name extends EventName>(
  event: Name,
  listener: (payload: Events[Name]) => void,
): () => void {
  const relay = (message: Event): void => listener((message as CustomEvent<Events[Name]>).detail);
  events.addEventListener(event, relay);
  return () => events.removeEventListener(event, relay);
}

type Arguments<Name extends HandlerName> =
  undefined extends ArgumentOf<Name> ? [argument?: ArgumentOf<Name>] : [argument: ArgumentOf<Name>];

/** Calls a handler of the back end. The argument may be Svelte state: it is read once, now. */
export async function call<Name extends HandlerName>(
  name: Name,
  ...[argument]: Arguments<Name>
): Promise<CallResult<AnswerOf<Name>>> {
  const result = await exchange(encode({ name, argument }));
  if (result.ok && isDownload(result.value)) download(result.value.file);
  return result as CallResult<AnswerOf<Name>>;
}

async function exchange(encodedCall: string): Promise<CallResult<unknown>> {
  if (new Blob([encodedCall]).size > CALL_LIMITS.megabytes * 1e6) {
    return { ok: false, failure: { code: 'call.tooLarge' } };
  }
  try {
    return decode(await transport(encodedCall)) as CallResult<unknown>;
  } catch {
    return { ok: false, failure: { code: 'connection.lost' } };
  }
}
