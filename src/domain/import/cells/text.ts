// eslint-disable-next-line no-control-regex -- terminal colour codes begin with a control character
const COLOUR_CODES = /\u001b\[[\d;]*m/g;
const INVISIBLE = /(?![\t\n\r])\p{Cc}|[\u00ad\u200b\u200e\u200f\u2060\ufeff]/gu;
/** Normalising takes a time that grows with the square of such a run. Unicode's own cap is 30. */
const PILED_ACCENTS = /([\p{M}\uff9e\uff9f]{30})[\p{M}\uff9e\uff9f]+/gu;
const PLAIN = /^[ -~]*$/;

/** A cell's text without what exporters leave in it and nobody sees. */
export function visibleText(text: string): string {
  if (PLAIN.test(text)) return text.trim();
  return text
    .replace(COLOUR_CODES, '')
    .replace(/\r\n?/g, '\n')
    .replace(INVISIBLE, '')
    .replace(PILED_ACCENTS, '$1')
    .normalize()
    .trim();
}

/** On one line, with single ordinary spaces. */
export function oneLine(text: string): string {
  return visibleText(text).replace(/\s+/g, ' ');
}

const FULL_WIDTH_OFFSET = 0xfee0;

/** Typographic spaces, dashes, apostrophes and full-width forms as a keyboard has them. */
export function plainCharacters(text: string): string {
  if (PLAIN.test(text)) return oneLine(text);
  return oneLine(text)
    .replace(/[\uff01-\uff5e]/g, (wide) =>
      String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET),
    )
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[‘’ʼ´`]/g, "'");
}

/** In lower case, without accents, subscripts or ligatures. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return oneLine(text).toLowerCase();
  return plainCharacters(text).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The folded runs of letters and digits. */
export function wordsOf(text: string): string[] {
  return fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];
}
