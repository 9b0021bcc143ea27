export function sumOf<Item>(items: Iterable<Item>, value: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

/** A record whose keys are users' text. Read it with `lookUp`. */
export type Dictionary<Value> = Readonly<Record<string, Value>>;

/** Plain indexing would find `constructor` or `__proto__` in any record. */
export function lookUp<Value>(
  dictionary: Dictionary<Value> | undefined,
  key: string,
): Value | undefined {
  return dictionary && Object.hasOwn(dictionary, key) ? dictionary[key] : undefined;
}

/** For plain data whose keys come in one order. */
export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
