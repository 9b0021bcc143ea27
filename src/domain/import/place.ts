import type { Formats } from '../language/formats.ts';
import { textsFor } from '../language/texts.ts';

/** Where in a file. What concerns the whole file has none of these. */
export interface ImportPlace {
  readonly sheet?: string;
  readonly line?: number;
  readonly heading?: string;
}

/** As in `stock.csv, line 4, column “Volume”`. */
export function describePlace(f: Formats, place: ImportPlace, file?: string): string {
  const { sheet, line, column } = textsFor(f.language).importPlaces;
  return [
    file,
    place.sheet !== undefined && `${sheet} ${f.quote(place.sheet)}`,
    place.line && `${line} ${place.line}`,
    place.heading !== undefined && `${column} ${f.quote(place.heading)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** A sentence after its place and a colon. */
export function atPlace(f: Formats, place: ImportPlace, sentence: string, file?: string): string {
  const where = describePlace(f, place, file);
  return where ? `${where}${textsFor(f.language).importPlaces.colon}${sentence}` : sentence;
}
