import type { Language } from '../language/language.ts';
import { formatsFor, textsFor } from '../language/texts.ts';

/** Where in a file. What concerns the whole file has none of these. */
export interface ImportPlace {
  readonly sheet?: string;
  readonly line?: number;
  readonly heading?: string;
}

/** As in `stock.csv, line 4, column “Volume”`. */
export function describePlace(place: ImportPlace, language: Language, file?: string): string {
  const { quote } = formatsFor(language);
  const { sheet, line, column } = textsFor(language).filePlaces;
  return [
    file,
    place.sheet !== undefined && `${sheet} ${quote(place.sheet)}`,
    place.line && `${line} ${place.line}`,
    place.heading !== undefined && `${column} ${quote(place.heading)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** A sentence after its place and a colon. */
export function atPlace(
  place: ImportPlace,
  sentence: string,
  language: Language,
  file?: string,
): string {
  const where = describePlace(place, language, file);
  return where ? `${where}${textsFor(language).filePlaces.colon}${sentence}` : sentence;
}
