import { catalogue, type MessageOf, word } from '../language/catalogue.ts';
import type { Formats } from '../language/formats.ts';
import { reveal } from '../problem/excerpt.ts';

const EXPECTED_KINDS = ['number', 'int', 'string', 'boolean', 'array', 'object'] as const;
export type ExpectedKind = (typeof EXPECTED_KINDS)[number];
export const asExpectedKind = (kind: string): ExpectedKind =>
  EXPECTED_KINDS.find((known) => known === kind) ?? 'object';

const KINDS: Record<ExpectedKind, { en: string; fr: string }> = {
  number: { en: 'a number', fr: 'un nombre' },
  int: { en: 'a whole number', fr: 'un nombre entier' },
  string: { en: 'a text in quotes', fr: 'un texte entre guillemets' },
  boolean: { en: 'true or false', fr: 'true ou false' },
  array: { en: 'a list, [ … ]', fr: 'une liste, [ … ]' },
  object: { en: 'an object, { … }', fr: 'un objet, { … }' },
};

const SIZES = {
  routes: {
    en: 'the ways from its bases to its wines',
    fr: 'les trajets de ses vins de base à ses vins',
  },
  coefficients: {
    en: 'its wines’ limits times their sources',
    fr: 'les limites des vins multipliées par leurs sources',
  },
  comparisons: {
    en: 'its share limits times the parts of its compositions',
    fr: 'les limites de parts multipliées par les parts des compositions',
  },
};

interface UnknownName {
  name: string;
  suggestion?: string;
}

