import { fold } from '../../../domain/import/cells/text.ts';
import type { RemarkReason } from '../../../domain/import/consequences.ts';
import type { Field } from '../../../domain/import/fields.ts';
import { COUNT, SUM } from '../recognition/row-labels.ts';
import { isFigure } from '../tables/heading-rows.ts';
import type { FileTable } from '../tables/table.ts';
import { filledCells } from '../worksheets/worksheet.ts';
import { RowReader, type RowContext } from './row-reader.ts';

const STATISTIC =
  /^(average|avg|mean|moyenne|media|promedio|mittelwert|durchschnitt|count|min|max)( ponderee| generale)? ?:?$/;
const FOOTER =
  /:$|^(\*|(print|export|generat|creat|sign|approv|validat)ed\b|(edite|imprime|exporte|valide|genere)e? (le|par)\b|(page|signature|nb|notes?|source|end of|fin d[eu])\b)/;

/** Why a row holds no record, if it is a total, a footer or a subtitle. */
export function asideReason(reader: RowReader, key: Field): RemarkReason | undefined {
  const { row, table } = reader;
  const { recogniser } = reader.context;
  // No total has a state, so this is a record, whatever its name.
  if (
    reader.cell(key).text &&
    /\p{L}/u.test(reader.cell('status').text + reader.cell('retired').text)
  )
    return undefined;
  const name = fold(reader.cell(key).text);
  const filled = filledCells(row);
  const first = fold(filled[0]?.text ?? '');
  const labels =
    name === ''
      ? filled.filter((cell) => cell !== reader.cell('analyte')).map(({ text }) => fold(text))
      : [name];
  const isTotal = (text: string): boolean =>
    (SUM.test(text) || COUNT.test(text)) && !recogniser.guessAnalyte(text);
  if (labels.some(isTotal) || STATISTIC.test(name) || /^(total[es]?|summe|gesamt)$/.test(first))
    return { code: 'total' };
  const isSparse = filled.length * 2 <= table.columns.length || filled.length === 1;
  return (isSparse || filled.length === 2) && FOOTER.test(first)
    ? { code: 'outsideTable' }
    : undefined;
}

/** A separator inside an unquoted cell shifts every later value into the wrong column. */
function shiftedRows({ blocks, sheet }: FileTable): Set<number> {
  const lines = new Set<number>();
  for (const { headingRow, rows } of blocks) {
    const { width = Infinity } = headingRow;
    const othersFit = sheet.separator === ',' && rows.some((row) => row.width === width);
    for (const row of rows) {
      if (
        row.cells.length > width ||
        (othersFit && (row.width ?? 0) > width && row.cells.length === width)
      )
        lines.add(row.line);
    }
  }
  return lines;
}

export function* readersOf(table: FileTable, context: RowContext): Generator<RowReader> {
  const shifted = shiftedRows(table);
  for (const row of table.rows) {
    const reader = new RowReader(table, row, context);
    if (shifted.has(row.line) && row.cells.some(isFigure)) reader.fault({ code: 'extraCells' });
    else yield reader;
  }
}
