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

function stepColumns({ format }: Wording): Column[] {
  const words = transferTexts(format.language);
  return [
    { heading: words.step, width: 34, look: { alignment: 'center' } },
    { heading: words.source, width: 156 },
    { heading: words.volume, width: 70, look: FIGURE },
    { heading: words.before, width: 60, look: FIGURE },
    { heading: words.after, width: 60, look: FIGURE },
    { heading: words.actual, width: 62 },
    { heading: words.time, width: 40 },
    { heading: words.initials, width: 45 },
  ];
}

const stepNumber = (number: number): TableCell =>
  text(String(number), { ...KEY, alignment: 'center' });

function stepRow(step: Step, wording: Wording, ...notes: Content[]): TableCell[] {
  const { format, nameOf } = wording;
  const remark = remarkOn(step, format);
  return [
    stepNumber(step.number),
    { stack: [text(nameOf(step.from), KEY), remark ? text(remark, SMALL) : [], ...notes] },
    text(format.litres(step.volume), { ...KEY, ...FIGURE }),
    ...levelsOf(step).map((level) => text(format.litres(level), { ...FIGURE, marginTop: 1 })),
    ...blanks(3),
  ];
}

function levelsOf(step: Step): [before: number, after: number] {
  if (step.kind === 'pump') return [step.before, step.after];
  return [step.volume, step.kind === 'inPlace' ? step.volume : 0];
}

function remarkOn(step: Step, format: Formats): string | null {
  const words = transferTexts(format.language);
  if (step.kind === 'inPlace') return words.inPlace;
  if (step.kind === 'fromSpare') return words.fromSpare(step.filledAt);
  return step.reaches && words.reaches[step.reaches];
}

export function setAsideTable(steps: readonly PumpStep[], wording: Wording): Content {
  const words = transferTexts(wording.format.language);
  const rows = steps.map((step) => {
    const purpose = text(words.keptFor(wording.nameOf(step.to)), SMALL);
    return stepRow(step, wording, purpose, text(words.intoSpare, { ...SMALL, marginTop: 8 }));
  });
  const caption = text(words.setAside, { fontSize: 13, bold: true });
  return table({ caption, columns: stepColumns(wording), rows, forPen: true });
}

/** The steps of one wine. `place` says which of the sheet's wines it is. */
export function blendingTable(blending: Blending, place: string, wording: Wording): Content {
  const { mix } = transferTexts(wording.format.language);
  const rows = [
    ...blending.steps.map((step) => stepRow(step, wording)),
    [stepNumber(blending.mixAt), ...spanning(4, text(mix)), ...blanks(3)],
  ];
  const name = wording.nameOf(blending.wine.id);
  const isShortened = shorten(name, CAPTION_NAME_LENGTH) !== name;
  const caption = wineCaption(blending, place, wording);
  return [
    isShortened ? text(name, { ...KEY, marginBottom: 4 }) : [],
    table({ caption, columns: stepColumns(wording), rows, forPen: true }),
  ];
}

function wineCaption({ wine }: Blending, place: string, { format, nameOf }: Wording): Content {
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
