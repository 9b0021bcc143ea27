import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const limitSources = (f: Formats): Translation<'limitSources'> => ({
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
    cellar: 'S’écarte du cahier de cave',
  },
});
