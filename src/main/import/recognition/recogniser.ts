import type { BookAnalyte } from '../../../domain/book/analyses/analyte.ts';
import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
import { cached } from '../../../domain/collections.ts';
import { readHeading, termsOf, type ColumnHeading } from '../../../domain/import/cells/heading.ts';
import { oneLine } from '../../../domain/import/cells/text.ts';
import {
  FIELDS,
  type Aspect,
  type Field,
  type ImportKind,
  type Role,
} from '../../../domain/import/fields.ts';
import { LANGUAGES } from '../../../domain/language/language.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import { CURRENCY } from '../../../domain/units.ts';
import type { SizeGuard } from '../worksheets/size-guard.ts';
import { AnalyteFinder, type AnalyteMatch } from './analyte-finder.ts';
import { splitAspect } from './aspects.ts';
import { BOUNDED_FIELDS, FIELD_SYNONYMS } from './field-synonyms.ts';
import { withoutHarmlessWords } from './heading-words.ts';
import { Lexicon, listed, type Found } from './lexicon.ts';
import { isPrice, isVolume, isVolumeUnit, volumeUnitIn } from './volume-units.ts';

/** One thing that a heading may mean. */
export interface Guess extends ColumnHeading {
  readonly role: Role;
  /** The lower, the surer. */
  readonly rank: number;
  /** Other columns may have the same role. */
  readonly repeats?: boolean;
  /** The words of the heading that were not understood. */
  readonly extraWords?: readonly string[];
}

const RANK_OF_DOUBT = 100;
const DATE_PATTERN = /^[dmyjathgs]{1,4}([-/.: ][dmyjathgs]{1,4})+$/i;
const LONGEST_KNOWN_HEADING = 2 * BOOK_LIMITS.nameLength;

/** What one word makes of a heading in a lab file, where no name fits the whole. */
const TELLING_WORDS = [
  [
    'date',
    /^(?!.*(\d|print|export|impr|edit|due|bottl|mise|harvest|vendange|recolte|calib|etalon)).*(\b(date|fecha|data)|datum)\b/,
  ],
  [
    'result',
    /^(final|reported|numeric) (result|value)$|^(resultat|valeur) (final|mesure|numerique)e?$/,
  ],
] as const;

function fieldLexicon(kind: ImportKind): Lexicon<Field> {
  const lexicon = new Lexicon<Field>();
  const synonyms: Partial<Record<Field, string>> = FIELD_SYNONYMS[kind];
  for (const field of FIELDS[kind]) {
    const names = LANGUAGES.map((language) => textsFor(language).fieldNames[field]);
    lexicon.add(field, [...names, ...listed(synonyms[field])]);
  }
  return lexicon;
}

/** Tells what the headings of one kind of file mean, given the analytes of a book. */
export class Recogniser {
  readonly kind: ImportKind;
  readonly #sizeGuard: SizeGuard;
  readonly #fields: Lexicon<Field>;
  readonly #bounded = new Lexicon<Partial<Record<Aspect, Field>>>();
  readonly #analytes: AnalyteFinder;
  readonly #guessed = new Map<string, Guess[]>();

  constructor(kind: ImportKind, analytes: readonly BookAnalyte[], sizeGuard: SizeGuard) {
    this.kind = kind;
    this.#sizeGuard = sizeGuard;
    this.#fields = fieldLexicon(kind);
    for (const { names, ...fields } of BOUNDED_FIELDS) this.#bounded.add(fields, listed(names));
    this.#analytes = new AnalyteFinder(analytes);
  }

  /** The known fields and analytes that a heading may mean, the likeliest first. */
  guess(heading: string): Guess[] {
    if (heading.length > LONGEST_KNOWN_HEADING) return [];
    return cached(this.#guessed, heading, () => this.#guessAnew(heading));
  }

  /** The likeliest meaning of a heading, or `ignore` if it has none. */
  roleOf(heading: string): Role {
    return this.guess(heading)[0]?.role ?? 'ignore';
  }

  /** The heading as the name of an analyte that the book does not have yet. */
  asNewAnalyte(heading: string): Guess | undefined {
    const split = this.kind === 'orders' ? splitAspect(heading) : undefined;
    if (this.kind === 'stock' || (this.kind === 'orders' && !split)) return undefined;
    const text = oneLine(split?.rest ?? heading);
    const readings = readHeading(text);
    const parted = readings.find(({ name, unit }) => name && unit && !isVolumeUnit(unit));
    // "Alcohol (% w/w)" keeps its whole heading, so as not to pass for the alcohol of the book.
    const isTaken = parted && this.#analytes.has(parted.name);
    const name = (parted && !isTaken ? parted.name : text).slice(0, BOOK_LIMITS.nameLength).trim();
    if (termsOf(name).length === 0) return undefined;
    const isRemark = isTaken && parted.doubtful && !/[/%°]/.test(parted.unit ?? '');
    const unit = isRemark ? undefined : parted?.unit?.slice(0, BOOK_LIMITS.nameLength);
    return { role: `${split?.aspect ?? 'level'}:${name}`, rank: RANK_OF_DOUBT, name, unit };
  }

  /** The analyte of the book that a heading surely names, in any kind of file. */
  guessAnalyte(heading: string, aspect: Aspect = 'level'): Guess | undefined {
    const match = this.#analytes.find(heading);
    return match?.likeness === 'same' ? guessesOf(match, aspect)[0] : undefined;
  }

  /** The analytes that a heading names among other words, with the guess that each would be. */
  resemblance(heading: string): (AnalyteMatch & { guesses: Guess[] }) | undefined {
    if (this.kind === 'stock' || heading.length > LONGEST_KNOWN_HEADING) return undefined;
    const { aspect, subject } = this.#parted(heading);
    const match = this.#analytes.find(subject);
    return match && { ...match, guesses: guessesOf(match, aspect) };
  }

  #parted(heading: string): { aspect: Aspect; subject: string } {
    if (this.kind !== 'orders') return { aspect: 'level', subject: heading };
    const split = splitAspect(heading);
    return { aspect: split?.aspect ?? 'desired', subject: split?.rest ?? heading };
  }

