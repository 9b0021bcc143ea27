import type { Formats } from '../../formats.ts';
import { millilitres } from '../../phrases.ts';
import type { Translation } from '../../translation.ts';

export const bench = (f: Formats): Translation<'bench'> => ({
  title: 'Recettes d’essai',
  method: (sample, graduation) =>
    `Chaque recette donne ${millilitres(f, sample)}, mesurés à ${millilitres(f, graduation)} près. Versez dans l’ordre, puis mélangez bien. Le «\u00a0niveau\u00a0» est ce que l’éprouvette indique après chaque dose.`,
  tooSmall: (dose) =>
    `Certaines doses (▲) font moins de ${millilitres(f, dose)}\u00a0: trop peu pour être bien mesurées.`,
  larger: (sample) => `Un échantillon de ${millilitres(f, sample)} l’éviterait.`,
  finer: 'Prenez une pipette plus fine.',
  toFetch: 'À prélever en cave, au minimum',
  millilitres: (volume) => millilitres(f, volume),
  tank: 'Cuve',
  share: 'Part',
  dose: 'Dose, mL',
  level: 'Niveau, mL',
  preblend: (name) => `Préparez d’abord le pré-assemblage ${name}`,
  fromPreblend: 'pré-assemblage ci-dessus',
  thenWine: 'Assemblez ensuite le vin',
  preferred: '★ préférée',
  breaksLimits: (letter) =>
    `${letter} ne respecte pas les limites\u00a0: pour dégustation seulement.`,
  senses: ['Œil', 'Nez', 'Bouche', 'Avis'],
  notes: (letter, notes) => `Notes sur ${letter}\u00a0: ${notes}`,
});

export const brokenLimits = (): Translation<'brokenLimits'> => ({
  found: (limit, value) => `${limit}\u00a0; ici, ${value}.`,
  unknown: 'inconnu tant qu’un pré-assemblage est vide',
  transfer: (limit, volume, from, to) => `${limit}\u00a0; ici, ${volume} de ${from} vers ${to}.`,
  overdrawn: (limit, volume) => `${limit}\u00a0; on en tire ${volume} de trop.`,
  inPlace: (tank, volume) =>
    `L’assemblage se fait dans ${tank}\u00a0: il doit aussi prendre ce qui y reste, soit ${volume}.`,
  preblendShort: (name, volume) =>
    `Il manque ${volume} au pré-assemblage ${name} pour ce qu’on en tire.`,
  preblendLeft: (name, volume) =>
    `Le pré-assemblage ${name} doit être vidé\u00a0; il y reste ${volume} de trop.`,
});
