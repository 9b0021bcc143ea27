import { create, type Font } from 'fontkit';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const fontFile = (name: string): string =>
  createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);

/** DejaVu has the alphabets of most wine countries, figures of equal width, and U+202F. */
export function fontFiles(): { normal: string; bold: string } {
  return { normal: fontFile('DejaVuSansCondensed'), bold: fontFile('DejaVuSansCondensed-Bold') };
}

let faces: Font[] | undefined;

export function hasGlyph(codePoint: number): boolean {
  faces ??= Object.values(fontFiles()).map((file) => create(readFileSync(file)) as Font);
  return faces.every((face) => face.hasGlyphForCodePoint(codePoint));
}
