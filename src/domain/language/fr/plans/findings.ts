import type { Translation } from '../../translation.ts';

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
