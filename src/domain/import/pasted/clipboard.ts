import Papa from 'papaparse';
import { onlyOf } from '../../collections.ts';
import { isNumeric, numbersOf, readNumber, saysNothing, writeNumber } from '../cells/number.ts';
import { oneLine } from '../cells/text.ts';
import { readUnit } from '../cells/unit.ts';

export interface PastedCell {
  readonly text: string;
  readonly kind: 'blank' | 'figure' | 'word';
}

export type PastedRow = readonly PastedCell[];

/** More than any grid has room for. The importer takes it, or says which limit it passes. */
const LONGEST_PASTE = 500_000;

/** The cells of a copied text, or `undefined` for one that only the importer can split. */
export function readClipboard(text: string): PastedRow[] | undefined {
  if (text.length > LONGEST_PASTE) return undefined;
  const delimiter = !text.includes('\t') && text.includes(';') ? ';' : '\t';
  const lines = text.replace(/(?<![\r\n])[\r\n]+$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter });
  const holdsRows = (cell: string): boolean => /[\r\n]/.test(cell) && cell.includes(delimiter);
  // A stray quote may have swallowed rows.
  if (errors.length > 0 || data.flat().some(holdsRows)) return undefined;
  const rows = data.map((row) => row.map(cellOf));
  const isParted = ([cell]: PastedRow): boolean => cell?.kind === 'word' && /[,|]/.test(cell.text);
  const hasOtherDelimiter = !text.includes(delimiter) && rows.filter(isParted).length > 1;
  return hasOtherDelimiter ? undefined : withUnitsInHeadings(rows);
}

function cellOf(written: string): PastedCell {
  const text = oneLine(written);
  if (saysNothing(text)) return { text, kind: 'blank' };
  return { text, kind: isNumeric(readNumber(text)) ? 'figure' : 'word' };
}

/** A row of units under the headings joins them, and leaves a blank so that rows keep their numbers. */
function withUnitsInHeadings(rows: PastedRow[]): PastedRow[] {
  const isUnit = ({ kind, text }: PastedCell): boolean => kind === 'word' && !!readUnit(text);
  const at = rows.findIndex((row) => row.some(({ kind }) => kind === 'figure')) - 1;
  const [headings, units] = [rows[at - 1], rows[at]];
  if (!headings || !units?.some(isUnit)) return rows;
  const isHeaded = (column: number): boolean => headings[column]?.kind === 'word';
  // Under a title, "% vol" is itself the heading of the alcohol.
  if (units.some((cell, column) => isUnit(cell) && !isHeaded(column))) return rows;
  const joined = headings.map((heading, column) => {
    const unit = units[column];
    if (!isHeaded(column) || unit?.kind !== 'word') return heading;
    return cellOf(`${heading.text} (${unit.text.replace(/^\((.*)\)$/, '$1')})`);
  });
  return rows.with(at - 1, joined).with(at, []);
}

/** The texts to enter. As in a file, `1,048` is settled if the other cells prove one decimal mark. */
export function valuesOf(
  rows: readonly (readonly (PastedCell | undefined)[])[],
): (string | undefined)[][] {
  const readings = rows.flat().map((cell) => readNumber(cell?.text ?? ''));
  const decimal = onlyOf(
    new Set(readings.flatMap(numbersOf).flatMap(({ proves }) => proves ?? [])),
  );
  const settle = (text: string): string => {
    const reading = readNumber(text);
    if (reading.kind !== 'ambiguous' || !decimal) return text;
    const { qualifier = '', value, unit = '' } = reading.readings[decimal];
    return `${qualifier}${writeNumber(value, decimal)} ${unit}`.trim();
  };
  return rows.map((row) =>
    row.map((cell) => (!cell || cell.kind === 'blank' ? undefined : settle(cell.text))),
  );
}
