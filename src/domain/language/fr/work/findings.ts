import type { Formats } from '../../formats.ts';
import { MOST_WINES_NAMED, worstOf } from '../../phrases.ts';
import type { Translation } from '../../translation.ts';

export const sheetFindings = (f: Formats): Translation<'sheetFindings'> => ({
  headline(departures) {
    const { isOverLaw, wines } = worstOf(departures);
    const who = wines.length > MOST_WINES_NAMED ? `${wines.length} vins` : f.list(wines);
    if (isOverLaw) return `${who} ${wines.length > 1 ? 'dépassent' : 'dépasse'} un plafond légal`;
    return `${who} ${wines.length > 1 ? 's’écartent de leur commande' : 's’écarte de sa commande'}`;
  },
  line: (wine, sentence) => `${wine} – ${sentence}`,
  forTheOffice: 'Un écart ne concerne que le bureau.',
  mark: { law: 'AU-DELÀ D’UN PLAFOND LÉGAL', order: 'S’ÉCARTE DE SA COMMANDE' },
});
