import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const selfTest = (f: Formats): Translation<'selfTest'> => ({
  steps: {
    book: 'Ouvrir un cahier de cave temporaire',
    import: 'Écrire un tableur de stock et l’importer',
    plan: 'Calculer un exemple, et prouver qu’il est le meilleur',
    sheet: 'Écrire sa fiche de transfert en PDF',
    page: 'Charger la fenêtre et sa page',
    cleanUp: 'Supprimer les fichiers temporaires',
  },
  passed: 'réussi',
  failed: 'ÉCHEC',
  duration: (seconds) => `${f.number(seconds, 2)} s`,
  works: 'Assemblage fonctionne sur cet ordinateur.',
  broken: 'Assemblage ne fonctionne pas comme il le devrait sur cet ordinateur. Réinstallez-le.',
});
