import { termsOf } from '../../../domain/import/cells/heading.ts';

export interface Found<Meaning> {
  readonly meaning: Meaning;
  /** The lower, the surer. */
  readonly rank: number;
}

/** Words that headings add without changing what they mean, by how much doubt they add. */
const PADDINGS = [
  'name nom nombre nome',
  'id code ref reference código codice cod',
  'no n nr num number numéro nummer',
  'current curr actual actuel actuelle wine vin content teneur level concentration conc result ' +
    'average avg mean moyen moyenne measured mesuré attuale atual aktuell aktueller aktuelle do',
].map((words) => new Set(termsOf(words)));
/** As in "Volume at 20 °C" or "Volume au 31/12". */
const CONDITION = /[ _](?:(?:(?:at|à|a|@|to) )?(?:20|60) ?°? ?[cf]|(?:au|on|at|as of) \d.*)$/i;

const keysOf = (terms: readonly string[]): string[] => [terms.join(''), terms.toSorted().join(' ')];

/** Finds what a name means, whatever its case, accents, spacing and word order. */
export class Lexicon<Meaning> {
  readonly #entries = new Map<string, Found<Meaning>[]>();

  /** `names` come the surest first. */
  add(meaning: Meaning, names: readonly string[]): void {
    for (const [rank, name] of names.entries()) {
      for (const key of new Set(keysOf(termsOf(name)))) {
        const known = this.#entries.get(key) ?? [];
        if (key === '' || known.some((entry) => entry.meaning === meaning)) continue;
        this.#entries.set(key, [...known, { meaning, rank }]);
      }
    }
  }

  /** Every meaning of a name, in the order in which they were added. */
  find(name: string): Found<Meaning>[] {
    const literal = this.exactly(termsOf(name));
    if (literal.length > 0) return literal;
    let terms = termsOf(name.replace(CONDITION, ''));
    for (const [index, padding] of PADDINGS.entries()) {
      terms = terms.filter((term) => !padding.has(term));
      const doubt = (index + 1) / (PADDINGS.length + 1);
      const found = this.exactly(terms);
      if (found.length > 0) return found.map((each) => ({ ...each, rank: each.rank + doubt }));
    }
    return [];
  }

  /** With no word left out. */
  exactly(terms: readonly string[]): Found<Meaning>[] {
    if (terms.length === 1) return this.#entries.get(terms[0] ?? '') ?? [];
    const [inOrder = '', sorted = ''] = keysOf(terms);
    return this.#entries.get(inOrder) ?? this.#entries.get(sorted) ?? [];
  }
}

export const listed = (names: string | undefined): string[] => names?.split(', ') ?? [];
