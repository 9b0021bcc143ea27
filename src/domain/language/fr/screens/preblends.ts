import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const preblends = (f: Formats): Translation<'preblends'> => ({
  preblends: 'Pré-assemblages',
  stem: 'Mélange',
  named: (name) => `Pré-assemblage ${name}`,
  views: { recipes: 'Recettes et limites', count: 'Combien de bases\u00a0?' },
  none: 'Pas encore de pré-assemblage',
  noneAdvice:
    'Un pré-assemblage se fait d’abord, puis on y puise comme dans une cuve. Il fait passer une dose trop petite pour la pompe, ou sert plusieurs vins à la fois. Dites ce qu’il peut contenir\u00a0: le plan en trouve la recette.',
  add: 'Ajouter un pré-assemblage',
  edit: 'Modifier',
  editNamed: (name) => `Modifier ${name}`,
  remove: 'Retirer',
  removed: 'Retiré',
  vesselLater: 'À choisir sur la fiche',
  vesselHint: 'Une cuve vide. Elle fixe la capacité.',
  vesselTaken: (vessel) => `${vessel} n’est plus libre\u00a0: choisissez une autre cuve.`,
  noLimit: 'Sans limite',
  mayHold: 'Cuves qu’il peut recevoir',
  allTanks: 'Toutes',
  noTanks: 'Aucune',
  tanksOf: 'Celles admises dans…',
  chooseTank: 'Choisissez au moins une cuve.',
  wines: 'Vins qui peuvent y puiser',
  rule: 'Un vin ne puise dans un pré-assemblage que si toutes les cuves que celui-ci peut recevoir sont admises dans ce vin, sans plafond.',
  mayDraw: 'Peut y puiser',
  draws: (volume) => `Y puise ${volume}`,
  barredBy: (tanks) => `Non, à cause de ${tanks}`,
  notListed: 'Non\u00a0: il ne lui est pas destiné',
  barred: (preblend, tanks) =>
    `${f.quote(preblend)} est écarté\u00a0: il peut contenir ${tanks}, que ce vin exclut ou plafonne.`,
  unused:
    'Ce plan ne s’en sert pas. Pour l’exiger, imposez-le à un vin depuis la recette de celui-ci.',
  mostTanks: 'Cuves au plus',
  rules: 'Proportions et rapports',
  rulesAdvice: 'Par exemple 60\u00a0% de merlot au moins, ou une teinte de 0,8 au plus.',
  addRule: 'Ajouter une limite',
  removeRule: (subject) => `Retirer les limites sur ${subject}`,
  ruleFor: (name) => `Une limite pour ${name}`,
  ruleOn: 'Limite sur',
  ruleKinds: {
    share: 'La part d’un cépage, d’un millésime ou d’une origine',
    ratio: 'Le rapport de deux paramètres',
  },
  anyTrait: 'Indifférent',
  terms: { numerator: 'Paramètre', denominator: 'Divisé par' },
  chooseAnalyte: 'Choisissez un paramètre.',
  sameAnalyte: 'Choisissez un autre paramètre.',
  baseBlends: 'Bases',
  baseStem: 'Base',
  atMost: (count) => `Au plus ${f.number(count)}`,
  direct: 'Sans limite',
  dropBaseBlends: 'Renoncer aux bases',
  isBaseBlend: 'Une base\u00a0: ses vins ne sont faits que de bases.',
  countAdvice:
    'Les vins sont faits de quelques bases, dont le plan trouve les recettes. Moins de bases, c’est moins à assembler et à loger, mais un coût ou un écart aux profils plus élevé. Chacune demande une cuve vide, comme chaque vin.',
  forWines: 'Pour ces vins',
  winesFixed: 'Choisissez d’abord «\u00a0Sans limite\u00a0» pour changer de vins.',
  compare: 'Comparer',
  compareAgain: 'Comparer à nouveau',
  method: (seconds) =>
    `Chaque nombre a droit à ${f.number(seconds)}\u00a0s. Choisissez un point ou une ligne pour l’adopter\u00a0; son calcul se poursuit alors.`,
  notShared: (tanks) =>
    `Cuves écartées des bases, car un vin les exclut ou les plafonne\u00a0: ${tanks}.`,
  curve: 'Résultat selon le nombre de bases. Le tableau donne les mêmes chiffres.',
  finding: 'Constat',
  findings: {
    waiting: 'Non essayé',
    running: 'Calcul…',
    infeasible: 'Impossible (prouvé)',
    unknown: 'Aucun plan trouvé à temps',
  },
  offer: (count) =>
    count > 1
      ? `${f.number(count)} pré-assemblages résoudraient cela`
      : 'Un pré-assemblage résoudrait cela',
  offerRecipe: (parts, vessel) =>
    `Assemblez d’abord ${f.list(parts)}${vessel ? `, dans ${vessel}` : ''}.`,
  part: (volume, tank) => `${volume} de ${tank}`,
  offerResult: 'Chaque pompage atteint alors le minimum, et toutes les limites sont respectées.',
  takeOffer: (count) => (count > 1 ? 'Ajouter ces pré-assemblages' : 'Ajouter ce pré-assemblage'),
});
