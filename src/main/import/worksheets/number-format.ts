import { format, getFormatDateInfo, isValidFormat, tokenize, type Token } from 'numfmt';
import { dayOfSerial } from '../../../domain/import/cells/date.ts';
import { MASKED_ZERO } from '../../../domain/import/cells/placeholders.ts';
import { oneLine } from '../../../domain/import/cells/text.ts';
import { readUnit } from '../../../domain/import/cells/unit.ts';
import type { FileCell } from './worksheet.ts';

/** What a format does to a number that its reader would not expect. */
export type FormatSurprise = 'maskedValue' | 'scaledValue' | 'unreadFormat';

export interface FormattedCell extends FileCell {
  readonly surprise?: FormatSurprise;
}

/** How the cells of one style show what they hold. */
export interface NumberFormat {
  /** `dayOffset` is added to a number that stands for a day. */
  number(value: number, dayOffset: number): FormattedCell;
  text(text: string): string;
}

/** A spreadsheet takes none that is longer. */
const LONGEST_FORMAT = 255;
const DIGITS = ['ZERO', 'HASH', 'QMARK', 'GENERAL'];
const WITHIN_FIGURE = [...DIGITS, 'POINT', 'SCALE', 'EXP', 'PLUS', 'SLASH'];
/** Padding shows nothing, and the mark between thousands depends on who opens the file. */
const LEFT_OUT = ['SKIP', 'FILL', 'COLOR', 'GROUP'];

/** Characters of private use, put round the figure to tell it from the words beside it. */
const MARKED = /^(.*)\ue000(\d)(.*)\ue001(.*)$/s;
const THOUSANDS_SIGN = /^ ?[kKM]\b/;

interface Section {
  readonly pattern: string;
  readonly isPercent: boolean;
  /** A comma after the digits divides them by a thousand. */
  readonly divisor: number;
  /** Something stands between its digits, as in `00-000`. */
  readonly isParted: boolean;
}

function sectionOf(tokens: readonly Token[], index: number): Section {
  const first = tokens.findIndex(({ type }) => DIGITS.includes(type) || type === 'POINT');
  const last = tokens.findLastIndex(({ type }) => DIGITS.includes(type) || type === 'SCALE');
  const raws = tokens.map(({ raw }) => raw);
  const figure = tokens.slice(first, last + 1);
  const marked = raws.toSpliced(last + 1, 0, '"\ue001"').toSpliced(first, 0, `"\ue000${index}"`);
  const scaling = figure.flatMap(({ type, raw }) => (type === 'SCALE' ? raw : [])).join('');
  const isFraction = figure.some(({ type }) => type === 'SLASH');
  return {
    pattern: (last < 0 || first < 0 ? raws : marked).join(''),
    isPercent: tokens.some(({ type }) => type === 'PERCENT'),
    divisor: 1000 ** scaling.length,
    isParted: !isFraction && figure.some(({ type }) => !WITHIN_FIGURE.includes(type)),
  };
}

function sectionsOf(tokens: readonly Token[]): Section[] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.type === 'BREAK') parts.push([]);
    else if (!LEFT_OUT.includes(token.type)) parts.at(-1)?.push(token);
  }
  return parts.map(sectionOf);
}

const withoutNoise = (value: number): number => Number(value.toPrecision(15));
const plainCell = (value: number): FileCell => ({ text: String(withoutNoise(value)), value });

/** Where a format shows words in place of the figure, or nothing. */
function cellWithoutFigure(shown: string, value: number): FormattedCell {
  if (/[\p{L}\d]/u.test(shown.replace(/[-–—] ?\p{L}{1,3}$/u, ''))) return { text: shown };
  return value === 0
    ? { text: MASKED_ZERO, value }
    : { ...plainCell(value), surprise: 'maskedValue' };
}

