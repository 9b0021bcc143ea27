import { type Colour, COLOURS } from '../../book/fields.ts';
import { wordsOf } from './text.ts';

const WORDS: Record<Colour, RegExp> = {
  red: /^(reds?|rouges?|rosso|tinto|rot|rotwein)$/,
  white: /^(whites?|blancs?|bianco|blanco|branco|wei(ss|ß)(wein)?)$/,
  rose: /^(roses?|pink|blush|rosato|rosado|gris|clairet)$/,
};
/** A lone R is missing: it stands for rosé as well as for red. */
const ABBREVIATIONS: Record<Colour, RegExp> = {
  red: /^(rg|rge|rd)$/,
  white: /^(w|wh|wht|b|bl|blc)$/,
  rose: /^(rs|rse)$/,
};

/** The colours that a text names, as in "Dry red" or "vin blanc sec". */
export function readColours(text: string): Colour[] {
  const words = wordsOf(text);
  const patterns = words.length === 1 ? [WORDS, ABBREVIATIONS] : [WORDS];
  const named = words.flatMap((word) =>
    COLOURS.filter((colour) => patterns.some((pattern) => pattern[colour].test(word))),
  );
  return [...new Set(named)];
}
