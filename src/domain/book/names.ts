/** The same for names that differ only in case, accents, hyphens or spacing. */
export function nameKey(name: string): string {
  return codeKey(name.replace(/[\p{Pd}_]/gu, ' ').replace(/[’‘]/g, "'"));
}

/** As `nameKey`, but punctuation counts: `3A-1` and `3A 1` may be two vessels. */
export function codeKey(code: string): string {
  return code
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim();
}

/** Orders codes as people do: T2 before T10. */
export const compareCodes = new Intl.Collator('en', { numeric: true }).compare;