const causes = catalogue(
  (f) => {
    const hint = ({ suggestion }: UnknownName): string =>
      suggestion === undefined ? '' : ` (did you mean ${f.quote(suggestion)}?)`;
    return {
      emptyFile: () => 'the file is empty',
      tooLarge: (p: { megabytes: number }) => `the file is larger than ${p.megabytes} MB`,
      notUnicode: () => 'the file is not Unicode text; save it as UTF-8',
      syntax: (p: { found: string }) => `this is not valid JSON: unexpected ${f.quote(p.found)}`,
      unclosedText: (p: { found: string }) =>
        `this is not valid JSON: the text ${p.found} has no closing quotation mark on its line`,
      badEscape: (p: { found: string }) =>
        `this is not valid JSON: a backslash in ${p.found} must be doubled`,
      cutShort: () => 'this is not valid JSON: the file ends too early',
      tooDeep: (p: { depth: number }) => `it is nested more than ${p.depth} levels deep`,
      tooManyValues: (p: { limit: number }) =>
        `the file holds more than ${f.number(p.limit)} values`,
      endlessToken: (p: { limit: number }) =>
        `a text or a run of spaces is longer than ${f.number(p.limit)} characters`,
      repeatedField: (p: { name: string }) => `the field ${f.quote(p.name)} is given twice`,
      unknownField: (p: UnknownName) => `unknown field ${f.quote(p.name)}${hint(p)}`,
      missingField: () => 'this field is required, but missing',
      wrongKind: (p: { expected: ExpectedKind; found: string }) =>
        `expected ${KINDS[p.expected].en}, found ${p.found}`,
      notOneOf: (p: { allowed: string[]; found: string }) =>
        `must be ${p.allowed.join(' or ')}, found ${p.found}`,
      atLeast: (p: { limit: number; found: string }) =>
        `must be at least ${p.limit}, found ${p.found}`,
      above: (p: { limit: number; found: string }) =>
        `must be greater than ${p.limit}, found ${p.found}`,
      atMost: (p: { limit: number; found: string }) =>
        `must be at most ${f.number(p.limit)}, found ${p.found}`,
      hugeNumber: () => 'this number is too large',
      empty: () => 'must not be empty',
      tooLong: (p: { limit: number }) => `is longer than ${f.number(p.limit)} characters`,
      tooMany: (p: { limit: number }) => `has more than ${f.number(p.limit)} entries`,
      tooComplex: (p: { what: keyof typeof SIZES; limit: number }) =>
        `the problem is too large: ${SIZES[p.what].en} exceed ${f.number(p.limit)}; plan fewer wines or tanks at once`,
      repeatedId: (p: { id: string }) => `the id ${f.quote(p.id)} is used twice`,
      reservedId: () => `${f.quote('price')} is reserved for the price of the base wines`,
      unknownAnalyte: (p: UnknownName) =>
        `${f.quote(p.name)} is not in the list of analytes${hint(p)}`,
      unknownTarget: (p: UnknownName) => `no wine has the id ${f.quote(p.name)}${hint(p)}`,
      unknownSource: (p: UnknownName) => `no base has the id ${f.quote(p.name)}${hint(p)}`,
      crossed: (p: { low: string; high: string; lowValue: number; highValue: number }) =>
        `${p.low} (${p.lowValue}) is greater than ${p.high} (${p.highValue})`,
      sharesOverOne: (p: { total: number }) =>
        `the shares add up to ${f.number(p.total)}, which is more than 1`,
      needsMinimumVolume: () => 'the profile objective needs a minimum volume greater than 0',
      missingValue: (p: { analyte: string; wine: string }) =>
        `the value of ${f.quote(p.analyte)} is missing, and wine ${f.quote(p.wine)} needs it`,
      missingPrice: () => 'the price is missing, and the cost objective needs it',
      denominatorNotPositive: (p: { analyte: string; wine: string }) =>
        `${f.quote(p.analyte)} must be greater than 0, since a ratio of wine ${f.quote(p.wine)} divides by it`,
      secondInPlaceSource: () => 'a wine can be blended in place in one base only',
      secondInPlaceWine: (p: { wine: string }) =>
        `wine ${f.quote(p.wine)} is already blended in place in this base`,
      nestedPreblend: () => 'a pre-blend is filled from bases, and not from a pre-blend',
      inPreblend: () => 'a wine can be blended in place in a base, but not in a pre-blend',
    };
  },
  (f) => {
    const hint = ({ suggestion }: UnknownName): string =>
      suggestion === undefined ? '' : ` (vouliez-vous dire ${f.quote(suggestion)}\u00a0?)`;
    return {
      emptyFile: () => 'le fichier est vide',
      tooLarge: (p) => `le fichier dépasse ${p.megabytes} Mo`,
      notUnicode: () => 'le fichier n’est pas un texte Unicode\u00a0; enregistrez-le en UTF-8',
      syntax: (p) => `ce n’est pas du JSON valide\u00a0: ${f.quote(p.found)} est inattendu`,
      unclosedText: (p) =>
        `ce n’est pas du JSON valide\u00a0: le texte ${p.found} n’a pas de guillemet fermant sur sa ligne`,
      badEscape: (p) =>
        `ce n’est pas du JSON valide\u00a0: une barre oblique inverse de ${p.found} doit être doublée`,
      cutShort: () => 'ce n’est pas du JSON valide\u00a0: le fichier s’arrête trop tôt',
      tooDeep: (p) => `l’imbrication dépasse ${p.depth} niveaux`,
      tooManyValues: (p) => `le fichier contient plus de ${f.number(p.limit)} valeurs`,
      endlessToken: (p) =>
        `un texte ou une suite d’espaces dépasse ${f.number(p.limit)} caractères`,
      repeatedField: (p) => `le champ ${f.quote(p.name)} figure deux fois`,
      unknownField: (p) => `champ inconnu ${f.quote(p.name)}${hint(p)}`,
      missingField: () => 'ce champ obligatoire est absent',
      wrongKind: (p) => `il faut ${KINDS[p.expected].fr}, et non ${p.found}`,
      notOneOf: (p) => `doit valoir ${p.allowed.join(' ou ')}, et non ${p.found}`,
      atLeast: (p) => `doit valoir au moins ${p.limit}, et non ${p.found}`,
      above: (p) => `doit dépasser ${p.limit}, or il vaut ${p.found}`,
      atMost: (p) => `doit valoir au plus ${f.number(p.limit)}, et non ${p.found}`,
      hugeNumber: () => 'ce nombre est trop grand',
      empty: () => 'ne doit pas être vide',
      tooLong: (p) => `dépasse ${f.number(p.limit)} caractères`,
      tooMany: (p) => `compte plus de ${f.number(p.limit)} éléments`,
      tooComplex: (p) =>
        `le problème est trop grand\u00a0: ${SIZES[p.what].fr} dépassent ${f.number(p.limit)}\u00a0; planifiez moins de vins ou de cuves à la fois`,
      repeatedId: (p) => `l’identifiant ${f.quote(p.id)} sert deux fois`,
      reservedId: () => `${f.quote('price')} est réservé au prix des vins de base`,
      unknownAnalyte: (p) => `${f.quote(p.name)} n’est pas dans la liste des paramètres${hint(p)}`,
      unknownTarget: (p) => `aucun vin n’a l’identifiant ${f.quote(p.name)}${hint(p)}`,
      unknownSource: (p) => `aucun vin de base n’a l’identifiant ${f.quote(p.name)}${hint(p)}`,
      crossed: (p) => `${p.low} (${p.lowValue}) dépasse ${p.high} (${p.highValue})`,
      sharesOverOne: (p) => `la somme des parts vaut ${f.number(p.total)}, soit plus de 1`,
      needsMinimumVolume: () => 'l’objectif de profil exige un volume minimal supérieur à 0',
      missingValue: (p) =>
        `la valeur de ${f.quote(p.analyte)} manque, or le vin ${f.quote(p.wine)} en a besoin`,
      missingPrice: () => 'le prix manque, or l’objectif de coût en a besoin',
      denominatorNotPositive: (p) =>
        `${f.quote(p.analyte)} doit dépasser 0, car il est le diviseur d’un rapport du vin ${f.quote(p.wine)}`,
      secondInPlaceSource: () => 'un vin ne peut être assemblé sur place que dans une seule cuve',
      secondInPlaceWine: (p) => `le vin ${f.quote(p.wine)} est déjà assemblé dans cette cuve`,
      nestedPreblend: () =>
        'un pré-assemblage se remplit de vins de base, et non d’un pré-assemblage',
      inPreblend: () =>
        'un vin peut être assemblé sur place dans un vin de base, mais pas dans un pré-assemblage',
    };
  },
);

