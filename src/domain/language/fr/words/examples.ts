import type { Translation } from '../../translation.ts';

export const examples = (): Translation<'examples'> => ({
  'aromatic-whites': {
    title: 'Trois blancs aromatiques (exemple fictif)',
    summary:
      'Trois vins se partagent huit cuves, chacun aussi près de son profil aromatique que son étiquette le permet.',
  },
  'least-cost-reds': {
    title: 'Deux rouges au moindre coût (exemple fictif)',
    summary:
      'Les assemblages les moins chers qui gardent cépage, millésime et origine, par pas de 50 L.',
  },
  'roses-in-place': {
    title: 'Rosés, dont un assemblé sur place (exemple fictif)',
    summary:
      'Un vin se fait dans la cuve de son lot principal, et le rosé de l’an dernier doit être écoulé.',
  },
  'oak-preblend': {
    title: 'Une pointe de boisé, par un pré-assemblage (exemple fictif)',
    summary:
      'Chaque vin demande moins de vin de barrique que la pompe n’en déplace\u00a0: on le mêle d’abord à un autre lot.',
  },
});

export const exampleAnalytes = (): Translation<'exampleAnalytes'> => ({
  'total acidity': 'acidité totale',
  'volatile acidity': 'acidité volatile',
  sugar: 'sucres',
  tannins: 'tanins',
  anthocyanins: 'anthocyanes',
  'isoamyl acetate': 'acétate d’isoamyle',
  'oak lactone': 'lactone du chêne',
  linalool: 'linalol',
  'β-damascenone': 'β-damascénone',
});
