import type { Problem } from '../../../domain/problem/schema.ts';
import { hasGlyph } from './fonts.ts';

/** Opens a character that is given by its number, as in ⟦U+4E2D⟧. */
export const SPELLING_MARK = '⟦';

const INVISIBLE = /[\p{C}\p{Default_Ignorable_Code_Point}\p{Zl}\p{Zp}]/u;
/** The PDF engine would set these in the wrong order, and turn the digits among them round. */
const RIGHT_TO_LEFT = /[\p{scx=Hebrew}\p{scx=Arabic}\p{scx=Nko}]/u;
const SHARED_WITH_LATIN = /\p{scx=Latin}/u;

const codePointOf = (character: string): number => character.codePointAt(0) ?? 0;

function spell(character: string): string {
  const number = codePointOf(character).toString(16).toUpperCase().padStart(4, '0');
  return `${SPELLING_MARK}U+${number}⟧`;
}

function prints(character: string): boolean {
  if (RIGHT_TO_LEFT.test(character) && !SHARED_WITH_LATIN.test(character)) return false;
  return !INVISIBLE.test(character) && hasGlyph(codePointOf(character));
}

/** Text with its accents composed, and with a number for each character that would not show. */
export function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[^ -~]/gu, (character) => (prints(character) ? character : spell(character)));
}

/** How to write the ids of a problem, so that those that differ only in spaces or encoding show it. */
export function tellApart({ bases, preblends, targets }: Problem): (name: string) => string {
  const names = [...bases, ...preblends, ...targets].map(({ id }) => id);
  const appearance = (name: string): string => printable(name).trim().replace(/\s+/g, ' ');
  const alike = new Set(
    [...Map.groupBy(names, appearance).values()].filter((group) => group.length > 1).flat(),
  );
  return (name) =>
    alike.has(name) && name !== appearance(name) ? name.replace(/[^!-~]/gu, spell) : name;
}
