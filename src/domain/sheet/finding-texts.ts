import { catalogue } from '../language/catalogue.ts';
import type { Wording } from '../plan/wording.ts';
import { describeDeparture, describeUnchecked } from '../verdict/describe.ts';
import type { Departure, Unchecked } from '../verdict/judge.ts';

interface Departing {
  readonly source: string;
  readonly wine: string;
}

/** Past this many, a headline counts the wines. */
const MOST_NAMED = 3;

/** The wines that the worst of some departures is about. */
function worstOf(departures: readonly Departing[]): { isOverLaw: boolean; wines: string[] } {
  const overLaw = departures.filter(({ source }) => source === 'law');
  const worst = overLaw.length > 0 ? overLaw : departures;
  return { isOverLaw: overLaw.length > 0, wines: [...new Set(worst.map(({ wine }) => wine))] };
}

export function sentenceOf(found: Departure | Unchecked, wording: Wording): string {
  return 'lacks' in found ? describeUnchecked(found, wording) : describeDeparture(found, wording);
}

export function nameOfFinding({ wine, vessel }: { wine: string; vessel: string | null }): string {
  return vessel === null ? wine : `${wine} · ${vessel}`;
}

/** For the draft and the PDF alike. */
export const findingTexts = catalogue(
  (f) => ({
    headline(departures: readonly Departing[]) {
      const { isOverLaw, wines } = worstOf(departures);
      const who = wines.length > MOST_NAMED ? `${wines.length} wines` : f.list(wines);
      if (isOverLaw) return `${who} ${wines.length > 1 ? 'are' : 'is'} over a legal ceiling`;
      return `${who} ${wines.length > 1 ? 'depart from their orders' : 'departs from its order'}`;
    },
    line: (wine: string, sentence: string) => `${wine} – ${sentence}`,
    forTheOffice: 'It departs on a point that only the office needs.',
    mark: { law: 'OVER A LEGAL CEILING', order: 'DEPARTS FROM ITS ORDER' },
  }),
  (f) => ({
    headline(departures) {
      const { isOverLaw, wines } = worstOf(departures);
      const who = wines.length > MOST_NAMED ? `${wines.length} vins` : f.list(wines);
      if (isOverLaw) return `${who} ${wines.length > 1 ? 'dépassent' : 'dépasse'} un plafond légal`;
      return `${who} ${wines.length > 1 ? 's’écartent de leur commande' : 's’écarte de sa commande'}`;
    },
    line: (wine, sentence) => `${wine} – ${sentence}`,
    forTheOffice: 'Un écart ne concerne que le bureau.',
    mark: { law: 'AU-DELÀ D’UN PLAFOND LÉGAL', order: 'S’ÉCARTE DE SA COMMANDE' },
  }),
);
