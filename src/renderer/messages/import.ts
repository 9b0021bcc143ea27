import type { BookContents } from '../../domain/book/views/contents.ts';
import type { ImportKind } from '../../domain/import/fields.ts';
import { catalogue } from '../../domain/language/catalogue.ts';

type ByKind<Value> = Record<ImportKind, Value>;
type Summary = (contents: BookContents, volume: string) => string | undefined;

export const importTexts = catalogue(
  (f) => ({
    screenName: 'Import',
    title: 'Import your files',
    subtitle: 'Excel (.xlsx), CSV or tab-separated text, with headings in English or French',
    purposes: {
      stock: 'Your vessels, and the wine in each.',
      analyses: 'A lab report or an analyser’s export.',
      orders: 'The wines that you have to make.',
    } satisfies ByKind<string>,
    needed: 'Needs',
    needs: {
      stock: 'Vessel, capacity, volume',
      analyses: 'Vessel or sample, and its results',
      orders: 'Order reference, volume',
    } satisfies ByKind<string>,
    optional: 'May have',
    options: {
      stock: 'Lot, colour, variety, vintage, origin, price, heel',
      analyses: 'Dates, units, replicates, limits such as <0.05',
      orders: 'Customer, due date, price ceiling, label claims, targets and limits',
    } satisfies ByKind<string>,
    holds: {
      stock: ({ vessels }, volume) =>
        vessels > 0 ? `${f.count(vessels, 'vessel', 'vessels')} holding ${volume}` : undefined,
      analyses: ({ results, lastAnalysedOn: day }) =>
        day ? `${f.count(results, 'result', 'results')}, up to ${f.date(day)}` : undefined,
      orders: ({ orders, openOrders }) =>
        orders > 0
          ? `${f.count(orders, 'order', 'orders')}, ${f.number(openOrders)} open`
          : undefined,
    } satisfies ByKind<Summary>,
    holdsNothing: 'Nothing in the book yet',
    choose: {
      stock: 'Choose a stock file',
      analyses: 'Choose a lab file',
      orders: 'Choose an orders file',
    } satisfies ByKind<string>,
    template: 'Template',
    reassurance:
      'You can also drop a file anywhere on this screen. You see what was understood before anything is written, and a file imported twice adds nothing.',
    whichKind: 'What does this file hold?',
    cannotOpen: 'This file cannot be opened',
    imported: (name: string) => `${name} is imported`,
    remembered: 'Your corrections are remembered for files with these headings',
    counted: (name: string, count: number) => `${name}: ${f.number(count)}.`,
    skippedCount: 'Skipped',
    next: {
      stock: 'Next, import your stock.',
      analyses: 'Next, import the analyses of these wines.',
      orders: 'Next, import your orders.',
    } satisfies ByKind<string>,
    alsoAnalyses: 'Import its analyses too',
    readyToPlan: 'Ready to plan',
    readyAdvice: 'The book has wine in stock and open orders.',
    inDemo: 'You are in the demo cellar',
    inDemoAdvice: 'What you import here joins fictional records, and is not kept.',
    leaveDemo: 'Import into my own book',
    cannotLeaveDemo: 'Your own book cannot be opened',
  }),
  (f) => ({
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
  }),
);
