import type { Millilitres } from './units.ts';

export function sumOf<Item>(items: Iterable<Item>, value: (item: Item) => Millilitres): Millilitres;
export function sumOf<Item>(items: Iterable<Item>, value: (item: Item) => number): number;
export function sumOf<Item>(items: Iterable<Item>, value: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

/** Each item once, where it first comes. */
export const distinct = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

/** The item, if there is exactly one. */
export function onlyOf<Item>(items: Iterable<Item>): Item | undefined {
  const [first, second] = items;
  return second === undefined ? first : undefined;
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

/** Each once, by `isSame`. */
export const distinctData = <Item>(items: readonly Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** What a `Map` or a `WeakMap` holds for a key, which is made and kept if it holds nothing. */
export function cached<Key, Value>(
  cache: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => Value,
): Value {
  const value = cache.get(key) ?? create();
  cache.set(key, value);
  return value;
}

/** Makes a value when it is first asked for, and keeps it. */
export function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}
