import { plainCharacters, wordsOf } from './text.ts';
import { readUnit } from './unit.ts';

export interface ColumnHeading {
  readonly name: string;
  /** In the book's spelling if it is a known unit, else as written. */
  readonly unit?: string;
  /** What stood in brackets or after a comma is no known unit: a method, a remark, or cases. */
  readonly doubtful?: boolean;
  /** What stood in brackets or after a comma, beside a known unit. */
  readonly remark?: string;
}

const LONGEST_HEADING = 250;
const UNIT_START =
  /^|(?<=[\s_,])(?=\S)|(?=[([/%°\p{Sc}])|(?<=\p{Ll}{3})(?=\p{Lu})|(?<=O2)(?=mg|ppm)/gu;
/** A unit may hold these words, but in "Sorbic acid (mg/L)" they belong to the name. */
const END_OF_NAME =
  /^(so[2₂]|[aá]cid[eo]?|[aá]c|tart[aá]rico?|tartrique|ac[eé]ti(co?|que))(?![\p{L}\d])/iu;
const UNIT_AMID_WORDS =
  /(?<![\p{L}\d])(?:[mµμun]?g ?\/ ?(?:100 ?m|[dhm])?l|ppm|% ?(?:vol|v\/v))(?![\p{L}\d])/iu;

const trimmed = (name: string): string => name.replace(/^[\s_,:*-]+|[\s_,:*([/-]+$/g, '');

/**
 * The ways to part a heading into a name and a unit, the most literal first. There are several
 * because only a vocabulary can tell that the L is a unit in "Volume L" and not in "SO2 L".
 */
export function readHeading(written: string): ColumnHeading[] {
  const text = plainCharacters(written).slice(0, LONGEST_HEADING);
  const readings: ColumnHeading[] = [{ name: trimmed(text) }];
  const offer = (name: string, unitText: string): void => {
    const unit = readUnit(unitText.replace(/^Per(?=\p{Lu})/u, 'per '));
    if (unit !== undefined) readings.push({ name: trimmed(name), unit });
  };

  const cuts = [...text.matchAll(UNIT_START)].map(({ index }) => index);
  const cutsName = (index: number): number => Number(END_OF_NAME.test(text.slice(index)));
  for (const index of cuts.sort((a, b) => cutsName(a) - cutsName(b))) {
    offer(text.slice(0, index), text.slice(index));
  }
  const brackets = [...text.matchAll(/[([]((?:[^()[\]]|\([^()]*\))*)[)\]]/g)];
  for (const { 0: whole, 1: inside = '', index } of brackets) {
    offer(text.slice(0, index) + text.slice(index + whole.length), inside);
  }
  const [leading = ''] = /^[^\s_]+(?=[\s_])/.exec(text) ?? [];
  offer(text.slice(leading.length), leading);
  const [amid] = (readings.length === 1 && UNIT_AMID_WORDS.exec(text)) || [];
  if (amid) offer(text.replace(amid, '').replace(/(?<=[([ ])[ ,;]+/g, ''), amid);

  for (const { name, unit } of [...readings]) {
    const aside = /^(.+?) ?(?:[([](.*)[)\]]|, (.+))$/.exec(name);
    if (!aside) continue;
    const [, bare = '', inBrackets, afterComma] = aside;
    const remark = inBrackets ?? afterComma;
    const rest = unit === undefined ? { unit: remark, doubtful: true } : { unit, remark };
    readings.push({ name: trimmed(bare), ...rest });
  }
  return readings;
}

const LINK_WORDS = new Set('de du des d la le of the en in and et del di della da'.split(' '));
/** The D of "D-lactic" is no link word, unlike that of "acétate d’éthyle". */
const ISOMER = /(?<![\p{L}\d])d(?![\p{L}\d'’]| ?[+/] ?l\b)/giu;
const HAS_ISOMERS = /m[aá]l[iy]|l[aá][ct]t?i|milch|pfel/i;
/** Signs that state a unit. The degree sign of "N° cuve" states none. */
const UNIT_SIGN = /[%‰\p{Sc}]|(?<!\bn ?)°/giu;

/**
 * The words and signs that tell one name from another: singular, and split where the case changes.
 * Without its sign, "Sugar (%)" would pass for a heading with no unit.
 */
export function termsOf(name: string): string[] {
  const spaced = (HAS_ISOMERS.test(name) ? name.replace(ISOMER, ' dextro ') : name)
    .replace(/(?<=(?<!\p{L})\p{L})\.(?=\p{L}(?!\p{L}))/gu, '')
    .replace(/(\p{Ll}{2})(?=\p{Lu})/gu, '$1 ')
    .replace(/\bl['’]|\(s\)/gi, '');
  return [...wordsOf(spaced), ...(name.match(UNIT_SIGN) ?? [])]
    .filter((word) => !LINK_WORDS.has(word))
    .map((word) => word.replace(/(?<=\p{L}{3})s$/u, ''));
}
