import type { OriginKind } from '../../../domain/book/wines/origin-names.ts';
import type { Origin, Variety } from '../../../domain/book/wines/vocabulary.ts';

/** A variety under its main name, or an origin under the one that contains it. */
export interface Link {
  readonly name: string;
  readonly parent: string | null;
  readonly depth: number;
  /** Of an origin, as the user has set it. */
  readonly kind?: OriginKind | null;
}

/** Each name, followed by all those under it. */
function asOutline(names: readonly Omit<Link, 'depth'>[]): Link[] {
  const under = Map.groupBy(names, ({ parent }) => parent);
  const from = (parent: string | null, depth: number): Link[] =>
    (under.get(parent) ?? []).flatMap((link) => [
      { ...link, depth },
      ...from(link.name, depth + 1),
    ]);
  return from(null, 0);
}

export function varietyLinks(varieties: readonly Variety[]): Link[] {
  return asOutline(varieties.map(({ name, synonymOf }) => ({ name, parent: synonymOf })));
}

export function originLinks(origins: readonly Origin[]): Link[] {
  return asOutline(origins.map(({ name, within, kind }) => ({ name, parent: within, kind })));
}
