import type { DecimalMark } from '../../language/formats.ts';
import { plainCharacters, wordsOf } from './text.ts';
import { readUnit } from './unit.ts';

export interface WrittenNumber {
  readonly kind: 'number';
  readonly value: number;
  readonly qualifier?: '<' | '>';
  /** The currency and unit written beside the number. The caller must check that it fits. */
  readonly unit?: string;
  /** The decimal mark that this spelling proves its writer to use. */
  readonly proves?: DecimalMark;
}

export interface AmbiguousNumber {
  readonly kind: 'ambiguous';
  /** The one mark in it, which may be decimal or may group thousands. */
  readonly mark: DecimalMark;
  readonly readings: Readonly<Record<DecimalMark, WrittenNumber>>;
}

type NumberReading =
  | WrittenNumber
  | AmbiguousNumber
  | { readonly kind: 'blank' }
  | { readonly kind: 'not-detected' }
  | { readonly kind: 'invalid' };

const LONGEST_NUMBER = 80;

const NO_VALUE =
  /^(|na|nc|nr|nm|nt|so|null|tbd|tbc|pending|unknown|inconnue?|encours|enattente|sansobjet|not(tested|measured|analy[sz]ed|run|available)|non(dose|mesure|analyse|determine|realise|demande|renseigne)e?)$/;
const NOT_DETECTED =
  /^(nd|nq|bdl|bql|bloq|traces?|absence|(not|none)detected|undetected|non(detecte|decele|quantifie|quantifiable)e?|(below|inf)?(lod|loq|ld|lq|dl|mdl|rl))$/;

const BOUND_WORDS =
  /^(?:(less than|below|inf(?:\.|[eé]rieur)?(?: [aà])?)|more than|above|sup(?:\.|[eé]rieur)?(?: [aà])?) ?(?=\d)/i;
const UNDETECTED_BELOW =
  /^(?:n\.?[dq]\.?|bdl|not detected|non d[eé]tect[eé]),? ?\(?< ?([^()]+)\)?$/i;
const NAMED_LIMIT = /^< ?(?:lo?[dq]|dl) ?[(=:]? ?([\d.,]+)([^()]*)\)?$/i;
/** What labs append to a result: its uncertainty, an accreditation star, the name of its limit. */
const ANNOTATION = / ?(?:(?:±|\+\/-) ?[\d.,]+|\*+$|\((?:lo?[dq]|dl)\)$)/i;
const SHAPE =
  /^(?<bound>[<>≤≥]=?)? ?(?<sign>[-+])? ?(?<currency>(?:US|AU?|NZ|CA?)?\p{Sc}|EUR|USD|CHF|GBP)? ?(?<digits>[.,]?\d(?:[\d.,' ]*\d)?\.?)(?:[eE](?<exponent>[-+]?\d{1,3}))? ?(?<unit>[\p{L}\p{Sc}%°/].*)?$/u;

/** True for an empty cell and for the usual ways to say that there is no value. */
export function saysNothing(text: string): boolean {
  return !/[<>]/.test(text) && NO_VALUE.test(wordsOf(text).join('')) && !/^#(?!n\/a)./i.test(text);
}

/**
 * Reads a number however it is spelled. Only `1,048` and its like depend on the writer's habit:
 * they stay ambiguous unless `decimal` says which mark is the decimal one.
 */
export function readNumber(written: string, decimal?: DecimalMark): NumberReading {
  if (written.length > LONGEST_NUMBER) return { kind: 'invalid' };
  const parts = SHAPE.exec(usualSpelling(written))?.groups;
  if (parts?.digits === undefined) return readWords(written);

  const { bound, sign = '', currency = '', digits, exponent, unit = '' } = parts;
  const quantity = (plain: string, proves?: DecimalMark): WrittenNumber => ({
    kind: 'number',
    value: Number(`${sign}${plain}e${exponent ?? 0}`) + 0,
    ...(bound && { qualifier: /[<≤]/.test(bound) ? '<' : '>' }),
    ...((currency || unit) && { unit: currency + unit }),
    ...(proves && { proves }),
  });

  if (exponent === undefined && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) {
    const mark = digits.includes('.') ? '.' : ',';
    const readAs = (chosen: DecimalMark): WrittenNumber =>
      quantity(digits.replace(mark, chosen === mark ? '.' : ''));
    const readings = { '.': readAs('.'), ',': readAs(',') };
    return decimal ? readings[decimal] : { kind: 'ambiguous', mark, readings };
  }
  const spelling = readDigits(digits);
  const reading = spelling && quantity(spelling.plain, spelling.proves);
  return reading && Number.isFinite(reading.value) ? reading : { kind: 'invalid' };
}

/** What the book keeps for "not detected". */
export const UNDETECTED: WrittenNumber = { kind: 'number', value: 0, qualifier: '<' };

/** The number that was read, or both if it is ambiguous. */
export function numbersOf(reading: NumberReading): WrittenNumber[] {
  if (reading.kind === 'ambiguous') return Object.values(reading.readings);
  return reading.kind === 'number' ? [reading] : [];
}

/** `3MH` is a name, although it starts like a number. */
export function isNumeric(reading: NumberReading): boolean {
  if (reading.kind !== 'number') return reading.kind !== 'blank' && reading.kind !== 'invalid';
  return reading.unit === undefined || readUnit(reading.unit) !== undefined;
}

function usualSpelling(written: string): string {
  return plainCharacters(written)
    .replace(UNDETECTED_BELOW, '<$1')
    .replace(BOUND_WORDS, (_, less?: string) => (less ? '<' : '>'))
    .replace(NAMED_LIMIT, '<$1$2')
    .replace(ANNOTATION, '')
    .replace(/^(\d+) ?([°€]) ?(\d{1,2})$/, '$1.$3$2');
}

function readWords(written: string): NumberReading {
  if (saysNothing(written)) return { kind: 'blank' };
  const undetected = !written.includes('>') && NOT_DETECTED.test(wordsOf(written).join(''));
  return { kind: undetected ? 'not-detected' : 'invalid' };
}

function readDigits(digits: string): { plain: string; proves?: DecimalMark } | undefined {
  if (/^\d+\.?$/.test(digits)) return { plain: digits };
  const ungrouped = /^(\d*)([.,])(\d+)$/.exec(digits);
  if (ungrouped) {
    return { plain: digits.replace(',', '.'), proves: ungrouped[2] === '.' ? '.' : ',' };
  }
  const grouped = /^([1-9]\d{0,2}([ '.,])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/.exec(digits);
  if (!grouped) return undefined;
  const [, whole = '', separator, mark, fraction = '0'] = grouped;
  if (mark === separator) return undefined;
  const plain = `${whole.replace(/\D/g, '')}.${fraction}`;
  if (mark === '.' || separator === ',') return { plain, proves: '.' };
  return mark === ',' || separator === '.' ? { plain, proves: ',' } : { plain };
}

/** A spelling that `readNumber` reads back as the same value, whatever mark it is told. */
export function writeNumber(value: number, decimal: DecimalMark): string {
  const text = String(value);
  const unmistakable = /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
  return unmistakable.replace('.', decimal);
}
