import { CALL_LIMITS } from '../../domain/wire.ts';

/** Where the JSON string that opens at `start` closes. */
function closingQuote(json: string, start: number): number {
  for (let at = start + 1; at < json.length; at++) {
    if (json[at] === '"') return at;
    if (json[at] === '\\') at++;
  }
  return json.length;
}

/** Judged before parsing, which can make of a text thirty times its size. */
export function isOversized(call: string): boolean {
  if (call.length > CALL_LIMITS.megabytes * 1e6) return true;
  let values = 1;
  let depth = 0;
  for (let at = 0; at < call.length; at++) {
    const character = call[at];
    if (character === '"') at = closingQuote(call, at);
    else if (character === ']' || character === '}') depth--;
    else if (character === '[' || character === '{') [depth, values] = [depth + 1, values + 1];
    else if (character === ',') values++;
    if (depth > CALL_LIMITS.depth || values > CALL_LIMITS.values) return true;
  }
  return false;
}
