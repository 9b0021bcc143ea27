import { cached } from '../../collections.ts';
import { nameKey } from '../names.ts';
import { readOriginName, type OriginKind } from './origin-names.ts';

export interface Variety {
  readonly name: string;
  /** The variety that the user merged it into, which is never itself a synonym. */
  readonly synonymOf: string | null;
}

export interface Origin {
  readonly name: string;
  /** The next larger origin. */
  readonly within: string | null;
  /** As the user has set it. With `null`, its names may tell. */
  readonly kind: OriginKind | null;
}

/** Gives each variety and origin one spelling, since a problem matches them exactly. */
export class Vocabulary {
  readonly #varieties: Map<string, string>;
  readonly #spellings: Map<string, string>;
  readonly #origins: Map<string, Origin>;
  readonly #inside: Map<string | null, Origin[]>;
  readonly #sameOrigins = new Map<string, string[]>();
  readonly #kinds = new Map<string, OriginKind | null>();
  #withoutCountry: string[] | undefined;
  #byPlace: Map<string, Origin[]> | undefined;

  constructor(varieties: readonly Variety[], origins: readonly Origin[]) {
    this.#varieties = new Map(
      varieties.map(({ name, synonymOf }) => [nameKey(name), synonymOf ?? name]),
    );
    this.#spellings = new Map(origins.map(({ name }) => [nameKey(name), name]));
    this.#origins = new Map(origins.map((origin) => [origin.name, origin]));
    this.#inside = Map.groupBy(origins, (origin) => origin.within);
  }

  variety(name: string): string {
    return spelling(this.#varieties, name);
  }

  origin(name: string): string {
    return spelling(this.#spellings, name);
  }

  /**
   * Every name of one origin, this one first: "AOC Bordeaux" is "Bordeaux". Where a place has
   * origins of two kinds, or one inside another, only the names of one kind go together.
   */
  sameOrigins(written: string): string[] {
    const name = this.origin(written);
    return cached(this.#sameOrigins, name, () => {
      this.#byPlace ??= Map.groupBy(
        this.#origins.values(),
        (one) => readOriginName(one.name).place,
      );
      const ofPlace = this.#byPlace.get(readOriginName(name).place) ?? [];
      const names = [...new Set([name, ...ofPlace.map((one) => one.name)])];
      const isShared =
        new Set(names.flatMap((one) => this.#ownKind(one) ?? [])).size > 1 ||
        ofPlace.some(({ within }) => within !== null && names.includes(within));
      return isShared ? names.filter((one) => this.#ownKind(one) === this.#ownKind(name)) : names;
    });
  }

  /** An origin and all those inside it, at any depth, by all their names. */
  originsCoveredBy(name: string): string[] {
    return this.#reached(name, (one) => (this.#inside.get(one) ?? []).map((inner) => inner.name));
  }

  /** An origin and all those that contain it, from the smallest up, by all their names. */
  originsAround(name: string): string[] {
    return this.#reached(name, (one) => [this.#origins.get(one)?.within ?? []].flat());
  }

  kindOf(name: string): OriginKind | null {
    return this.sameOrigins(name).flatMap((one) => this.#ownKind(one) ?? [])[0] ?? null;
  }

  /** A country is its own. */
  countryOf(name: string): string | undefined {
    return this.originsAround(name).find((one) => this.kindOf(one) === 'country');
  }

  originsWithoutCountry(): string[] {
    return (this.#withoutCountry ??= [...this.#origins.keys()].filter(
      (name) => this.countryOf(name) === undefined,
    ));
  }

  #ownKind(name: string): OriginKind | null {
    return cached(
      this.#kinds,
      name,
      () => this.#origins.get(name)?.kind ?? readOriginName(name).kind,
    );
  }

  #reached(start: string, next: (name: string) => string[]): string[] {
    const reached = new Set(this.sameOrigins(start));
    for (const name of reached) {
      for (const one of next(name).flatMap((other) => this.sameOrigins(other))) reached.add(one);
    }
    return [...reached];
  }
}

/** A name that is not known yet keeps the first spelling met. */
function spelling(spellings: Map<string, string>, name: string): string {
  return cached(spellings, nameKey(name), () => name);
}
