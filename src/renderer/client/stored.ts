import type { z } from 'zod';

/** `undefined` if it is absent or not what the schema says. */
export function readStored<Schema extends z.ZodType>(
  storage: Storage,
  key: string,
  schema: Schema,
): z.output<Schema> | undefined {
  try {
    return schema.safeParse(JSON.parse(storage.getItem(key) ?? '')).data;
  } catch {
    return undefined;
  }
}

/** Says whether there was room. */
export function store(storage: Storage, key: string, value: unknown): boolean {
  try {
    storage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
