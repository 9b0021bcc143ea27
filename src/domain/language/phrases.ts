import { fromMillilitres, type Millilitres, type ShownLevel, type VolumeUnit } from '../units.ts';
import type { Formats, Translated } from './formats.ts';

// What the texts of every language write alike.

// Past these, a text counts the items and does not name them all.
export const MOST_WINES_NAMED = 3;
export const MOST_SOURCES_NAMED = 3;
export const MOST_VESSELS_NAMED = 13;
export const MOST_PASTED_NAMED = 40;

export const millilitres = (f: Formats, volume: number): string => `${f.number(volume)}\u00a0mL`;

export interface ImportedLevel {
  analyte: Translated;
  date: string;
  value: ShownLevel;
  qualifier: '<' | '>' | null;
  unit: string;
}

export const importedVolume = (f: Formats, millilitres: Millilitres, unit: VolumeUnit): string =>
  `${f.number(fromMillilitres(millilitres, unit), 2)}\u00a0${unit}`;

export const importedLevel = (f: Formats, p: ImportedLevel): string =>
  `${f.name(p.analyte)} ${f.result(p.value, p.qualifier, f.unit(p.unit))}, ${f.date(p.date)}`;

/** One term of a record before and after an import. A value that is not set is empty. */
export interface Difference {
  name: Translated;
  from: Translated;
  to: Translated;
}

/** As in `Volume 20 hL → 25 hL; Alcohol min none → 13% vol`. */
export function differenceList(
  f: Formats,
  differences: readonly Difference[],
  words: { none: string; separator: string },
): string {
  const write = ({ name, from, to }: Difference): string =>
    `${f.name(name)} ${f.name(from) || words.none} → ${f.name(to) || words.none}`;
  return differences.map(write).join(words.separator);
}

export const writtenLevels = (
  levels: readonly { value: number; unit: string }[],
  f: Formats,
): string[] => levels.map(({ value, unit }) => f.measure(value, f.unit(unit)));

export type PastedNames = readonly (string | number)[];

const LONGEST_QUOTE = 60;

/** Texts between quotation marks, and the numbers of the rows or columns that have none. */
export function pastedNames(f: Formats, names: PastedNames, numbered: string): string {
  const write = (name: string | number): string =>
    typeof name === 'number' ? `${numbered}\u00a0${name}` : f.quote(name.slice(0, LONGEST_QUOTE));
  return f.list(names.map(write), MOST_PASTED_NAMED);
}

export const sentence = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' ');

export const signed = (f: Formats, gap: number): string =>
  `${gap > 0 ? '+' : '−'}${f.percent(Math.abs(gap), Math.abs(gap) < 0.01 ? 2 : 1)}`;

export const points = (f: Formats, error: number): string =>
  `${f.number(100 * Math.abs(error), 2)}\u00a0pt`;

export interface FileParts {
  /** As in `2, 5–9`. */
  lines: string;
  headings?: string[];
}

/** As in `lines 2, 5–9 and column “Price”`. */
export function linesAndColumns(
  { lines, headings = [] }: FileParts,
  { line, column }: { line: string; column: string },
  f: Formats,
): string {
  const named = [
    lines && `${line}${/\D/.test(lines) ? 's' : ''} ${lines}`,
    headings.length === 0
      ? ''
      : `${column}${headings.length > 1 ? 's' : ''} ${headings.map(f.quote).join(', ')}`,
  ];
  return f.list(named.filter(Boolean));
}
