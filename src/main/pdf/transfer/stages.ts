import type { Content } from 'pdfmake/interfaces.js';
import { textsFor } from '../../../domain/language/texts.ts';
import type { Wording } from '../../../domain/plan/wording.ts';
import { fitsOnPage, section } from '../document/blocks.ts';
import { expectedWine, type ExpectedWine } from './expected-wine.ts';
import { stepTable, type StepTable } from './step-tables.ts';

/** A vessel's steps, and what to expect of its wine if they are the last for it. */
export interface Filling {
  readonly steps: StepTable;
  readonly expected?: ExpectedWine;
}

const SHORT_RECIPE = 10;

export function howToPump(litresLost: number, wording: Wording): string {
  const { inOrder, hoseLoss } = textsFor(wording.language).transferSheet;
  return litresLost > 0 ? `${inOrder} ${hoseLoss(wording.volume(litresLost))}` : inOrder;
}

/** The work of either kind of transfer sheet. */
export function fillingSections(fillings: readonly Filling[], wording: Wording): Content[] {
  return fillings.map(({ steps, expected }, index) => {
    // A long recipe starts where it can, rather than leave most of a page blank.
    const isLong = steps.lines.length > SHORT_RECIPE || !fitsOnPage(namesIn(steps));
    return [
      section(stepTable(steps, wording), { flows: index === 0 || isLong }),
      expected ? expectedWine(expected, wording.language) : [],
    ];
  });
}

function namesIn({ name, lines }: StepTable): string[] {
  const sources = lines.flatMap((line) => ('mix' in line ? [] : [line]));
  return [name, ...sources.flatMap(({ vessel, lot, remarks }) => [vessel, lot ?? '', ...remarks])];
}
