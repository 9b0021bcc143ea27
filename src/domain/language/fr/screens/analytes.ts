import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const analytes = (f: Formats): Translation<'analytes'> => ({
  title: 'Paramètres d’analyse',
  advice:
    'Choisissez-en un pour changer son unité ou sa tolérance. Ajoutez les vôtres pour tout ce que vous mesurez ou notez d’autre.',
  add: 'Ajouter un paramètre',
  taken: 'Un autre paramètre porte ce nom.',
  noUnit: 'Sans unité',
  unitHint: 'Les résultats et les limites sont convertis pour vous.',
  tolerance: 'Tolérance',
  toleranceHint:
    'À cet écart près, une valeur souhaitée est atteinte. Les limites sont sans tolérance.',
  blending: 'Suit les volumes',
  byVolume: 'Oui',
  roughly: 'À peu près',
  rough: 'Il ne suit les volumes qu’à peu près',
  roughHint: 'Sa valeur dans un assemblage est alors donnée comme une estimation.',
  kind: 'Type',
  builtIn: 'Fourni',
  own: 'Personnel',
  used: 'Utilisé',
  yes: 'Oui',
  deletion: (name) => ({
    question: `Supprimer le paramètre ${f.quote(name)}\u00a0?`,
    advice: 'Un paramètre ne peut être supprimé que si aucun résultat ni profil ne l’utilise.',
    confirmLabel: 'Supprimer le paramètre',
  }),
});
