import type { Cellar } from '../../../domain/book/cellar.ts';
import type { Vessel } from '../../../domain/book/ledger/vessel.ts';
import { codeKey } from '../../../domain/book/names.ts';
import { cached } from '../../../domain/collections.ts';
import { fold, wordsOf } from '../../../domain/import/cells/text.ts';
import { isVesselWord } from '../../../domain/import/stock/spelling.ts';

const LONGEST_CODE = 6;
const DATES = /(?<!\d)(\d{4}[-/.]\d\d[-/.]\d\d|\d\d?[-/.]\d\d?[-/.]\d{2,4})(?!\d)/g;

/** "Cuve n° 07" has the words "cuve" and "07". */
const codeWordsOf = (text: string): string[] =>
  wordsOf(fold(text).replace(/\bn[°o]\.?(?= ?\d)/g, ' '));
/** `C-01`, `c 1` and `C1` are one code, but `0010` and `10` are two. */
const looseKey = (words: readonly string[]): string =>
  words.join(' ').replace(/(?<=\p{L}) ?0*(?=\d)/gu, '');

/** Finds the vessel that a sample's id names, as in "2026-0412_C14_after MLF". */
export class VesselFinder {
  static readonly #finders = new WeakMap<Cellar, VesselFinder>();
  readonly #exact: Map<string, Vessel>;
  readonly #loose: Map<string, Vessel[]>;
  readonly #lots: Map<string, Vessel[]>;
  readonly #found = new Map<string, Vessel[]>();

  private constructor({ vessels, holdings }: Cellar) {
    this.#exact = new Map(vessels.map((vessel) => [codeKey(vessel.code), vessel]));
    this.#loose = Map.groupBy(vessels, (vessel) => looseKey(codeWordsOf(vessel.code)));
    const lots = Map.groupBy(holdings, ({ lot }) => codeKey(lot?.name ?? ''));
    this.#lots = new Map([...lots].map(([name, held]) => [name, held.map(({ vessel }) => vessel)]));
    this.#lots.delete('');
    this.#loose.delete('');
  }

  static of(cellar: Cellar): VesselFinder {
    return cached(this.#finders, cellar, () => new VesselFinder(cellar));
  }

  withCode(code: string): Vessel | undefined {
    return this.#exact.get(codeKey(code));
  }

  /** Every vessel that the sample may come from. It is settled only if there is one. */
  find(sample: string): Vessel[] {
    return cached(this.#found, sample, () => this.#findAnew(sample));
  }

  #findAnew(sample: string): Vessel[] {
    const exact = this.withCode(sample);
    if (exact) return [exact];
    return (
      this.#loose.get(looseKey(codeWordsOf(sample))) ??
      this.#lots.get(codeKey(sample)) ??
      this.#buriedIn(codeWordsOf(sample.replace(DATES, ' ')))
    );
  }

  #buriedIn(words: readonly string[]): Vessel[] {
    const found = new Set<Vessel>();
    let end = 0;
    for (const start of words.keys()) {
      // The longest code at each place, so that "3A-1" is not also taken for "3A".
      for (let length = LONGEST_CODE; length > 0 && start >= end; length--) {
        const code = words.slice(start, start + length);
        const vessels = this.#loose.get(looseKey(code));
        if (!vessels || !standsOut(code, words[start - 1])) continue;
        for (const vessel of vessels) found.add(vessel);
        end = start + code.length;
      }
    }
    return [...found];
  }
}

/** A bare number or letter in an id is as likely a count or a vintage, unless "tank" precedes it. */
function standsOut(code: readonly string[], previous = ''): boolean {
  const text = code.join('');
  return isVesselWord(previous) || /^0\d{2}/.test(text) || (/\D/.test(text) && text.length > 1);
}
