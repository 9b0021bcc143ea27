import type { DecimalMark } from '../language/formats.ts';

export interface ColumnChoice {
  /** With or without its unit. A repeated heading is `pH #2`, and a missing one `#3`. */
  heading: string;
  role?: string;
  unit?: string;
}

export interface DecimalChoice {
  heading: string;
  mark: DecimalMark;
}

/** With no vessel, or no day, it is said of all. */
export interface SampleChoice {
  vessel?: string;
  date?: string;
  when: 'before' | 'after';
}

/** The settings that a book can take from a file. */
export const ADOPTABLE = ['units', 'rules'] as const;
export type Adoptable = (typeof ADOPTABLE)[number];

/** What the file calls `name`, a sample or a vessel, is that vessel. Under its own name, it is new. */
export interface VesselChoice {
  name: string;
  vessel: string;
}

/** The vessels that a stock file's wine came from: its own, others, or none for a new wine. */
export interface WineChoice {
  vessel: string;
  from: string[];
}

/** What the user says about a file: answers to its questions, and corrections. */
export interface Choices {
  dates?: 'dmy' | 'mdy' | 'ymd';
  decimal?: DecimalMark;
  /** For a file in which one mark does not hold for every column. */
  decimals?: DecimalChoice[];
  /** The day of a stock, or of the results that have none. */
  date?: string;
  /** The only sheet to read. */
  sheet?: string;
  /** What to do with the hidden rows and columns of a workbook. */
  hidden?: 'read' | 'skip';
  /** What the lines between two quotes are, where they look like rows. */
  quotedLines?: 'cell' | 'rows';
  /** What to do with two headings that may be one, cut by the separator. */
  splitHeadings?: 'join' | 'keep';
  /** A later entry overrides an earlier one. */
  columns?: ColumnChoice[];
  sampled?: SampleChoice[];
  /** What a new book is to take from the file, where it differs from its own. */
  adopt?: Adoptable[];
  /** Whether a stock file lists the whole cellar, so that the vessels it leaves out are empty. */
  lists?: 'whole' | 'part';
  vessels?: VesselChoice[];
  wines?: WineChoice[];
  /** The sheets whose work a stock file does not show, although it seems to. */
  despiteSheets?: number[];
}

/** The same choices as options of the `import` command. */
export function asOptions(choices: Choices): string {
  const { dates, decimal, date, sheet, columns = [], sampled = [] } = choices;
  const { decimals = [], hidden, quotedLines, splitHeadings } = choices;
  const quoted = (value: string): string => `"${value.replace(/["$`\\]/g, '\\$&')}"`;
  return [
    dates && `--dates ${dates}`,
    decimal && `--decimal ${decimal}`,
    ...decimals.map(({ heading, mark }) => `--decimal ${quoted(`${heading}=${mark}`)}`),
    date && `--date ${date}`,
    sheet !== undefined && `--sheet ${quoted(sheet)}`,
    hidden && `--hidden ${hidden}`,
    quotedLines && `--quoted-lines ${quotedLines}`,
    splitHeadings && `--split-headings ${splitHeadings}`,
    ...columns.flatMap(({ heading, role, unit }) => [
      role !== undefined && `--column ${quoted(`${heading}=${role}`)}`,
      unit !== undefined && `--unit ${quoted(`${heading}=${unit}`)}`,
    ]),
    ...sampled.map(({ vessel, date: day, when }) => {
      const sample = [vessel, day].filter(Boolean).join(' ');
      return `--sampled ${sample ? quoted(`${sample}=${when}`) : when}`;
    }),
    choices.lists && `--lists ${choices.lists}`,
    ...(choices.vessels ?? []).map(({ name, vessel }) => `--vessel ${quoted(`${name}=${vessel}`)}`),
    ...(choices.wines ?? []).map(
      ({ vessel, from }) => `--wine ${quoted(`${vessel}=${from.join('+') || 'new'}`)}`,
    ),
    ...(choices.despiteSheets ?? []).map((number) => `--despite-sheet ${number}`),
  ]
    .filter(Boolean)
    .join(' ');
}