/** The figure keeps the zeros that pad it, and also the decimals that the format rounds away. */
function cellOf(shown: string, stored: number, sections: readonly Section[]): FormattedCell {
  const [, before = '', index, digits = '', after = ''] = MARKED.exec(shown) ?? [];
  const section = sections[Number(index)];
  // A number that no section provides for is shown plainly.
  if (!section && Number.parseFloat(shown) === stored && !/[^-\d.]/.test(shown))
    return plainCell(stored);
  if (!section) return cellWithoutFigure(oneLine(shown), stored);
  if (stored === 0 && !/\d/.test(digits)) return { text: MASKED_ZERO, value: 0 };
  const isGrouped = /^[\s'.,]*\d{1,3}([\s'.,]\d{3})*(?<=\d{3})(\.\d+)?$|^[\s'.,]*\d+$/.test(digits);
  if (section.isParted && !isGrouped) return { text: oneLine(before + digits + after) };

  const saysThousands = section.divisor > 1 && THOUSANDS_SIGN.test(after);
  const factor = (section.isPercent ? 100 : 1) / (saysThousands ? 1 : section.divisor);
  // Some laboratories store a detection limit as a negative number, and show it after a "<".
  const isBound = /[<>≤≥]/.test(before) && !before.includes('-');
  const signed = isBound ? Math.abs(stored) : stored;
  const value = factor === 1 ? signed : withoutNoise(signed * factor);
  const size = withoutNoise(Math.abs(value));
  // A format that names a country is written with its decimal mark.
  const padded = digits.replace(',', '.');
  const figure = /^\d*\.?\d+$/.test(padded) && Number(padded) === size ? padded : String(size);

  const unsigned = (words: string): string => (value < 0 ? words.replace(/[-()]/, '') : words);
  const suffix = unsigned(saysThousands ? after.replace(THOUSANDS_SIGN, '') : after);
  const text = oneLine(`${value < 0 ? '-' : ''}${unsigned(before)}${figure}${suffix}`);
  const isScaled = section.divisor > 1 && !saysThousands && !readUnit(suffix);
  return isScaled ? { text, value, surprise: 'scaledValue' } : { text, value };
}

const HALF_A_SECOND = 0.5 / 86_400;

/** A day is written year first whatever its format, so that nothing need be asked about it. */
function dateFormat(code: string): NumberFormat['number'] {
  const { year, month, day } = getFormatDateInfo(code);
  return (value, dayOffset) => {
    if (!year && !month && !day) return { text: format(code, value, { throws: false }), value };
    const date = dayOfSerial(value + dayOffset + HALF_A_SECOND);
    if (date === undefined) return plainCell(value);
    if (!month && !day) return { text: date.slice(0, 4) };
    return { text: Number.isInteger(value) ? date : `${date} ${format('hh:mm:ss', value)}` };
  };
}

/** Exporters write `0 hL`, where the letters would stand for hours unless they are quoted. */
function withUnitQuoted(code: string): string {
  const [, figure, unit = ''] = /^([#0,.]+)( ?[\p{L}°][^"\\;]*)$/u.exec(code) ?? [];
  return figure && readUnit(unit) ? `${figure}"${unit}"` : code;
}

const asItIs = (text: string): string => text;

export function numberFormatOf(written: string): NumberFormat {
  if (/^(general|standard|@|)$/i.test(written)) return { number: plainCell, text: asItIs };
  const code = written.length > LONGEST_FORMAT ? undefined : withUnitQuoted(written);
  if (code === undefined || !isValidFormat(code)) {
    return { number: (value) => ({ ...plainCell(value), surprise: 'unreadFormat' }), text: asItIs };
  }
  const tokens = tokenize(code);
  if (tokens.some(({ type }) => type === 'DATETIME' || type === 'DURATION')) {
    return { number: dateFormat(code), text: asItIs };
  }
  const sections = sectionsOf(tokens);
  const pattern = sections.map((section) => section.pattern).join(';');
  if (!isValidFormat(pattern)) return { number: plainCell, text: asItIs };
  const withWords = (text: string): string => format(code, text).trim() || text;
  const showsText = tokens.some(({ type }) => type === 'TEXT');
  if (showsText && sections.length === 1) {
    return {
      number: (value) => ({ text: withWords(plainCell(value).text), value }),
      text: withWords,
    };
  }
  return {
    number: (value) => cellOf(format(pattern, value), value, sections),
    text: showsText ? withWords : asItIs,
  };
}
