import Papa from 'papaparse';
import { withoutApostrophe } from '../../../domain/reading/placeholders.ts';
import { visibleText } from '../../../domain/reading/text.ts';
import { type Cell, EMPTY_CELL, refusal, type Row, type Sheet, sizeGuard } from './grid.ts';

/** By precedence: a comma is also a decimal mark, so it wins no tie. */
const SEPARATORS = ['\t', ';', '|', ','] as const;
const SAMPLE_CHARACTERS = 64_000;
const SEPARATOR_LINE = /^"?sep=(.)"?[;,\t]*$/im;
const MARKDOWN_LINE = /^(?:```\w*|\|(?: *:?-{2,}:? *\|)+) *$/gm;

/** Papa Parse opens a quoted field only right after the separator. */
function withoutSpaceBeforeQuotes(text: string, separator: string): string {
  if (!text.includes(`${separator} "`)) return text;
  return text.replace(/"[^"]*"|[,;\t|] +(?=")/g, (match) =>
    match.startsWith(separator) ? separator : match,
  );
}

const QUOTED_FIELD = /(?<=(?:^|[,;\t|]) *)"(?:[^"]|"")*"(?= *(?:$|[,;\t|]))/gm;

/**
 * The separator that splits most lines outside their quotes, and a line of words among them:
 * decimal commas split the figures too, but not the heading.
 */
function detectSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const lines = sample
    .replace(QUOTED_FIELD, (field) => field.replace(/[,;\t|\n]/g, ' '))
    .split('\n');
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
function cellOf(field: string): Cell {
  const text = visibleText(field).replace(/^="(.*)"$/s, (_, quoted: string) =>
    quoted.replaceAll('""', '"'),
  );
  const marked = withoutApostrophe(text);
  if (marked !== undefined) return { text: marked, isLiteral: true };
  return text === '' ? EMPTY_CELL : { text };
}

function countLineEnds(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = text.indexOf('\n', from); at >= 0 && at < to; at = text.indexOf('\n', at + 1)) {
    count += 1;
  }
  return count;
}

/** A spreadsheet that is formatted to its last row saves a million lines of separators. */
function withoutBlankEnd(text: string): string {
  let last = text.length - 1;
  while (last >= 0 && ' ,;\t\r\n'.includes(text.charAt(last))) last -= 1;
  const lineEnd = text.slice(last + 1).search(/[\r\n]/);
  if (last < 0) return '';
  return lineEnd < 0 ? text : text.slice(0, last + 1 + lineEnd);
}

/** The rows of a text whose fields are parted by tabs, semicolons, bars or commas. */
export function readDelimited(file: string, written: string): Sheet {
  const lines = withoutBlankEnd(written)
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');
  const declaration = SEPARATOR_LINE.exec(lines.slice(0, 20));
  const body = lines.replace(declaration?.[0] ?? '', '').replace(MARKDOWN_LINE, '');
  const separator = declaration?.[1]?.replace(/["\ufeff]/, ',') ?? detectSeparator(body);
  const text = withoutSpaceBeforeQuotes(body, separator);

  const guard = sizeGuard(file);
  const rows: Row[] = [];
  let line = 1;
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step: ({ data, errors, meta }) => {
      if (errors.length > 0) throw refusal(file, { code: 'openQuote' }, { line });
      const filled = data.findLastIndex((field) => field.trim() !== '') + 1;
      const row = { line, cells: data.slice(0, filled).map(cellOf), width: data.length };
      guard(row);
      if (row.cells.some((cell) => cell.text !== '')) rows.push(row);
      line += countLineEnds(text, start, meta.cursor);
      start = meta.cursor;
    },
  });
  return { separator, rows };
}
