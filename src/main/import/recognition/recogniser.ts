import type { BookAnalyte } from '../../../domain/book/analyses/analyte.ts';
import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
import { codeKey } from '../../../domain/book/names.ts';
import { cached } from '../../../domain/collections.ts';
import { readHeading, termsOf, type ColumnHeading } from '../../../domain/import/cells/heading.ts';
import { fold, oneLine } from '../../../domain/import/cells/text.ts';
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
import { ANALYTE_SYNONYMS } from './analyte-synonyms.ts';
import { unitsMeant } from './analyte-units.ts';
import { splitAspect } from './aspects.ts';
import { BOUNDED_FIELDS, FIELD_SYNONYMS } from './field-synonyms.ts';
import { Lexicon, listed, type Found } from './lexicon.ts';
import { isPrice, isVolume, isVolumeUnit, volumeUnitIn } from './volume-units.ts';

/** One thing that a heading may mean. */
export interface Guess extends ColumnHeading {
  readonly role: Role;
  /** The lower, the surer. */
  readonly rank: number;
  /** Other columns may have the same role. */
  readonly repeats?: boolean;
}

const RANK_OF_DOUBT = 100;
const LONGEST_KNOWN_HEADING = 2 * BOOK_LIMITS.nameLength;

/** In brackets after an analyte, these make it another quantity, where a method's name does not. */
const CHANGES_MEANING =
  /[/%°±]|\b(potenti|puissance|probable|total|molecul|acti[fv]|target|cible|uncert|incert|sd\b|limit|min|max|mol\b|brix|bx|baume|oechsle|abw|weight|masse?\b)/;

/** What one word makes of a heading in a lab file, where no name fits the whole. */
const TELLING_WORDS = [
  [
    'date',
    /^(?!.*(\d|print|export|impr|edit|due|bottl|mise|harvest|vendange|recolte|calib|etalon)).*\bdate\b/,
  ],
  [
    'result',
    /^(final|reported|numeric) (result|value)$|^(resultat|valeur) (final|mesure|numerique)e?$/,
  ],
  ['unit', /^(result|report\w*|test|analysi) unit$|^unite (resultat|analyse)$/],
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
  readonly #builtIn = new Lexicon<BookAnalyte>();
  readonly #own = new Map<string, BookAnalyte>();
  readonly #guessed = new Map<string, Guess[]>();

  constructor(kind: ImportKind, analytes: readonly BookAnalyte[], sizeGuard: SizeGuard) {
    this.kind = kind;
    this.#sizeGuard = sizeGuard;
    this.#fields = fieldLexicon(kind);
    for (const { names, ...fields } of BOUNDED_FIELDS) this.#bounded.add(fields, listed(names));
    for (const analyte of analytes) {
      const names = [analyte.id, ...Object.values(analyte.names)];
      if (!analyte.builtIn) for (const name of names) this.#own.set(codeKey(name), analyte);
      else this.#builtIn.add(analyte, [...names, ...listed(ANALYTE_SYNONYMS[analyte.id])]);
    }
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
    const isTaken = parted && this.#analytesNamed(parted.name).length > 0;
    const name = (parted && !isTaken ? parted.name : text).slice(0, BOOK_LIMITS.nameLength).trim();
    if (termsOf(name).length === 0) return undefined;
    const unit = parted?.unit?.slice(0, BOOK_LIMITS.nameLength);
    return { role: `${split?.aspect ?? 'level'}:${name}`, rank: RANK_OF_DOUBT, name, unit };
  }

  /** The analyte of the book that a heading names, in any kind of file. */
  guessAnalyte(heading: string, aspect: Aspect = 'level'): Guess | undefined {
    for (const reading of readHeading(heading)) {
      const name = reading.name === '' && reading.unit === '% vol' ? 'alcohol' : reading.name;
      for (const { meaning: analyte, rank } of this.#analytesNamed(name)) {
        const isRemark = reading.doubtful && analyte.builtIn;
        if (isRemark && CHANGES_MEANING.test(fold(reading.unit ?? ''))) continue;
        const unit = impliedAcid(name, isRemark ? undefined : reading.unit);
        if (unitsMeant(analyte, unit).length === 0) continue;
        const doubt = isRemark ? RANK_OF_DOUBT : 0;
        return { role: `${aspect}:${analyte.id}`, rank: rank + doubt, name, unit };
      }
    }
    return undefined;
  }

  #analytesNamed(name: string): Found<BookAnalyte>[] {
    const own = this.#own.get(codeKey(name));
    return [...(own ? [{ meaning: own, rank: 0 }] : []), ...this.#builtIn.find(name)];
  }

  #guessAnew(heading: string): Guess[] {
    this.#sizeGuard.count('titleCharacters', heading.length);
    const split = this.kind === 'orders' ? splitAspect(heading) : undefined;
    const aspect = this.kind === 'orders' ? (split?.aspect ?? 'desired') : 'level';
    const subject = split?.rest ?? heading;
    const analyte = this.kind === 'stock' ? undefined : this.guessAnalyte(subject, aspect);
    if (analyte) return [analyte];

    const boundedFields = (name: string): Found<Field>[] =>
      this.#bounded.find(name).flatMap(({ meaning, rank }) => {
        const field = meaning[aspect];
        return field ? [{ meaning: field, rank }] : [];
      });
    const bounded = split ? this.#guessFields(subject, boundedFields) : [];
    if (bounded.length > 0) return bounded;
    const fields = this.#guessFields(heading, (name) => this.#fields.find(name));
    return fields.length > 0 ? fields : this.#guessLoosely(heading);
  }

  /** "Tank / Lot" names a vessel, and any heading with "date" may date a result. */
  #guessLoosely(heading: string): Guess[] {
    const sides = heading.split('/').map((side) => this.#fields.find(side));
    const roles = sides.every((found) => found.length > 0) ? sides.flat() : [];
    const guess = { name: heading, rank: RANK_OF_DOUBT };
    if (roles.some(({ meaning }) => meaning === 'vessel')) return [{ ...guess, role: 'vessel' }];
    const terms = termsOf(heading).join(' ');
    const [role] = TELLING_WORDS.find(([, pattern]) => pattern.test(terms)) ?? [];
    return role && this.kind === 'analyses' ? [{ ...guess, role }] : [];
  }

  #guessFields(heading: string, find: (name: string) => Found<Field>[]): Guess[] {
    for (const reading of readHeading(heading)) {
      const guesses = namesOf(reading)
        .flatMap(find)
        .filter(({ meaning }) => takesUnit(meaning, reading))
        .map(({ meaning, rank }) => {
          const doubt = reading.doubtful ? RANK_OF_DOUBT : 0;
          return { ...reading, role: meaning, rank: rank + doubt };
        });
      if (guesses.length > 0) return guesses;
    }
    return [];
  }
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

/** A column of acetic acid is a volatile acidity that says as which acid it is expressed. */
function impliedAcid(name: string, unit: string | undefined): string | undefined {
  const isAcetic = /^(acetic|acide acetique)\b/.test(fold(name));
  return isAcetic && !unit?.endsWith('acetic') ? `${unit ?? 'g/L'} acetic` : unit;
}
