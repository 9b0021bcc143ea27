/** What people write in a cell in place of a text. */
export const NO_TEXT = /^([-–—]+|n\/a)$/i;
/** Stands for a zero that its number format shows as a dash, or not at all. */
export const MASKED_ZERO = '-';
export const ANY = /^(any|all|tous|toutes?|indiff[eé]rente?|libre|none|aucune?)$/i;
/** In place of a limit. "None" is left out, since it may as well mean zero. */
export const NO_LIMIT = /^(any|no limit|libre|indiff[eé]rente?|sans limite)$/i;
export const DITTO = /^(idem|id\.|ditto|same as above|["〃”]|'')$/i;

/** In East Asia a spreadsheet takes the full-width signs too. */
const FORMULA_START = /^[-=+@－＝＋＠]/;

function needsApostrophe(text: string): boolean {
  if (FORMULA_START.test(text) || NO_TEXT.test(text) || DITTO.test(text)) return true;
  return withoutApostrophe(text) !== undefined;
}

/** A text for a CSV file, marked if a spreadsheet would run it or an import would interpret it. */
export function withApostrophe(text: string): string {
  const start = text.trimStart();
  return needsApostrophe(start) ? `'${start}` : text;
}

/** The text that a leading apostrophe protects, or `undefined` if it is the text's own. */
export function withoutApostrophe(field: string): string | undefined {
  if (!field.startsWith("'")) return undefined;
  const core = field.replace(/^'+/, '');
  const isMarked =
    FORMULA_START.test(core) || NO_TEXT.test(core) || DITTO.test(core) || /^0\d+$|^$/.test(core);
  return isMarked && field.length > 1 ? field.slice(1) : undefined;
}
