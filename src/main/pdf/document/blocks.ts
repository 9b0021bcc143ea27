import type { Content, ContentText, CustomTableLayout, TableCell } from 'pdfmake/interfaces.js';
import { sumOf } from '../../../domain/collections.ts';
import { printable } from './printable.ts';

/** In points: A4 less the margins. */
export const TEXT_WIDTH = 523;

const PADDING = 4;
const ROW_PADDING = 3;
const RULE = 0.5;
const HEADING_SHADE = '#e8e8e8';

/** pdfmake cuts a word that is too long for its line, but takes seconds over one like this. */
const ENDLESS_WORD = /[^\s⟧]{100}/;

/** Ligatures are turned off only where the font has one, since any feature defeats its cache. */
const HAS_LIGATURE = /f[fil]|\p{Script=Armenian}/u;
// The font engine takes this form to turn a feature off; pdfmake's types know only the list.
const NO_LIGATURES = { liga: false } as unknown as ContentText['fontFeatures'];

type Look = Omit<ContentText, 'text'>;

export const SMALL: Look = { fontSize: 8 };
export const KEY: Look = { fontSize: 10, bold: true };
export const HEADING: Look = { fontSize: 13, bold: true };
export const FIGURE: Look = { alignment: 'right' };

/** All text enters a document here, so that none of it is lost for want of a glyph. */
export function text(words: string, look: Look = {}): ContentText {
  const shown = printable(words);
  return {
    ...look,
    text: shown,
    wordBreak: ENDLESS_WORD.test(shown) ? 'break-all' : 'normal',
    fontFeatures: HAS_LIGATURE.test(shown) ? NO_LIGATURES : undefined,
  };
}

/** The start of a text, for a place that repeats on each page and so cannot grow. */
export function shorten(words: string, length: number): string {
  const characters = Array.from(printable(words));
  return characters.length > length ? `${characters.slice(0, length).join('')}…` : words;
}

export interface PdfColumn {
  readonly heading: string;
  /** In proportion to the other columns. */
  readonly width: number;
  readonly look?: Look;
}

interface PdfTable {
  /** Above the headings, and repeated with them on each page. */
  readonly caption?: Content;
  readonly columns: readonly PdfColumn[];
  /** A cell that is plain text takes the look of the table and of its column. */
  readonly rows: readonly TableCell[][];
  readonly look?: Look;
  readonly width?: number;
}

/** A cell over several columns, with the placeholders that must follow it. */
export function spanning(columns: number, content: Content): TableCell[] {
  return [{ stack: [content], colSpan: columns }, ...blanks(columns - 1)];
}

export function blanks(count: number): TableCell[] {
  return Array.from({ length: count }, () => text(''));
}

export function table({ caption, columns, rows, look, width = TEXT_WIDTH }: PdfTable): Content {
  const headings = columns.map((one) => text(one.heading, { ...one.look, ...SMALL, bold: true }));
  const cellOf = (cell: TableCell, index: number): TableCell =>
    typeof cell === 'string' ? text(cell, { ...look, ...columns[index]?.look }) : cell;
  const head = caption ? [spanning(columns.length, caption), headings] : [headings];
  const headingRow = head.length - 1;
  const layout: CustomTableLayout = {
    hLineWidth: () => RULE,
    vLineWidth: () => RULE,
    paddingLeft: () => PADDING,
    paddingRight: () => PADDING,
    paddingTop: () => ROW_PADDING,
    paddingBottom: () => ROW_PADDING,
    fillColor: (row) => (row === headingRow ? HEADING_SHADE : null),
  };
  // Widths are fixed: a flexible column would grow off the page rather than wrap a long name.
  const scale = (width - RULE) / sumOf(columns, (column) => column.width);
  return {
    layout,
    table: {
      widths: columns.map((column) => column.width * scale - 2 * PADDING - RULE),
      headerRows: head.length,
      keepWithHeaderRows: 1,
      dontBreakRows: true,
      body: [...head, ...rows.map((row) => row.map(cellOf))],
    },
  };
}

/** Something that the reader must not miss, in a heavy frame. */
export function warning(words: string, details: readonly string[] = []): Content {
  const lines = details.map((line) => text(line, { marginTop: 2 }));
  const heading = text(words, lines.length > 0 ? KEY : { bold: true });
  return {
    layout: { hLineWidth: () => 1.5, vLineWidth: () => 1.5 },
    table: {
      widths: [TEXT_WIDTH - 2 * PADDING - 3],
      body: [[{ margin: 3, stack: [heading, ...lines] }]],
    },
  };
}

/** With room to spare, in the narrowest column that holds names. */
const PAGE = { lines: 36, charactersPerLine: 14 };

/**
 * Whether a table is sure to fit on a page, from the names that it stacks in one column. The PDF
 * engine drops the end of a block that is kept whole and does not.
 */
export function fitsOnPage(names: readonly string[]): boolean {
  const lines = (name: string): number =>
    Math.ceil(printable(name).length / PAGE.charactersPerLine) || 1;
  return sumOf(names, lines) <= PAGE.lines;
}

/** Blocks with space above. Unless it `flows`, a section that fits on one page is kept on one. */
export function section(blocks: Content, { flows = false } = {}): Content {
  return { stack: [blocks], unbreakable: !flows, marginTop: 14 };
}
