import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { textsFor } from '../../../domain/language/texts.ts';
import type { Wording } from '../../../domain/plan/wording.ts';
import { blanks, FIGURE, HEADING, KEY, shorten, SMALL, spanning, table, text, type PdfColumn } from '../document/blocks.ts';

/** Litres. */
export interface Levels {
  readonly before: number;
  readonly after: number;
}

/** A line to carry out and sign. Volumes are litres. */
export type StepLine =
  | {
      readonly number: number;
      /** The vessel to go to. */
      readonly vessel: string;
      readonly lot?: string | null;
      /** What to take care of. */
      readonly remarks: readonly string[];
      readonly volume: number;
      readonly source?: Levels;
      readonly destination?: Levels;
    }
  | { readonly number: number; readonly mix: number };

/** The steps that fill one vessel. */
export interface StepTable {
  /** Which of the sheet's wines it is. */
  readonly place: string;
  readonly name: string;
  /** Bad news of the wine, in a few words. */
  readonly mark?: string;
  /** The vessel to fill, or a blank for it. */
  readonly destination: string;
  readonly capacity?: string;
  readonly lines: readonly StepLine[];
}

const CAPTION_NAME_LENGTH = 100;
/** A longer destination is set smaller, to keep to its corner. */
const SHORT_DESTINATION = 24;

export function stepTable(steps: StepTable, wording: Wording): Content {
  const isShortened = shorten(steps.name, CAPTION_NAME_LENGTH) !== steps.name;
  const rows = steps.lines.map((line) => rowOf(line, wording));
  return [
    isShortened ? text(steps.name, { ...KEY, marginBottom: 4 }) : [],
    table({ caption: captionOf(steps), columns: columnsIn(wording), rows }),
  ];
}

function columnsIn({ language }: Wording): PdfColumn[] {
  const words = textsFor(language).transferSheet;
  return [
    { heading: words.step, width: 33, look: { alignment: 'center' } },
    { heading: words.source, width: 128 },
    { heading: words.volume, width: 76, look: FIGURE },
    { heading: words.sourceLevels, width: 72, look: FIGURE },
    { heading: words.destinationLevels, width: 72, look: FIGURE },
    { heading: words.actual, width: 60 },
    { heading: words.time, width: 38 },
    { heading: words.initials, width: 44 },
  ];
}

/** Every row has two lines of text at least, which leaves room for a pen. */
function rowOf(line: StepLine, wording: Wording): TableCell[] {
  const number = text(String(line.number), { ...KEY, alignment: 'center' });
  if ('mix' in line) {
    const words = textsFor(wording.language).transferSheet;
    const expected = text(words.mixedVolume(wording.volume(line.mix)), { marginTop: 2 });
    return [number, ...spanning(4, [text(words.mix, { bold: true }), expected]), ...blanks(3)];
  }
  const levelsCell = (levels?: Levels): TableCell => ({
    alignment: 'right',
    marginTop: 1,
    stack: [
      text(levels ? wording.volume(levels.before) : '–'),
      text(levels ? `→\u00a0${wording.volume(levels.after)}` : '\u00a0', { marginTop: 2 }),
    ],
  });
  const remarks = line.remarks.map((remark) =>
    text(remark, { ...SMALL, bold: true, marginTop: 1 }),
  );
  return [
    number,
    { stack: [text(line.vessel, KEY), line.lot ? text(line.lot, { marginTop: 1 }) : [], remarks] },
    text(wording.volume(line.volume), { ...KEY, ...FIGURE }),
    levelsCell(line.source),
    levelsCell(line.destination),
    ...blanks(3),
  ];
}

function captionOf({ place, name, mark, destination, capacity = '\u00a0' }: StepTable): Content {
  const size = destination.length > SHORT_DESTINATION ? KEY : HEADING;
  return {
    columnGap: 10,
    columns: [
      {
        width: 304,
        stack: [
          text(place),
          text(shorten(name, CAPTION_NAME_LENGTH), HEADING),
          mark ? text(mark, { bold: true }) : [],
        ],
      },
      {
        width: 200,
        alignment: 'right',
        stack: [text(capacity), text(shorten(destination, CAPTION_NAME_LENGTH), size)],
      },
    ],
  };
}
