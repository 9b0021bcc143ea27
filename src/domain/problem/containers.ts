import { z } from 'zod';
import type { Dictionary } from '../collections.ts';

// These stop at their first bad entry. zod's own go on, and a million faults exhaust the stack.

type Context = z.core.$RefinementCtx;

function readEntries<Key extends string | number, Value>(
  entries: Iterable<[Key, unknown]>,
  schema: z.ZodType<Value>,
  context: Context,
): [Key, Value][] {
  const read: [Key, Value][] = [];
  for (const [key, entry] of entries) {
    const result = schema.safeParse(entry, { reportInput: true });
    if (!result.success) {
      for (const issue of result.error.issues) {
        context.addIssue({ input: undefined, ...issue, path: [key, ...issue.path] });
      }
      break;
    }
    read.push([key, result.data]);
  }
  return read;
}

export function listOf<Item>(item: z.ZodType<Item>, most: number, least = 0): z.ZodType<Item[]> {
  return z
    .array(z.unknown())
    .min(least)
    .max(most)
    .transform((list, context) => readEntries(list.entries(), item, context).map(([, v]) => v));
}

/** Unlike `z.record`, it keeps the key `__proto__`: ids are any text. */
export function dictionaryOf<Value>(value: z.ZodType<Value>): z.ZodType<Dictionary<Value>> {
  return z.unknown().transform((input, context) => {
    if (typeof input !== 'object' || input === null || Array.isArray(input)) {
      context.addIssue({ code: 'invalid_type', expected: 'object', input });
      return z.NEVER;
    }
    return Object.fromEntries(readEntries(Object.entries(input), value, context));
  });
}
