import { sumOf } from '../../collections.ts';
import type { Part, Trait, Traits } from '../../composition.ts';
import type { DecimalMark } from '../../language/formats.ts';
import { tidy } from '../../units.ts';
import { saysNothing } from './number.ts';
import { ANY } from './placeholders.ts';
import { oneLine } from './text.ts';

export type CompositionReading =
  | { readonly kind: 'parts'; readonly parts: readonly Part[] }
  /** Several names, as in "Merlot / Cabernet", and nothing on how much of each. */
  | { readonly kind: 'no-shares'; readonly parts: readonly Traits[] }
  | { readonly kind: 'blank' }
  | { readonly kind: 'invalid' };

type Token =
  | { readonly kind: 'share'; readonly percent: number; readonly bare: boolean }
  | { readonly kind: 'name' | 'quoted' | 'origin'; readonly text: string }
  | { readonly kind: 'year'; readonly year: number }
  | { readonly kind: 'unknown' | 'break' };

const LONGEST_COMPOSITION = 32_767;
/** Three rounded thirds make 99.9 or 100.2, and mean the whole. */
const ROUNDING = { short: 0.0011, over: 0.0101 };

const TOKEN =
  /"(?<quoted>(?:[^"]|"")*)"|\[(?<origin>"(?:[^"]|"")*"|[^\]]{0,400})\]|(?<year>(?:19|20)\d\d)(?![\d%])|(?<share>\d{1,3}(?:\.\d+|,\d+(?= ?%))?)(?: ?(?<percent>%)|(?![\p{L}\d]))|(?<gap>[+,;/|&]|(?<= )(?:and|et)(?= )|(?<=\p{L} )[-–](?= \p{L}))|(?<unknown>\?)|(?<word>[\p{L}\d][\p{L}\p{M}'’.]*(?:[-–]\p{L}[\p{L}\p{M}'’.]*|\d(?![\d.,]{0,20} ?%))*)/gu;
const REST =
  /^(others?|autres?( c[eé]pages)?|divers|unknown|inconnu|misc\.?|rest|reste|((red|white) )?blend|assemblage|mixed)$/i;

const unquote = (text: string): string =>
  text.replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"'));

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let nameIsOpen = false;
  for (const match of text.matchAll(TOKEN)) {
    const { quoted, origin, year, share, percent, gap, word } = match.groups ?? {};
    const last = tokens.at(-1);
    if (word !== undefined && nameIsOpen && last?.kind === 'name') {
      tokens[tokens.length - 1] = { kind: 'name', text: `${last.text} ${word}` };
    } else if (word !== undefined) tokens.push({ kind: 'name', text: word });
    else if (quoted !== undefined) tokens.push({ kind: 'quoted', text: unquote(match[0]) });
    else if (origin !== undefined) tokens.push({ kind: 'origin', text: unquote(origin.trim()) });
    else if (year !== undefined) tokens.push({ kind: 'year', year: Number(year) });
    else if (share !== undefined) {
      tokens.push({ kind: 'share', percent: Number(share.replace(',', '.')), bare: !percent });
    } else tokens.push({ kind: gap === undefined ? 'unknown' : 'break' });
    nameIsOpen = word !== undefined;
  }
  return tokens;
}

/** The things that shares are given to, in order. A new one starts after a share or a break. */
function subjectsOf(tokens: readonly Token[], named: 'variety' | 'origin'): Traits[] {
  const subjects: Traits[] = [];
  let current: Traits | undefined;
  for (const token of tokens) {
    if (token.kind === 'share' || token.kind === 'break') {
      current = undefined;
      continue;
    }
    if (!current) subjects.push((current = {}));
    if (token.kind === 'year') current.vintage = token.year;
    if (token.kind === 'origin') current.origin = token.text;
    if (token.kind === 'quoted' || (token.kind === 'name' && !REST.test(token.text))) {
      current[named] = [current[named], token.text].filter(Boolean).join(' ');
    }
  }
  return subjects;
}

