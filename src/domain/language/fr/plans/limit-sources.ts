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

export const scenarioFindings = (): Translation<'scenarioFindings'> => ({
  law: (wines, count) => `${wines} ${count === 1 ? 'dépasse' : 'dépassent'} un plafond légal`,
  label: (wines, count) =>
    `${wines} ${count === 1 ? 'ne peut pas porter son étiquette' : 'ne peuvent pas porter leur étiquette'}`,
  order: (wines, count) =>
    `${wines} ${count === 1 ? 's’écarte de sa commande' : 's’écartent de leur commande'}`,
  file: 'Le plan s’écarte des limites du fichier',
  cellar: 'Le plan suppose un autre stock ou une autre pompe que ceux du cahier de cave',
  unchecked: (wines) => `Vérification incomplète pour ${wines}`,
});
