import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { BeforeAndAfter, Step } from '../../../domain/cellar-work/sheet/steps.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import type { Wording } from '../../../domain/plan/wording.ts';
import { fromMillilitres, type Millilitres } from '../../../domain/units.ts';
import {
  blanks,
  FIGURE,
  HEADING,
  KEY,
  shorten,
  SMALL,
  spanning,
  table,
  text,
  type PdfColumn,
} from '../document/blocks.ts';

/** The cell of a step that says where to go. */
export interface SourceCell {
  readonly vessel: string;
  readonly lot: string | null;
  /** What to take care of. */
  readonly remarks: readonly string[];
}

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
  /** A mixing has no source. */
  readonly lines: readonly { step: Step; source?: SourceCell }[];
}

const CAPTION_NAME_LENGTH = 100;
/** A longer destination is set smaller, to keep to its corner. */
const SHORT_DESTINATION = 24;

export function stepTable(steps: StepTable, wording: Wording): Content {
  const isShortened = shorten(steps.name, CAPTION_NAME_LENGTH) !== steps.name;
  const rows = steps.lines.map(({ step, source }) => rowOf(step, source, wording));
  return [
    isShortened ? text(steps.name, { ...KEY, marginBottom: 4 }) : [],
    table({ caption: captionOf(steps), columns: columnsIn(wording), rows }),
  ];
}

function columnsIn({ language }: Wording): PdfColumn[] {
  const { transferSheet: words, common } = textsFor(language);
  return [
    { heading: common.step, width: 33, look: { alignment: 'center' } },
    { heading: words.source, width: 128 },
    { heading: common.volume, width: 76, look: FIGURE },
    { heading: words.sourceLevels, width: 72, look: FIGURE },
    { heading: words.destinationLevels, width: 72, look: FIGURE },
    { heading: words.actual, width: 60 },
    { heading: words.time, width: 38 },
    { heading: words.initials, width: 44 },
  ];
}

/** Every row has two lines of text at least, which leaves room for a pen. */
function rowOf(step: Step, source: SourceCell | undefined, wording: Wording): TableCell[] {
  const volume = (millilitres: Millilitres): string => wording.volume(fromMillilitres(millilitres));
  const number = text(String(step.number), { ...KEY, alignment: 'center' });
  if (!source) {
    const words = textsFor(wording.language).transferSheet;
    const expected = text(words.mixedVolume(volume(step.volume)), { marginTop: 2 });
    return [number, ...spanning(4, [text(words.mix, { bold: true }), expected]), ...blanks(3)];
  }
  const levelsCell = (levels?: BeforeAndAfter): TableCell => ({
    alignment: 'right',
    marginTop: 1,
    stack: [
      text(levels ? volume(levels.before) : '–'),
      text(levels ? `→\u00a0${volume(levels.after)}` : '\u00a0', { marginTop: 2 }),
    ],
  });
  const unpumped = { before: step.volume, after: step.kind === 'drain' ? 0 : step.volume };
  const levels = step.kind === 'pump' ? [step.source, step.destination] : [undefined, unpumped];
  const { vessel, lot, remarks } = source;
  const details = [
    lot ? text(lot, { marginTop: 1 }) : [],
    remarks.map((remark) => text(remark, { ...SMALL, bold: true, marginTop: 1 })),
  ];
  return [
    number,
    { stack: [text(vessel, KEY), ...details] },
    text(volume(step.volume), { ...KEY, ...FIGURE }),
    ...levels.map(levelsCell),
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
