import { cached } from '../../collections.ts';
import { nameKey } from '../names.ts';

export interface Variety {
  readonly name: string;
  /** The variety that the user merged it into, which is never itself a synonym. */
  readonly synonymOf: string | null;
}

export interface Origin {
  readonly name: string;
  /** The next larger origin. */
  readonly within: string | null;
}

/** Gives each variety and origin one spelling, since a problem matches them exactly. */
export class Vocabulary {
  readonly #varieties: Map<string, string>;
  readonly #origins: Map<string, string>;
  readonly #inside: Map<string | null, Origin[]>;

  constructor(varieties: readonly Variety[], origins: readonly Origin[]) {
    this.#varieties = new Map(
      varieties.map(({ name, synonymOf }) => [nameKey(name), synonymOf ?? name]),
    );
    this.#origins = new Map(origins.map(({ name }) => [nameKey(name), name]));
    this.#inside = Map.groupBy(origins, (origin) => origin.within);
  }

  variety(name: string): string {
    return spelling(this.#varieties, name);
  }

  origin(name: string): string {
    return spelling(this.#origins, name);
  }

  /** An origin and all those inside it, at any depth. */
  originsCoveredBy(name: string): string[] {
    const covered = new Set([this.origin(name)]);
    for (const origin of covered) {
      for (const inner of this.#inside.get(origin) ?? []) covered.add(inner.name);
    }
    return [...covered];
  }
}

/** A name that is not known yet keeps the first spelling met. */
function spelling(spellings: Map<string, string>, name: string): string {
  return cached(spellings, nameKey(name), () => name);
}
