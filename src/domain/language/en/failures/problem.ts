import type { Formats } from '../../formats.ts';

const KINDS = {
  number: 'a number',
  int: 'a whole number',
  string: 'a text in quotes',
  boolean: 'true or false',
  array: 'a list, [ … ]',
  object: 'an object, { … }',
};

const SIZES = {
  routes: 'the ways from its bases to its wines',
  coefficients: 'its wines’ limits times their sources',
  comparisons: 'its share limits times the parts of its compositions',
};

export interface UnknownName {
  name: string;
  suggestion?: string;
}

export const problemCauses = (f: Formats) => {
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
    tooManyValues: (p: { limit: number }) => `the file holds more than ${f.number(p.limit)} values`,
    endlessToken: (p: { limit: number }) =>
      `a text or a run of spaces is longer than ${f.number(p.limit)} characters`,
    repeatedField: (p: { name: string }) => `the field ${f.quote(p.name)} is given twice`,
    unknownField: (p: UnknownName) => `unknown field ${f.quote(p.name)}${hint(p)}`,
    missingField: () => 'this field is required, but missing',
    wrongKind: (p: { expected: keyof typeof KINDS; found: string }) =>
      `expected ${KINDS[p.expected]}, found ${p.found}`,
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
      `the problem is too large: ${SIZES[p.what]} exceed ${f.number(p.limit)}; plan fewer wines or tanks at once`,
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
};