/** What is wrong with a problem, wherever that is. */
export type Cause = MessageOf<typeof causes>;

export const OWNER_LISTS = ['analytes', 'bases', 'preblends', 'targets'] as const;

/** Where it is wrong. A fault of the whole file has none of these. */
export interface Place {
  readonly line?: number;
  readonly column?: number;
  readonly owner?: { readonly list: (typeof OWNER_LISTS)[number]; readonly id: string };
  readonly pointer?: string;
}

const placeWords = catalogue(
  () => ({
    line: 'line',
    column: 'column',
    analytes: 'analyte',
    bases: 'base',
    preblends: 'pre-blend',
    targets: 'wine',
    colon: ': ',
  }),
  () => ({
    line: 'ligne',
    column: 'colonne',
    analytes: 'paramètre',
    bases: 'vin de base',
    preblends: 'pré-assemblage',
    targets: 'vin',
    colon: '\u00a0: ',
  }),
);

interface InvalidProblem {
  file: string;
  place: Place;
  cause: Cause;
}

function describe({ file, place, cause }: InvalidProblem, f: Formats): string {
  const words = placeWords(f.language);
  const where = [
    file,
    place.line && `${words.line} ${place.line}`,
    place.column && `${words.column} ${place.column}`,
    place.owner && `${words[place.owner.list]} ${f.quote(place.owner.id)}`,
    place.pointer,
  ];
  const what = word(causes(f.language), cause);
  // A file's control characters must not break the line, or drive the terminal that shows it.
  return reveal(`${where.filter(Boolean).join(', ')}${words.colon}${what}.`, /\p{C}/gu);
}

export const problemFailures = catalogue(
  (f) => ({ 'problem.invalid': (p: InvalidProblem) => describe(p, f) }),
  (f) => ({ 'problem.invalid': (p) => describe(p, f) }),
);
