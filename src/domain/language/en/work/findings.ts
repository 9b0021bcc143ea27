import type { Formats } from '../../formats.ts';
import { MOST_WINES_NAMED } from '../../phrases.ts';

/** For the draft and the PDF alike. */
export const sheetFindings = (f: Formats) => ({
  headline(wines: readonly string[], isOverLaw: boolean) {
    const who = wines.length > MOST_WINES_NAMED ? `${wines.length} wines` : f.list(wines);
    if (isOverLaw) return `${who} ${wines.length > 1 ? 'are' : 'is'} over a legal ceiling`;
    return `${who} ${wines.length > 1 ? 'depart from their orders' : 'departs from its order'}`;
  },
  line: (wine: string, sentence: string) => `${wine} – ${sentence}`,
  forTheOffice: 'It departs on a point that only the office needs.',
  mark: { law: 'OVER A LEGAL CEILING', order: 'DEPARTS FROM ITS ORDER' },
});

export const stepNotes = () => ({
  note: (sheet: number, revision: number, step: number) =>
    `Sheet ${sheet}, revision ${revision}, step ${step}`,
});

export const breaches = () => ({
  volume: 'Volume',
  pumping: 'The steps break a limit of the pump or of a tank.',
  breach: (what: string, value: string, limit: string, isOver: boolean) =>
    `${what}: ${value}, for ${isOver ? 'at most' : 'at least'} ${limit}.`,
});
