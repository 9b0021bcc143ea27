/**
 * How values travel between the screen and the back end: JSON on one line, plus bytes and
 * non-finite numbers. Every host uses it, so a value that crosses one crosses them all. Encoding
 * reads through Svelte's state proxies, and keeps a key named `__proto__`, which an id may be.
 */

/** Starts a string that stands for something else. The next character says what. */
const MARK = '\0';
const MARK_IN_JSON = '\\u0000';
/** Few enough bytes to pass as the arguments of one call. */
const CHUNK = 0x4000;

export function encode(value: unknown): string {
  // A replacer or a reviver makes JSON several times slower, and few values need one.
  if (isPlainJson(value)) return JSON.stringify(value);
  return JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
    // `item` is what `toJSON` gave, which for a Node buffer is a list of numbers.
    const original = this[key];
    if (original instanceof Uint8Array) return `${MARK}b${toBase64(original)}`;
    if (typeof item === 'number' && !Number.isFinite(item)) return `${MARK}n${item}`;
    return typeof item === 'string' && item.startsWith(MARK) ? `${MARK}s${item}` : item;
  });
}

function isPlainJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value === 'string') return !value.startsWith(MARK);
  if (typeof value !== 'object' || value === null) return true;
  if (Array.isArray(value)) return value.every(isPlainJson);
  if (value instanceof Uint8Array) return false;
  for (const key in value) {
    if (!isPlainJson((value as Record<string, unknown>)[key])) return false;
  }
  return true;
}

export function decode(text: string): unknown {
  if (!text.includes(MARK_IN_JSON)) return JSON.parse(text);
  return JSON.parse(text, (_key, item: unknown) => {
    if (typeof item !== 'string' || !item.startsWith(MARK)) return item;
    const content = item.slice(2);
    if (item[1] === 'b') return fromBase64(content);
    return item[1] === 'n' ? Number(content) : content;
  });
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    // Spreading the bytes would be several times slower.
    binary += Reflect.apply(
      String.fromCharCode,
      null,
      bytes.subarray(start, start + CHUNK),
    ) as string;
  }
  return btoa(binary);
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** The largest call that a host takes: room for any file or problem that a handler accepts. */
export const CALL_LIMITS = { megabytes: 100, values: 4_000_000, depth: 64 } as const;
