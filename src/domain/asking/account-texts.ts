import { catalogue } from '../language/catalogue.ts';

export const accountTexts = catalogue(
  () => ({
    conflict: (count: number): string =>
      count === 1 ? 'This limit cannot be met.' : 'These limits cannot all be met at once.',
    suspects:
      'These limits cannot all be met at once. The search ended before it could tell whether each of them plays a part.',
    notFound: 'The search ended before it found which limits are at fault.',
    range: (least: string, most: string) => `${least} to ${most}`,
    smallDose: (wine: string, dose: string, tank: string, pump: string) =>
      `${wine} needs ${dose} from ${tank}, but the pump moves ${pump} at least.`,
    noSource: (wines: string, count: number) =>
      `${wines} ${count === 1 ? 'has' : 'have'} no tank to draw from.`,
    inPlace: (blends: string) =>
      `No limit is at fault: blending in place (${blends}) leaves no plan by itself.`,
    madeIn: (wine: string, tank: string) => `${wine} in ${tank}`,
    noLimit: 'No limit is at fault: the wines cannot be made from the tanks that they may draw on.',
    stock: (tanks: string, volume: string) => `${tanks} can give only ${volume} in all`,
    anyOne: 'Any one of these changes gives a plan.',
    onlyOne: 'This change gives a plan.',
    noneAlone: (count: number): string =>
      count === 1
        ? 'Easing it is not enough: other limits stand in the way too.'
        : 'Easing only one of them is not enough.',
    noneFound: 'The search ended before it found a change that gives a plan.',
    remedy: 'Together, these changes give a plan.',
    onlyAClaim: 'No one change was found that gives a plan and keeps the label.',
    lastResort: 'Last resort',
    losesClaim: (wine: string) => `${wine} could no longer be sold under this claim.`,
    onlyTheLaw: 'A legal ceiling is never eased, and no other change was found that gives a plan.',
  }),
  () => ({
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
  }),
);
