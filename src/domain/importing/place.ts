import { catalogue } from '../language/catalogue.ts';
import type { Formats } from '../language/formats.ts';

/** Where in a file. What concerns the whole file has none of these. */
export interface ImportPlace {
  readonly sheet?: string;
  readonly line?: number;
  readonly heading?: string;
}

const words = catalogue(
  () => ({ sheet: 'sheet', line: 'line', column: 'column', colon: ': ' }),
  () => ({ sheet: 'feuille', line: 'ligne', column: 'colonne', colon: '\u00a0: ' }),
);

/** A sentence after its place, as in `stock.csv, line 4, column “Volume”: …`. */
export function atPlace(f: Formats, place: ImportPlace, sentence: string, file?: string): string {
  const { sheet, line, column, colon } = words(f.language);
  const where = [
    file,
    place.sheet !== undefined && `${sheet} ${f.quote(place.sheet)}`,
    place.line && `${line} ${place.line}`,
    place.heading !== undefined && `${column} ${f.quote(place.heading)}`,
  ].filter(Boolean);
  return where.length > 0 ? `${where.join(', ')}${colon}${sentence}` : sentence;
}
