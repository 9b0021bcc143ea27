import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const profile = (f: Formats): Translation<'profile'> => ({
  inCellar: 'Les lots offrent',
  parts: { min: 'Minimum', desired: 'Souhaité', max: 'Maximum', weight: 'Poids' },
  partOf: (part, subject) => `${subject}, ${part.toLowerCase()}`,
  advice:
    'Le plan respecte toujours les limites, et approche au mieux chaque valeur souhaitée, selon son poids.',
  hueRatio: 'DO 420 / DO 520',
  analyteToAdd: 'Paramètre à ajouter',
  measured: 'Mesurés dans ces lots',
  unmeasured: 'Non mesurés dans ces lots',
  add: 'Ajouter le paramètre',
  remove: (name) => `Retirer ${name}`,
  change: (name) => `Modifier ${name} pour cette commande`,
  backToStyle: (name) => `Reprendre ${name} du style`,
  fromStyle: 'vient du style',
  replacesStyle: 'remplace le style',
  outOfReach: 'Aucun lot n’atteint la limite',
  leftOut: (lots) => f.count(lots, 'lot non mesuré, écarté', 'lots non mesurés, écartés'),
  aboveMax: 'Dépasse le maximum.',
  belowMin: 'Sous le minimum.',
  desiredAboveZero: 'Plus de 0, ou fixez un maximum.',
  impossible: 'Aucun vin n’a cette valeur.',
  aboveCeiling: (level) => `Dépasse le plafond légal de ${level}.`,
  shares: 'Limites de proportion',
  sharesAdvice: 'Pour les règles hors étiquette, comme 20\u00a0% de carignan au plus.',
  shareLimit: (number) => `Limite de proportion ${number}`,
  addShare: 'Ajouter une limite',
  removeShare: 'Retirer cette limite',
  noTrait: 'Indiquez un cépage, un millésime ou une origine.',
  noBound: 'Indiquez un minimum ou un maximum.',
});
