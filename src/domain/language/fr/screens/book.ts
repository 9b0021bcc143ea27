import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const book = (f: Formats): Translation<'book'> => ({
  welcome: 'Bienvenue dans Assemblage',
  purpose:
    'Tenez votre cahier de cave, et trouvez les assemblages qui répondent le mieux à vos commandes.',
  howToBegin: 'Par où souhaitez-vous commencer\u00a0?',
  demo: 'Explorer la cave de démonstration',
  demoAdvice:
    'Un domaine fictif, avec ses vins, ses analyses et ses commandes. Rien n’y est conservé.',
  import: 'Importer mon stock',
  importAdvice:
    'Depuis un classeur ou un fichier CSV. Un code, une capacité et un volume suffisent.',
  empty: 'Commencer un cahier vide',
  emptyAdvice: 'Saisissez vos cuves et leurs vins. Vous pourrez importer des fichiers plus tard.',
  fromAnotherComputer: 'Reprendre mon cahier depuis un autre ordinateur ou une copie',
  planOnly: 'Calculer à partir d’un fichier de problème ou d’un exemple, sans cahier',
  staysHere: 'Vos données restent sur cet ordinateur.',
  cannotBegin: 'Le cahier n’a pas pu être ouvert',
  demoBanner: 'Cave de démonstration.',
  demoBannerAdvice: 'Tout y est fictif, et les modifications ne sont pas conservées.',
  leaveDemo: 'Quitter la démonstration',
  readOnly: 'Les modifications ne peuvent pas être enregistrées.',
  clockDoubted: 'La date de cet ordinateur est-elle juste\u00a0?',
  clockAdvice: (today, lastUsedOn) =>
    `Il indique le ${f.date(today)}, mais le cahier a servi pour la dernière fois le ${f.date(lastUsedOn)}. Si elle est fausse, corrigez-la avant toute saisie.`,
  clockIsRight: 'La date est juste',
  acceptSharing: 'Ne plus m’avertir',
  copyDue: 'Aucune copie de votre cahier n’a été enregistrée depuis plus d’un mois.',
  copyAdvice: 'Enregistrez-en une sur une clé USB ou un autre disque, en cas de panne.',
  later: 'Plus tard',
  seeBackups: 'Voir les sauvegardes',
  unavailable: 'Le cahier de cave ne peut pas être ouvert',
  restore: 'Restaurer une sauvegarde',
  startAfresh: 'Commencer un cahier vide…',
  startAfreshQuestion: 'Commencer un cahier vide\u00a0?',
  startAfreshAdvice:
    'Ne le faites que si aucune sauvegarde ne convient. Rien n’est supprimé\u00a0: ce qui reste de votre cahier et sa dernière sauvegarde sont conservés parmi les sauvegardes.',
});

export const marks = (f: Formats): Translation<'marks'> => ({
  names: { old: 'ancien', predicted: 'calculé', censored: 'hors gamme', estimated: 'estimé' },
  meanings: (oldAfterDays) => ({
    old: `Repose sur un résultat de plus de ${f.count(oldAfterDays, 'jour', 'jours')}.`,
    predicted: 'Déduit des composants d’un assemblage, et non mesuré depuis.',
    censored:
      'Repose sur un résultat au-delà de la limite de la méthode, compté pour cette limite.',
    estimated: 'Ne suit les volumes qu’approximativement. À mesurer.',
  }),
});
