import type { Translation } from '../../translation.ts';

export const account = (): Translation<'account'> => ({
  conflict: (count) =>
    count === 1
      ? 'Cette limite ne peut pas être respectée.'
      : 'Ces limites ne peuvent pas être toutes respectées à la fois.',
  suspects:
    'Ces limites ne peuvent pas être toutes respectées à la fois. La recherche s’est arrêtée avant de savoir si chacune y est pour quelque chose.',
  notFound: 'La recherche s’est arrêtée avant de trouver les limites en cause.',
  range: (least, most) => `${least} à ${most}`,
  smallDose: (wine, dose, tank, pump) =>
    `${wine} demande ${dose} de ${tank}, mais la pompe transfère ${pump} au moins.`,
  noSource: (wines, count) => `${wines} ${count === 1 ? 'n’a' : 'n’ont'} aucune cuve où puiser.`,
  inPlace: (blends) =>
    `Aucune limite n’est en cause\u00a0: à lui seul, l’assemblage sur place (${blends}) ne laisse aucun plan.`,
  madeIn: (wine, tank) => `${wine} dans ${tank}`,
  noLimit:
    'Aucune limite n’est en cause\u00a0: les cuves autorisées ne permettent pas de faire ces vins.',
  stock: (tanks, volume) => `${tanks} ne peuvent fournir que ${volume} en tout`,
  anyOne: 'Un seul de ces changements suffit pour obtenir un plan.',
  onlyOne: 'Ce changement donne un plan.',
  noneAlone: (count) =>
    count === 1
      ? 'L’assouplir ne suffit pas\u00a0: d’autres limites font aussi obstacle.'
      : 'En assouplir une seule ne suffit pas.',
  noneFound: 'La recherche s’est arrêtée avant de trouver un changement qui donne un plan.',
  remedy: 'Ensemble, ces changements donnent un plan.',
  onlyAClaim: 'Aucun changement trouvé ne donne à lui seul un plan en gardant l’étiquette.',
  lastResort: 'En dernier recours',
  losesClaim: (wine) => `${wine} ne pourrait plus être vendu sous cette mention.`,
  onlyTheLaw:
    'Un plafond légal ne s’assouplit jamais, et aucun autre changement trouvé ne donne un plan.',
});
