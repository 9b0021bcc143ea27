import type { BookAnalyte } from '../../../domain/book/analyses/analyte.ts';
import { BUILT_IN_ANALYTES } from '../../../domain/book/analyses/built-in-analytes.ts';
import { codeKey } from '../../../domain/book/names.ts';
import { cached, onlyOf } from '../../../domain/collections.ts';
import { readHeading, termsOf, type ColumnHeading } from '../../../domain/import/cells/heading.ts';
import { fold } from '../../../domain/import/cells/text.ts';
import { ANALYTE_SYNONYMS, SULPHUR_DIOXIDE } from './analyte-synonyms.ts';
import { unitsMeant } from './analyte-units.ts';
import {
  isHarmless,
  isHarmlessBeside,
  makesOtherQuantity,
  withoutHarmlessWords,
} from './heading-words.ts';
import { Lexicon, listed, type Found } from './lexicon.ts';

/** The analyte that a heading names, and what its other words make of that. */
export interface AnalyteMatch extends ColumnHeading {
  /** Two for "SO2" alone, else one. */
  readonly analytes: readonly BookAnalyte[];
  /** `coded` has only a letter or two more, as laboratories mark their methods. */
  readonly likeness: 'same' | 'coded' | 'unclear' | 'other';
  /** The words that are not known to be harmless. */
  readonly extraWords: readonly string[];
  readonly rank: number;
}

let builtInNames: Lexicon<readonly string[]> | undefined;

/** The ids of the built-in analytes that some terms name. */
function idsNamed(terms: readonly string[]): Found<readonly string[]> | undefined {
  if (!builtInNames) {
    builtInNames = new Lexicon();
    for (const { id, names } of BUILT_IN_ANALYTES) {
      builtInNames.add([id], [id, ...Object.values(names), ...listed(ANALYTE_SYNONYMS[id])]);
    }
    builtInNames.add(['free-so2', 'total-so2'], listed(SULPHUR_DIOXIDE));
  }
  return builtInNames.exactly(terms)[0];
}

const MOST_TERMS = 12;
const SHORTEST_NAME = 2;
const LONGEST_GLUED = 30;
const DOUBT_OF_MORE_WORDS = 0.5;

/** Parts a name from what is run into it, as in TAVIR, AVcor, TAVpot or AcMalq. */
function unglued(term: string): string[] {
  if (term.length > LONGEST_GLUED || idsNamed([term])) return [term];
  for (let cut = term.length - 1; cut >= SHORTEST_NAME; cut--) {
    const [stem, ending] = [term.slice(0, cut), term.slice(cut)];
    const ids = idsNamed(stem.endsWith('s') ? termsOf(stem) : [stem])?.meaning;
    if (!ids) continue;
    if (ending.length > 1 && isHarmless(ending)) return [stem];
    const isKnown = makesOtherQuantity(ending) || isHarmlessBeside(ids.join(), ending);
    if (ending.length > 1 ? isKnown : cut > 3 && /\D/.test(ending)) return [stem, ending];
  }
  return [term];
}

/** The longest run of terms that names an analyte, and the terms around it. */
function longestName(
  terms: readonly string[],
): (Found<readonly string[]> & { rest: string[] }) | undefined {
  for (let length = terms.length; length > 0; length--) {
    for (let start = 0; start + length <= terms.length; start++) {
      // Trying each part in any order would double the time that a sheet of text takes.
      const run = length === terms.length ? terms : [terms.slice(start, start + length).join('')];
      const found = idsNamed(run);
      if (found) return { ...found, rest: terms.toSpliced(start, length) };
    }
  }
  return undefined;
}

/** The terms that are neither harmless beside an analyte nor another of its names. */
function extraTo(id: string, terms: readonly string[]): string[] {
  const again = longestName(terms);
  return again?.meaning.includes(id)
    ? extraTo(id, again.rest)
    : terms.filter((term) => !isHarmlessBeside(id, term));
}

/** Analysers also have a test for low levels, and one for high ones. */
const METHOD_CODE = /^(\p{L}{1,2}|\d|low|high)$/u;
/** Letters that stand for potential, total, molecular, combined and their like. */
const TELLING_LETTERS = /^[abcmptuw]$/;
const OTHER_BY_LETTER = /^(alcohol [pt]|free-so2,total-so2 [abcm])$/;
/** A relative density, or a share by mass. */
const OTHER_RATIO = /20 ?\/ ?20|\b([mpw]) ?\/ ?\1\b/i;

function likenessOf(
  ids: readonly string[],
  extraWords: readonly string[],
  name: string,
): AnalyteMatch['likeness'] {
  const namesAnother = longestName(extraWords) !== undefined;
  const isOther =
    extraWords.some(makesOtherQuantity) ||
    OTHER_BY_LETTER.test(`${ids.join()} ${extraWords.join()}`) ||
    OTHER_RATIO.test(name) ||
    (namesAnother && /[/+:]/.test(name));
  if (isOther) return 'other';
  if (ids.length > 1 || namesAnother) return 'unclear';
  if (extraWords.length === 0) return 'same';
  const code = onlyOf(extraWords) ?? '';
  return METHOD_CODE.test(code) && !TELLING_LETTERS.test(code) ? 'coded' : 'unclear';
}

