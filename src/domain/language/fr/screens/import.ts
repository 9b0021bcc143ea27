import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const importing = (f: Formats): Translation<'importing'> => ({
  screenName: 'Import',
  title: 'Importer vos fichiers',
  subtitle: 'Excel (.xlsx), CSV ou texte tabulé, avec des titres en français ou en anglais',
  purposes: {
    stock: 'Vos cuves, et le vin que chacune contient.',
    analyses: 'Un bulletin de laboratoire ou l’export d’un analyseur.',
    orders: 'Les vins que vous avez à préparer.',
  },
  needed: 'Requis',
  needs: {
    stock: 'Cuve, capacité, volume',
    analyses: 'Cuve ou échantillon, et ses résultats',
    orders: 'Référence de la commande, volume',
  },
  optional: 'Facultatif',
  options: {
    stock: 'Lot, couleur, cépage, millésime, origine, prix, fond',
    analyses: 'Dates, unités, répétitions, seuils tels que <0,05',
    orders: 'Client, livraison, prix plafond, mentions d’étiquette, cibles et limites',
  },
  holds: {
    stock: ({ vessels }, volume) =>
      vessels > 0 ? `${f.count(vessels, 'cuve', 'cuves')}, soit ${volume}` : undefined,
    analyses: ({ results, lastAnalysedOn: day }) =>
      day ? `${f.count(results, 'résultat', 'résultats')}, jusqu’au ${f.date(day)}` : undefined,
    orders: ({ orders, openOrders }) =>
      orders > 0
        ? `${f.count(orders, 'commande', 'commandes')}, dont ${f.number(openOrders)} en cours`
        : undefined,
  },
  holdsNothing: 'Rien dans le cahier pour l’instant',
  choose: {
    stock: 'Choisir le stock',
    analyses: 'Choisir les analyses',
    orders: 'Choisir les commandes',
  },
  template: 'Modèle',
  reassurance:
    'Vous pouvez aussi déposer un fichier sur cet écran. Vous voyez ce qui a été compris avant tout enregistrement, et un fichier importé deux fois n’ajoute rien.',
  whichKind: 'Que contient ce fichier\u00a0?',
  cannotOpen: 'Ce fichier ne peut pas être ouvert',
  imported: (name) => `Import terminé\u00a0: ${name}`,
  remembered: 'Vos corrections sont retenues pour les fichiers qui ont ces titres',
  counted: (name, count) => `${name}\u00a0: ${f.number(count)}.`,
  skippedCount: 'Éléments écartés',
  next: {
    stock: 'Importez maintenant votre stock.',
    analyses: 'Importez maintenant les analyses de ces vins.',
    orders: 'Importez maintenant vos commandes.',
  },
  alsoAnalyses: 'Importer aussi ses analyses',
  readyToPlan: 'Tout est prêt pour assembler',
  readyAdvice: 'Le cahier a du vin en stock et des commandes en cours.',
  inDemo: 'Vous êtes dans la cave de démonstration',
  inDemoAdvice: 'Ce que vous importez ici rejoint des données fictives, et n’est pas conservé.',
  leaveDemo: 'Importer dans mon cahier',
  cannotLeaveDemo: 'Votre cahier ne peut pas être ouvert',
});
