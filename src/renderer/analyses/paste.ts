import Papa from 'papaparse';
import { readNumber, saysNothing, writeNumber } from '../../domain/reading/number.ts';
import { readUnit } from '../../domain/reading/unit.ts';

/** Bare values, by row. `undefined` leaves a cell as it is. */
export type Block = readonly (readonly (string | undefined)[])[];

export type Paste = { readonly kind: 'table' } | { readonly kind: 'block'; readonly block: Block };

/** More than any grid has room for. The importer takes it, or says which limit it passes. */
const LONGEST_BLOCK = 500_000;

/** Tells a table that has its own headings from bare values to lay at the cursor. */
export function readPaste(text: string): Paste {
  if (text.length > LONGEST_BLOCK) return { kind: 'table' };
  const lines = text.replace(/(?<![\r\n])[\r\n]+$/, '');
  const rows = Papa.parse<string[]>(lines, { delimiter: '\t' }).data;
  return hasHeadings(rows) ? { kind: 'table' } : { kind: 'block', block: blockOf(rows) };
}

function hasHeadings(rows: readonly (readonly string[])[]): boolean {
  const filled = rows
    .map((row) => row.filter((cell) => !saysNothing(cell)))
    .filter((row) => row.length > 0);
  const [first, second] = filled;
  if (!first || !second) return false;
  const isTable = rows.some((row) => row.length > 1) || /[;,|]/.test(first.join(''));
  return isTable && first.filter(isWord).length * 2 > first.length;
}

/** `3MH` is a heading, although it starts like a number. */
function isWord(cell: string): boolean {
  const reading = readNumber(cell);
  if (reading.kind !== 'number') return reading.kind === 'invalid';
  return reading.unit !== undefined && readUnit(reading.unit) === undefined;
}

/** As in a file, `1,048` is settled if the other cells prove one decimal mark. */
function blockOf(rows: readonly (readonly string[])[]): Block {
  const marks = new Set(
    rows.flat().flatMap((cell) => {
      const reading = readNumber(cell);
      return (reading.kind === 'number' && reading.proves) || [];
    }),
  );
  const [decimal] = marks.size === 1 ? marks : [];
  const settle = (cell: string): string => {
    const reading = readNumber(cell);
    if (reading.kind !== 'ambiguous' || !decimal) return cell.trim();
    const { qualifier = '', value, unit = '' } = reading.readings[decimal];
    return `${qualifier}${writeNumber(value, decimal)} ${unit}`.trim();
  };
  return rows.map((row) => row.map((cell) => (saysNothing(cell) ? undefined : settle(cell))));
}
