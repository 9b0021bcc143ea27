import { catalogue } from '../../domain/language/catalogue.ts';

export const referenceTexts = catalogue(
  (f) => ({
    title: 'Reference wine',
    references: 'Wines to match',
    search: 'Search the wines to match',
    searchPrompt: 'Tank, lot or date',
    name: 'Wine',
    kind: 'Kind',
    allKinds: 'Every kind',
    kinds: {
      lot: 'Lot in stock',
      blend: 'Earlier blend',
      result: 'Lab result',
      tank: 'Tank',
      planned: 'Wine of the plan',
    },
    date: 'Date',
    noMatch: 'Nothing matches.',
    notListed: 'The book’s wines could not be listed',
    choose: 'Match a wine that you like',
    chooseAdvice: (wine: string) =>
      `Choose one from the list. Its analysis becomes the desired profile of ${wine}; limits and weights stay as they are.`,
    profileOf: (name: string) => `Profile of ${name}`,
    predicted: 'Some of these levels are worked out from a recipe, not measured.',
    desiredNow: 'Desired now',
    level: 'Reference',
    remark: 'Remark',
    noLevel: 'No value to take: left as it is',
    outside: (limits: string) => `Outside its limits (${limits})`,
    leavesOut: (tanks: readonly string[]) =>
      tanks.length > 3
        ? `Leaves out ${f.number(tanks.length)} tanks with no value`
        : `Leaves out ${f.list(tanks)}: no value`,
    apply: (count: number) => `Take ${f.count(count, 'level', 'levels')}`,
    applied: (wine: string) => `${wine} now aims at this profile`,
    atLeastCost: 'Profiles count only when planning for the closest profile, not for least cost.',
    undo: 'Undo',
  }),
  (f) => ({
    title: 'Vin de référence',
    references: 'Vins à imiter',
    search: 'Chercher parmi les vins à imiter',
    searchPrompt: 'Cuve, lot ou date',
    name: 'Vin',
    kind: 'Nature',
    allKinds: 'Toutes natures',
    kinds: {
      lot: 'Lot en stock',
      blend: 'Assemblage passé',
      result: 'Résultat d’analyse',
      tank: 'Cuve',
      planned: 'Vin du plan',
    },
    date: 'Date',
    noMatch: 'Rien ne correspond.',
    notListed: 'Les vins du registre n’ont pas pu être listés',
    choose: 'Imitez un vin qui vous plaît',
    chooseAdvice: (wine) =>
      `Choisissez-le dans la liste. Son analyse devient le profil souhaité de ${wine}\u00a0; les limites et les poids ne changent pas.`,
    profileOf: (name) => `Profil de ${name}`,
    predicted: 'Certaines de ces valeurs sont calculées d’après une recette, et non mesurées.',
    desiredNow: 'Souhaité',
    level: 'Référence',
    remark: 'Remarque',
    noLevel: 'Rien à reprendre\u00a0: inchangé',
    outside: (limits) => `Hors de ses limites (${limits})`,
    leavesOut: (tanks) =>
      tanks.length > 3
        ? `Écarte ${f.number(tanks.length)} cuves sans valeur`
        : `Écarte ${f.list(tanks)}\u00a0: pas de valeur`,
    apply: (count) => `Reprendre ${f.count(count, 'valeur', 'valeurs')}`,
    applied: (wine) => `${wine} vise maintenant ce profil`,
    atLeastCost:
      'Les profils ne comptent que pour le profil le plus proche, pas pour le moindre coût.',
    undo: 'Annuler',
  }),
);
