function keysOf<Values extends object>(values: Values): (keyof Values)[] {
  return Object.keys(values) as (keyof Values)[];
}

/** For records whose fields are all plain values. */
export function differ<Values extends object>(a: Values, b: Values): boolean {
  return keysOf(a).some((key) => a[key] !== b[key]);
}

/** Takes the book's latest values into a draft, but for the fields changed since `base`. */
export function catchUp<Values extends object>(draft: Values, base: Values, latest: Values): void {
  for (const key of keysOf(latest)) if (draft[key] === base[key]) draft[key] = latest[key];
}
