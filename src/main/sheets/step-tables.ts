import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { Formats } from '../../domain/language/formats.ts';
import type { Blending, PumpStep, Step } from '../../domain/plan/steps.ts';
import { blanks, type Column, FIGURE, shorten, SMALL, spanning, table, text } from './blocks.ts';
import { transferTexts } from './transfer-texts.ts';

export interface Wording {
  readonly format: Formats;
  /** How a base or a wine is written. */
  readonly nameOf: (id: string) => string;
}

const CAPTION_NAME_LENGTH = 100;
const KEY = { fontSize: 10, bold: true };

/** `receiver` heads the column that tells of the vessel being filled. */
function stepColumns(receiver: string, { format }: Wording): Column[] {
  const words = transferTexts(format.language);
  return [
    { heading: words.step, width: 34, look: { alignment: 'center' } },
    { heading: words.source, width: 108 },
    { heading: words.volume, width: 70, look: FIGURE },
    { heading: words.before, width: 58, look: FIGURE },
    { heading: words.after, width: 58, look: FIGURE },
    { heading: receiver, width: 58, look: FIGURE },
    { heading: words.actual, width: 58 },
    { heading: words.time, width: 38 },
    { heading: words.initials, width: 45 },
  ];
}

const stepNumber = (number: number): TableCell =>
  text(String(number), { ...KEY, alignment: 'center' });

function stepRow(step: Step, notes: string[], receiver: TableCell, wording: Wording): TableCell[] {
  const { format, nameOf } = wording;
  const level = (volume: number): TableCell => text(format.litres(volume), FIGURE);
  const words = transferTexts(format.language);
  const levels = {
    pump: step.kind === 'pump' ? [level(step.before), level(step.after)] : [],
    fromSpare: [level(step.volume), level(0)],
    inPlace: spanning(2, text(words.inPlace, { ...SMALL, bold: true })),
  }[step.kind];
  const remarks = [...remarksOn(step, wording), ...notes].map((note) => text(note, SMALL));
  return [
    stepNumber(step.number),
    { stack: [text(nameOf(step.from), KEY), ...remarks] },
    text(format.litres(step.volume), { ...KEY, ...FIGURE }),
    ...levels,
    receiver,
    ...blanks(3),
  ];
}

function remarksOn(step: Step, { format }: Wording): string[] {
  const words = transferTexts(format.language);
  if (step.kind === 'fromSpare') return [words.fromSpare(step.filledAt)];
  return step.kind === 'pump' && step.reaches ? [words.reaches[step.reaches]] : [];
}

export function setAsideTable(steps: readonly PumpStep[], wording: Wording): Content {
  const words = transferTexts(wording.format.language);
  return table({
    caption: text(words.setAside, { fontSize: 13, bold: true }),
    columns: stepColumns(words.spareVessel, wording),
    rows: steps.map((step) =>
      stepRow(step, [words.keptFor(wording.nameOf(step.to))], text(''), wording),
    ),
    forPen: true,
  });
}

/** The steps of one wine. `place` says which of the sheet's wines it is. */
export function blendingTable(blending: Blending, place: string, wording: Wording): Content {
  const { format, nameOf } = wording;
  const words = transferTexts(format.language);
  let blended = 0;
  const rows = blending.steps.map((step) => {
    blended += step.volume;
    return stepRow(step, [], text(format.litres(blended), FIGURE), wording);
  });
  const mixRow = [stepNumber(blending.mixAt), ...spanning(5, text(words.mix)), ...blanks(3)];
  const name = nameOf(blending.wine.id);
  const isShortened = shorten(name, CAPTION_NAME_LENGTH) !== name;
  return [
    isShortened ? text(name, { ...KEY, marginBottom: 4 }) : [],
    table({
      caption: caption(blending, place, wording),
      columns: stepColumns(words.soFar, wording),
      rows: [...rows, mixRow],
      forPen: true,
    }),
  ];
}

function caption({ wine }: Blending, place: string, { format, nameOf }: Wording): Content {
  const words = transferTexts(format.language);
  const brief = (id: string): string => shorten(nameOf(id), CAPTION_NAME_LENGTH);
  const vessel = wine.recipe.find(({ inPlace }) => inPlace);
  const destination = vessel ? words.blendedIn(brief(vessel.from)) : words.intoVessel;
  return {
    columnGap: 10,
    columns: [
      {
        width: 330,
        stack: [
          text(`${place} · ${format.litres(wine.volume)}`),
          text(brief(wine.id), { fontSize: 13, bold: true }),
        ],
      },
      { ...text(destination, { ...KEY, ...FIGURE, marginTop: 13 }), width: 174 },
    ],
  };
}