/**
 * Reads "Colombard 70% + Ugni blanc 30%", "70/30 Merlot/Malbec", "2024 (85%), 2023 (15%)" and the
 * like, from a column of `trait`. A part may add its vintage and its [origin].
 */
export function readComposition(written: string, trait: Trait): CompositionReading {
  if (written.length > LONGEST_COMPOSITION) return { kind: 'invalid' };
  const text = oneLine(written.replace(/\n/g, ' + '));
  if (!text.includes('"') && saysNothing(text)) return { kind: 'blank' };
  // Place names hold commas, slashes and numbers of their own.
  if (trait === 'origin' && (!text.includes('%') || /^"([^"]|"")*"$/.test(text)))
    return whole({ origin: unquote(text) });

  const tokens = tokensOf(text.replace(/(?<=\p{L}{5})\.$/u, ''));
  const subjects = subjectsOf(tokens, trait === 'origin' ? 'origin' : 'variety');
  const shares = tokens.filter((token) => token.kind === 'share');
  const [only] = subjects;
  if (!only || (trait === 'vintage' && subjects.some(({ variety }) => variety))) {
    return { kind: 'invalid' };
  }
  const allBare = shares.every((share) => share.bare);
  if (subjects.length === 1 && allBare) {
    // A number without a percent sign belongs to the name, as in "Pinot noir 115".
    const numbered = shares.length > 0 && shares[0]?.percent !== 100 && trait === 'variety';
    return whole(numbered ? { variety: text } : only);
  }
  if (shares.length === 0) return { kind: 'no-shares', parts: subjects };
  if (shares.length !== subjects.length) return { kind: 'invalid' };

  const sum = sumOf(shares, (share) => share.percent);
  const scale = allBare && sum < 1 + ROUNDING.over ? 1 : 100;
  const parts = subjects.map((subject, index) => ({
    ...subject,
    share: tidy((shares[index]?.percent ?? 0) / scale),
  }));
  return { kind: 'parts', parts };
}

function whole(traits: Traits): CompositionReading {
  return { kind: 'parts', parts: [{ ...traits, share: 1 }] };
}

/** The parts with their rounding absorbed, or `undefined` if they make more than the whole. */
export function settleShares(parts: readonly Part[]): Part[] | undefined {
  const total = sumOf(parts, (part) => part.share);
  if (total > 1 + ROUNDING.over) return undefined;
  if (total < 1 - ROUNDING.short || Math.abs(total - 1) < 1e-9) return [...parts];
  return parts.map((part) => ({ ...part, share: tidy(part.share / total) }));
}

const PLAIN_NAME = /^\p{L}[\p{L}'’]*(?:[- ]\p{L}[\p{L}'’]*)*$/u;
const CONJUNCTION = /(^| )(and|et)( |$)/;

/** A name, in quotes if it could be taken for anything else. */
export function writeName(name: string): string {
  const isPlain =
    PLAIN_NAME.test(name) &&
    !saysNothing(name) &&
    ![CONJUNCTION, REST, ANY].some((word) => word.test(name));
  return isPlain ? name : `"${name.replaceAll('"', '""')}"`;
}

/** A spelling that `readComposition` reads back from a column of varieties. */
export function writeComposition(parts: readonly Part[], decimal: DecimalMark): string {
  const writePart = ({ variety, vintage, origin, share }: Part): string => {
    const percent = (share * 100)
      .toFixed(10)
      .replace(/\.?0+$/, '')
      .replace('.', decimal);
    return [
      variety === undefined ? '?' : writeName(variety),
      vintage,
      origin === undefined ? undefined : `[${writeName(origin)}]`,
      parts.length === 1 && share === 1 && variety !== undefined ? undefined : `${percent}%`,
    ]
      .filter((piece) => piece !== undefined)
      .join(' ');
  };
  return parts.map(writePart).join(' + ');
}

/** One origin, as `readComposition` reads it back from a column of origins. */
export function writeOrigin(origin: string | undefined): string | undefined {
  return origin !== undefined && (/[%"]/.test(origin) || saysNothing(origin) || ANY.test(origin))
    ? writeName(origin)
    : origin;
}
