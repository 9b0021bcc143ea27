import Papa from 'papaparse';
import type { Choices } from '../../../domain/failures/import-choices.ts';
import { withoutApostrophe } from '../../../domain/import/cells/placeholders.ts';
import { visibleText } from '../../../domain/import/cells/text.ts';
import { IMPORT_LIMITS } from '../../../domain/import/limits.ts';
import { mendQuotes } from './quotes.ts';
import type { SizeGuard } from './size-guard.ts';
import { EMPTY_CELL, refusal, type FileCell, type FileRow, type Worksheet } from './worksheet.ts';

/** By precedence: a comma is also a decimal mark, so it wins no tie. */
const SEPARATORS = ['\t', ';', '|', ','] as const;
const SAMPLE_CHARACTERS = 64_000;
const LINE_END = /\r\n?|\n/g;
const SEPARATOR_LINE = /^"?sep=(.)"?[;,\t]*$/im;
const MARKDOWN_LINE = /^(?:```\w*|\|(?: *:?-{2,}:? *\|){1,500}) *$/gm;

const QUOTED_FIELD = /(?=")(?<=(?:^|[,;\t|]) *)"(?:[^"]|"")*"(?= *(?:$|[,;\t|]))/gm;

/**
 * The separator that splits most lines outside their quotes, and a line of words among them:
 * decimal commas split the figures too, but not the heading.
 */
function detectSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const masked = sample.replace(QUOTED_FIELD, (field) => field.replace(/[,;\t|\n]/g, ' '));
  // Each line may be in quotes as a whole.
  const lines = (/[,;\t|]/.test(masked) ? masked : sample).split('\n');
  const agreement = (delimiter: string): number => {
    const split = lines.map((line) => line.split(delimiter)).filter((fields) => fields.length > 1);
    const isClean = (field: string): boolean => delimiter !== ',' || !/[;\t]/.test(field);
    const heading = split.find(
      (fields) => fields.filter((field) => /\p{L}/u.test(field) && isClean(field)).length > 1,
    );
    if (!heading) return split.length / sample.length;
    return split.filter((fields) => delimiter !== ',' || !/[;\t].*[;\t]/.test(fields.join()))
      .length;
  };
  const scores = SEPARATORS.map(agreement);
  const best = Math.max(...scores);
  return SEPARATORS.find((_, index) => (scores[index] ?? 0) > best * 0.8) ?? ',';
}

/** Undoes the two ways in which exporters keep a spreadsheet from interpreting a text. */
function cellOf(field: string): FileCell {
  const text = visibleText(field).replace(/^="(.*)"$/s, (_, quoted: string) =>
    quoted.replaceAll('""', '"'),
  );
  const marked = withoutApostrophe(text);
  if (marked !== undefined) return { text: marked, isLiteral: true };
  if (text === '') return EMPTY_CELL;
  return field.startsWith(' ') ? { text, followsSpace: true } : { text };
}

/** A spreadsheet that is formatted to its last row saves a million lines of separators. */
function withoutBlankEnd(text: string): string {
  let last = text.length - 1;
  while (last >= 0 && ' ,;\t\r\n'.includes(text.charAt(last))) last -= 1;
  const lineEnd = text.slice(last + 1).search(/[\r\n]/);
  if (last < 0) return '';
  return lineEnd < 0 ? text : text.slice(0, last + 1 + lineEnd);
}

interface ParsedLine {
  readonly fields: string[];
  /** Its line end included. */
  readonly text: string;
  readonly isMalformed: boolean;
}

/**
 * Papa Parse ends a row before it tells of it, so it is given a stretch of the text at a time.
 * A row that overruns a whole stretch is the last to be given.
 */
function eachLine(text: string, delimiter: string, visit: (line: ParsedLine) => void): void {
  for (let start = 0; start < text.length;) {
    const stretch = text.slice(start, start + IMPORT_LIMITS.rowCharacters + 2);
    const isLast = start + stretch.length === text.length;
    let read = 0;
    Papa.parse<string[]>(stretch, {
      delimiter,
      newline: '\n',
      fastMode: false,
      step: ({ data: fields, errors, meta: { cursor } }) => {
        const mayBeCut = !isLast && cursor === stretch.length && read > 0;
        if (mayBeCut || cursor === read) return;
        visit({ fields, text: stretch.slice(read, cursor), isMalformed: errors.length > 0 });
        read = cursor;
      },
    });
    start += read;
  }
}

/** The rows of a text whose fields are parted by tabs, semicolons, bars or commas. */
export function readDelimited(
  file: string,
  written: string,
  sizeGuard: SizeGuard,
  choices: Choices = {},
): Worksheet {
  const trimmed = withoutBlankEnd(written);
  // Tidying takes memory for each line, so they are counted first.
  const count = trimmed.split(LINE_END, IMPORT_LIMITS.rows + 1).length;
  sizeGuard.check('rows', count, { line: count });
  const lines = trimmed.replace(LINE_END, '\n').replace(/^\ufeff+/gm, '');
  const declaration = SEPARATOR_LINE.exec(lines.slice(0, 20));
  const body = lines.replace(declaration?.[0] ?? '', '').replace(MARKDOWN_LINE, '');
  const separator = declaration?.[1]?.replace('"', ',') ?? detectSeparator(body);
  const endsAbruptly = trimmed === written;
  const {
    text: mended,
    notes,
    questions,
  } = mendQuotes({ file, sizeGuard, text: body, separator, endsAbruptly }, choices);

  const rows: FileRow[] = [];
  let line = 1;
  eachLine(mended, separator, ({ fields, text, isMalformed }) => {
    const filled = fields.findLastIndex((field) => field.trim() !== '') + 1;
    sizeGuard.check('columns', filled, { line });
    if (isMalformed) throw refusal(file, { code: 'openQuote' }, { line });
    sizeGuard.check('rowCharacters', text.replace(/\n$/, '').length, { line });
    const row = { line, cells: fields.slice(0, filled).map(cellOf), width: fields.length };
    sizeGuard.countRow(row);
    if (row.cells.some((cell) => cell.text !== '')) rows.push(row);
    line += text.split('\n').length - 1;
  });
  return { separator, rows, notes, questions };
}
