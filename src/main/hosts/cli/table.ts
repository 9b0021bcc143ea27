import stringWidth from 'string-width';
import { printable } from './terminal.ts';

/** Indented lines with aligned columns: names on the left, then figures on the right. */
export function tableLines(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [column, cell] of row.entries()) {
      widths[column] = Math.max(widths[column] ?? 0, stringWidth(cell));
    }
  }
  const pad = (cell: string, column: number): string => {
    const padding = ' '.repeat((widths[column] ?? 0) - stringWidth(cell));
    return column === 0 ? cell + padding : padding + cell;
  };
  return cells.map((row) => `  ${row.map(pad).join('   ')}`.trimEnd());
}
