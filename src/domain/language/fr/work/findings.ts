import type { Formats } from '../../formats.ts';
import { MOST_WINES_NAMED } from '../../phrases.ts';
import type { Translation } from '../../translation.ts';

export const sheetFindings = (f: Formats): Translation<'sheetFindings'> => ({
  headline(wines, isOverLaw) {
    const who = wines.length > MOST_WINES_NAMED ? `${wines.length} vins` : f.list(wines);
    if (isOverLaw) return `${who} ${wines.length > 1 ? 'dépassent' : 'dépasse'} un plafond légal`;
    return `${who} ${wines.length > 1 ? 's’écartent de leur commande' : 's’écarte de sa commande'}`;
  },
  line: (wine, sentence) => `${wine} – ${sentence}`,
  forTheOffice: 'Un écart ne concerne que le bureau.',
  mark: { law: 'AU-DELÀ D’UN PLAFOND LÉGAL', order: 'S’ÉCARTE DE SA COMMANDE' },
});

export const stepNotes = (): Translation<'stepNotes'> => ({
  note: (sheet, revision, step) => `Fiche ${sheet}, révision ${revision}, étape ${step}`,
});

export const breaches = (): Translation<'breaches'> => ({
  volume: 'Volume',
  pumping: 'Les étapes dépassent une limite de la pompe ou d’une cuve.',
  breach: (what, value, limit, isOver) =>
    `${what}\u00a0: ${value}, pour ${isOver ? 'au plus' : 'au moins'} ${limit}.`,
});
