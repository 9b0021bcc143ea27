import type { Bridge } from '../../main/hosts/electron/bridge.ts';

/** Sends an encoded call and gives its encoded result. It rejects if the back end is gone. */
type Transport = (call: string) => Promise<string>;

type OnEvent = (message: string) => void;

declare global {
  /** Set by the preload script, under Electron alone. */
  var assemblage: Bridge | undefined;
}

export function openTransport(onEvent: OnEvent): Transport {
  const bridge = globalThis.assemblage;
  if (!bridge) return (call) => post(call, onEvent);
  bridge.listen(onEvent);
  return (call) => bridge.call(call);
}

/** The reply has a line for each event, then the result, with no line end. */
async function post(call: string, onEvent: OnEvent): Promise<string> {
  // The page's own address holds the token, so a relative one does too.
  const response = await fetch('call', { method: 'POST', body: call });
  if (!response.ok || !response.body) throw new Error(`HTTP status ${response.status}`);
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let line = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const [continuation = '', ...nextLines] = chunk.value.split('\n');
    line += continuation;
    for (const next of nextLines) {
      onEvent(line);
      line = next;
    }
  }
  return line;
}
