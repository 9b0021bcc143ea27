import { catalogue } from '../language/catalogue.ts';
import type { Language } from '../language/language.ts';
import type { Forfeit } from '../scenario/concession.ts';
import { describeClaim } from '../verdict/describe.ts';

export const sourceTexts = catalogue(
  (f) => ({
    names: {
      law: 'Law',
      label: 'Label',
      order: 'Order',
      file: 'File',
      cellar: 'Cellar',
      wish: 'Yours',
    },
    setBy: {
      law: 'Set by the law, and never eased',
      label: 'Set by a claim of the label',
      order: 'Set by the order',
      file: 'Set by the file',
      cellar: 'Set by the stock or the pump',
      wish: 'Set by you, for this plan',
    },
    drop: (claim: string) => `Drop the claim ${f.quote(claim)}`,
    givesUp: (claim: string) => `Gives up the claim ${f.quote(claim)}`,
    departsFrom: {
      order: 'Departs from the order',
      file: 'Departs from the file',
      cellar: 'Departs from the book',
    },
  }),
  (f) => ({
    names: {
      law: 'Loi',
      label: 'Étiquette',
      order: 'Commande',
      file: 'Fichier',
      cellar: 'Cave',
      wish: 'Vous',
    },
    setBy: {
      law: 'Fixée par la loi, et jamais assouplie',
      label: 'Fixée par une mention de l’étiquette',
      order: 'Fixée par la commande',
      file: 'Fixée par le fichier',
      cellar: 'Fixée par le stock ou la pompe',
      wish: 'Fixée par vous, pour ce plan',
    },
    drop: (claim) => `Renoncer à ${f.quote(claim)}`,
    givesUp: (claim) => `Renonce à la mention ${f.quote(claim)}`,
    departsFrom: {
      order: 'S’écarte de la commande',
      file: 'S’écarte du fichier',
      cellar: 'S’écarte du livre de cave',
    },
  }),
);

/** `undefined` if nothing is lost. */
export function describeForfeit(
  { claim, departsFrom }: Forfeit,
  language: Language,
): string | undefined {
  const text = sourceTexts(language);
  const forfeits = [
    claim && text.givesUp(describeClaim(claim, language)),
    departsFrom && text.departsFrom[departsFrom],
  ];
  return forfeits.filter(Boolean).join(' · ') || undefined;
}
