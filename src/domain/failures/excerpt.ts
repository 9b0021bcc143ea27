const EXCERPT_LENGTH = 80;

/** Enough of a file's text to recognise it in a message. */
export function excerptOf(text: string): string {
  if (text.length <= EXCERPT_LENGTH) return text;
  // The cut may fall inside a character that takes two code units.
  return `${text.slice(0, EXCERPT_LENGTH).replace(/\p{Surrogate}$/u, '')}…`;
}

/** Writes the characters that match as JSON escapes, so that a reader can see them. */
export function reveal(text: string, characters: RegExp): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(characters, (match) => match.split('').map(escape).join(''));
}