/** A column of acetic acid is a volatile acidity that says as which acid it is expressed. */
function impliedAcid(id: string, { name, unit }: ColumnHeading): string | undefined {
  const isAcetic = id === 'volatile-acidity' && /acet|essig/.test(fold(name));
  return isAcetic && !unit?.endsWith('acetic') ? `${unit ?? 'g/L'} acetic` : unit;
}

const LIKENESSES = ['same', 'coded', 'unclear', 'other'];

/** Finds the analyte of a book that a heading names. Every word of the heading counts. */
export class AnalyteFinder {
  readonly #builtIn = new Map<string, BookAnalyte>();
  readonly #own = new Map<string, BookAnalyte>();
  readonly #found = new Map<string, { match: AnalyteMatch | undefined }>();

  constructor(analytes: readonly BookAnalyte[]) {
    for (const analyte of analytes) {
      const names = [analyte.id, ...Object.values(analyte.names)];
      if (analyte.builtIn) this.#builtIn.set(analyte.id, analyte);
      else for (const name of names) this.#own.set(codeKey(name), analyte);
    }
  }

  /** Whether a new analyte with this name would pass for one of the book. */
  has(name: string): boolean {
    const likeness = this.find(name)?.likeness;
    return likeness === 'same' || likeness === 'coded' || idsNamed(termsOf(name)) !== undefined;
  }

  find(heading: string): AnalyteMatch | undefined {
    return cached(this.#found, heading, () => ({ match: this.#findAnew(heading) })).match;
  }

  #findAnew(heading: string): AnalyteMatch | undefined {
    const readings = readHeading(heading);
    for (const reading of readings) {
      const isStrength = reading.name === '' && reading.unit === '% vol';
      const match = this.#named(isStrength ? { ...reading, name: 'alcohol' } : reading);
      if (match) return match;
    }
    const plain = withoutHarmlessWords(heading);
    const shorter = plain === heading ? readings : readHeading(plain);
    const matches = shorter.flatMap(
      (reading) => this.#named(reading) ?? this.#within(reading) ?? [],
    );
    // A reading that has found the unit leaves the fewest words.
    const [best] = matches.sort(
      (a, b) =>
        a.extraWords.length - b.extraWords.length ||
        LIKENESSES.indexOf(a.likeness) - LIKENESSES.indexOf(b.likeness),
    );
    return best && { ...best, rank: best.rank + DOUBT_OF_MORE_WORDS };
  }

  /** The analyte that has this very name, and can have this unit. */
  #named(reading: ColumnHeading): AnalyteMatch | undefined {
    const { name, unit, doubtful, remark } = reading;
    if (remark !== undefined) return undefined;
    const own = this.#own.get(codeKey(name));
    if (own && unitsMeant(own, unit).length > 0) {
      const extraWords = doubtful && own.unit !== unit ? termsOf(unit ?? '') : [];
      const likeness = extraWords.some(makesOtherQuantity) ? 'other' : 'coded';
      const match = { name, unit, analytes: [own], extraWords, rank: 0 };
      return { ...match, likeness: extraWords.length === 0 ? 'same' : likeness };
    }
    const found = idsNamed(termsOf(name));
    const match = found && !doubtful ? this.#matchOf(reading, found, []) : undefined;
    return match?.likeness === 'same' ? match : undefined;
  }

  /** The built-in analyte whose name is some of the words. */
  #within(reading: ColumnHeading): AnalyteMatch | undefined {
    const terms = termsOf(reading.name);
    if (reading.doubtful || reading.remark !== undefined || terms.length > MOST_TERMS)
      return undefined;
    const found = longestName(terms.flatMap(unglued));
    if (!found) return undefined;
    const id = onlyOf(found.meaning);
    return this.#matchOf(reading, found, id === undefined ? found.rest : extraTo(id, found.rest));
  }

  #matchOf(
    reading: ColumnHeading,
    { meaning: ids, rank }: Found<readonly string[]>,
    extraWords: readonly string[],
  ): AnalyteMatch {
    const { name } = reading;
    const analytes = ids.flatMap((id) => this.#builtIn.get(id) ?? []);
    const unit = impliedAcid(ids.join(), reading);
    const match = { name, unit, analytes, rank };
    return analytes.some((analyte) => unitsMeant(analyte, unit).length > 0)
      ? { ...match, extraWords, likeness: likenessOf(ids, extraWords, name) }
      : { ...match, extraWords: [...extraWords, unit ?? ''], likeness: 'other' };
  }
}