  #guessAnew(heading: string): Guess[] {
    this.#sizeGuard.count('titleCharacters', heading.length);
    const { aspect, subject } = this.#parted(heading);
    const boundedFields = (name: string): Found<Field>[] =>
      this.#bounded.find(name).flatMap(({ meaning, rank }) => {
        const field = meaning[aspect];
        return field ? [{ meaning: field, rank }] : [];
      });
    const bounded = subject === heading ? [] : this.#guessFields(subject, boundedFields);
    const fields =
      bounded.length > 0 ? bounded : this.#guessFields(heading, (name) => this.#fields.find(name));
    const analyte = this.kind === 'stock' ? undefined : this.guessAnalyte(subject, aspect);
    if (!analyte) return fields.length > 0 ? fields : this.#guessLoosely(heading);
    // The book may have an analyte "Colour", which must not take the place of an order's colour.
    return [...fields.filter(({ extraWords }) => !extraWords), analyte];
  }

  /** "Tank / Lot" names a vessel, and any heading with "date" may date a result. */
  #guessLoosely(heading: string): Guess[] {
    const sides = heading.split('/').map((side) => this.#fields.find(side));
    const roles = sides.every((found) => found.length > 0) ? sides.flat() : [];
    const guess = { name: heading, rank: RANK_OF_DOUBT };
    if (roles.some(({ meaning }) => meaning === 'vessel')) return [{ ...guess, role: 'vessel' }];
    const terms = termsOf(heading).join(' ');
    const [role] = TELLING_WORDS.find(([, pattern]) => pattern.test(terms)) ?? [];
    if (!role || this.kind !== 'analyses') return [];
    const others = termsOf(heading).filter((term) => this.#fields.find(term).length === 0);
    return [
      { ...guess, role, ...(role === 'date' && others.length > 0 && { extraWords: others }) },
    ];
  }

  #guessFields(heading: string, find: (name: string) => Found<Field>[]): Guess[] {
    const readings = readHeading(heading).sort((a, b) => Number(!b.doubtful) - Number(!a.doubtful));
    for (const reading of readings) {
      const guesses = namesOf(reading)
        .flatMap(find)
        .filter(({ meaning }) => takesUnit(meaning, reading))
        .map(({ meaning, rank }) => {
          const extraWords = this.#extraWords(meaning, reading);
          const doubt = reading.doubtful || extraWords.length > 0 ? RANK_OF_DOUBT : 0;
          const guess = { ...reading, role: meaning, rank: rank + doubt };
          return extraWords.length > 0 ? { ...guess, extraWords } : guess;
        });
      if (guesses.length > 0) return guesses;
    }
    return [];
  }

  /** The words in a field's brackets, unless they name it again or say how it is written. */
  #extraWords(field: Field, { unit = '', doubtful, remark }: ColumnHeading): string[] {
    const aside = remark ?? (doubtful && field !== 'result' ? unit : '');
    const namesField = this.#fields.find(aside).some(({ meaning }) => meaning === field);
    return namesField || DATE_PATTERN.test(aside) ? [] : termsOf(withoutHarmlessWords(aside));
  }
}

function guessesOf({ analytes, name, unit, rank }: AnalyteMatch, aspect: Aspect): Guess[] {
  return analytes.map(({ id }) => ({ role: `${aspect}:${id}`, rank, name, unit }));
}

/** A unit can stand for its quantity, as in "Gallons", "Gallons on hand" or "$/gal". */
function namesOf({ name, unit = '' }: ColumnHeading): string[] {
  if (isVolumeUnit(unit)) return [name, `${name} volume`];
  return unit.startsWith(CURRENCY) && name === '' ? ['price'] : [name];
}

function takesUnit(field: Field, { name, unit, doubtful }: ColumnHeading): boolean {
  // A value is that of the whole lot, unless it is said to be per volume.
  if (isPrice(field) && /^val(ue|eur)/i.test(name)) return volumeUnitIn(unit) !== undefined;
  if (!unit || doubtful || field === 'result') return true;
  if (isVolume(field)) return isVolumeUnit(unit);
  if (isPrice(field)) return unit.startsWith(CURRENCY) || isVolumeUnit(unit);
  return unit.startsWith('%') && /^(share|variety|label-alcohol)/.test(field);
}
