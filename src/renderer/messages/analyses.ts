import { catalogue } from '../../domain/language/catalogue.ts';

export const analysesTexts = catalogue(
  (f) => ({
    screenName: 'Analyses',
    subtitle: (day: string) =>
      `Type or paste the results of ${f.date(day)} over the latest known levels`,
    gridName: (day: string) => `Analyses of ${f.date(day)}`,
    day: 'Day',
    futureDay: 'A result cannot be dated after today.',
    daysWithResults: 'Days with results',
    search: 'Search',
    searchHint: 'Vessel or lot',
    showEmpty: 'Show empty vessels',
    importFile: 'Import a lab file',
    vessel: 'Vessel',
    empty: 'empty',
    noVessels: 'No vessels to analyse yet',
    noVesselsAdvice:
      'Results belong to the wine in a vessel. Import your stock first, or add vessels in the cellar.',
    importStock: 'Import the stock',
    noRows: 'No vessel to show',
    noMatchAdvice: 'No vessel or lot has these letters in its name.',
    allEmptyAdvice:
      'Every vessel was empty on this day. Choose another, or tick “Show empty vessels”.',

    save: (cells: number) => (cells > 0 ? `Save ${f.count(cells, 'cell', 'cells')}` : 'Save'),
    saved: (cells: number) => `${f.count(cells, 'cell', 'cells')} saved`,
    notSaved: 'Nothing was saved, and your cells are kept',
    discard: 'Discard',
    discardTitle: 'Discard what is not saved?',
    discardAdvice: (cells: number, day: string) =>
      `${f.count(cells, 'cell', 'cells')} typed for ${f.date(day)} will be lost.`,
    otherDay: (cells: number, day: string) =>
      `${f.count(cells, 'cell is', 'cells are')} not saved for ${f.date(day)}`,
    goToDay: 'Go to that day',
    moveHere: (day: string) => `Move to ${f.date(day)}`,

    cellName: (vessel: string, analyte: string) => `${vessel}, ${analyte}`,
    latest: (level: string, day: string) => `Latest known: ${level}, ${f.date(day)}.`,
    savedResult: (level: string) => `Saved for this day: ${level}.`,
    willBeDeleted: 'Saving deletes it.',
    unknown: 'No level is known.',
    emptyVessel: 'The vessel was empty on this day, so a result would count for no wine.',
    severalWines: (wines: number) => `${f.number(wines)} wines this day`,
    willAskWhichWine: 'It held several wines this day: you will be asked which was sampled.',
    whenSampled: (vessel: string) => `When was ${vessel} sampled?`,
    moveSample: 'Move the sample',
    takenInstead: (wine: string) => `It was taken ${wine}`,
    swapWith: (wine: string) => `Swap it with the one taken ${wine}`,
    ofTheDay: 'result of this day',
    latestKnown: 'latest known',
    unsaved: 'not saved',
    keys: 'Arrows, Enter and Tab move · F2 edits · Ctrl+Z undoes · Ctrl+S saves · Esc leaves the grid',
    strayResults: (results: number) =>
      `${f.count(results, 'result is', 'results are')} dated when the vessel was empty, so no wine has ${results === 1 ? 'it' : 'them'}.`,

    refused: 'Refused',
    asked: 'To be confirmed',
    faults: {
      notNumber: (typed: string) =>
        `${f.quote(typed)} is not a result. Type a number, or a limit such as <0.05.`,
      otherUnit: (typed: string) => `${f.quote(typed)} is not in a unit of this analyte.`,
      impossible: (typed: string) => `${f.quote(typed)} is not a possible level.`,
      unusual: (typed: string) => `${f.quote(typed)} is unusual for a wine.`,
      ambiguous: (typed: string) => `${f.quote(typed)} can be read two ways. Choose:`,
      gone: (typed: string) =>
        `${f.quote(typed)} is for a vessel, a wine or an analyte that the book does not have on this day.`,
    },
    didYouMean: 'Did you mean:',
    keep: (typed: string) => `Keep ${typed}`,
    keepAll: (cells: number) => `Keep all ${f.number(cells)} in this column`,
    moreFaults: (more: number) => `${f.number(more)} more to settle`,
    showCell: 'Go to the cell',
    dropCell: 'Remove',

    addAnalyte: 'Add an analyte',
    add: 'Add',
    analyte: 'Analyte',
    ownAnalyte: 'Another, of my own…',
    name: 'Name',
    unit: 'Unit',
    unitHint: 'Such as mg/L. Leave it blank for an index or a score.',
    nameTaken: 'The book already has an analyte of this name.',
  }),
  (f) => ({
    screenName: 'Analyses',
    subtitle: (day) => `Saisissez ou collez les résultats du ${f.date(day)}`,
    gridName: (day) => `Analyses du ${f.date(day)}`,
    day: 'Jour',
    futureDay: 'Un résultat ne peut pas être daté après aujourd’hui.',
    daysWithResults: 'Jours avec résultats',
    search: 'Rechercher',
    searchHint: 'Cuve ou lot',
    showEmpty: 'Afficher les cuves vides',
    importFile: 'Importer des analyses',
    vessel: 'Cuve',
    empty: 'vide',
    noVessels: 'Aucune cuve à analyser pour l’instant',
    noVesselsAdvice:
      'Un résultat se rapporte au vin d’une cuve. Importez d’abord votre stock, ou ajoutez des cuves dans la cave.',
    importStock: 'Importer le stock',
    noRows: 'Aucune cuve à afficher',
    noMatchAdvice: 'Aucun nom de cuve ou de lot ne contient ces lettres.',
    allEmptyAdvice:
      'Toutes les cuves étaient vides ce jour-là. Choisissez-en un autre, ou cochez «\u00a0Afficher les cuves vides\u00a0».',

    save: (cells) =>
      cells > 0 ? `Enregistrer ${f.count(cells, 'cellule', 'cellules')}` : 'Enregistrer',
    saved: (cells) => f.count(cells, 'cellule enregistrée', 'cellules enregistrées'),
    notSaved: 'Rien n’a été enregistré, et votre saisie est conservée',
    discard: 'Abandonner',
    discardTitle: 'Abandonner la saisie en cours\u00a0?',
    discardAdvice: (cells, day) =>
      `La saisie du ${f.date(day)} (${f.count(cells, 'cellule', 'cellules')}) sera perdue.`,
    otherDay: (cells, day) =>
      `${f.count(cells, 'cellule non enregistrée', 'cellules non enregistrées')} pour le ${f.date(day)}`,
    goToDay: 'Aller à ce jour',
    moveHere: (day) => `Déplacer au ${f.date(day)}`,

    cellName: (vessel, analyte) => `${vessel}, ${analyte}`,
    latest: (level, day) => `Dernière valeur connue\u00a0: ${level}, le ${f.date(day)}.`,
    savedResult: (level) => `Enregistré pour ce jour\u00a0: ${level}.`,
    willBeDeleted: 'Ce résultat sera supprimé.',
    unknown: 'Aucune valeur connue.',
    emptyVessel: 'La cuve était vide ce jour-là\u00a0: un résultat ne décrirait aucun vin.',
    severalWines: (wines) => `${f.number(wines)} vins ce jour-là`,
    willAskWhichWine:
      'Elle a contenu plusieurs vins ce jour-là\u00a0: il faudra dire lequel a été prélevé.',
    whenSampled: (vessel) => `Quand a-t-on prélevé ${vessel}\u00a0?`,
    moveSample: 'Déplacer l’échantillon',
    takenInstead: (wine) => `Il a été prélevé ${wine}`,
    swapWith: (wine) => `L’échanger avec celui prélevé ${wine}`,
    ofTheDay: 'résultat du jour',
    latestKnown: 'dernière valeur connue',
    unsaved: 'non enregistré',
    keys: 'Flèches, Entrée et Tab déplacent · F2 modifie · Ctrl+Z annule · Ctrl+S enregistre · Échap quitte la grille',
    strayResults: (results) =>
      `${f.count(results, 'résultat est daté', 'résultats sont datés')} d’un jour où la cuve était vide, sans vin à décrire.`,

    refused: 'Refusée',
    asked: 'À confirmer',
    faults: {
      notNumber: (typed) =>
        `${f.quote(typed)} n’est pas un résultat. Saisissez un nombre, ou un seuil tel que <0,05.`,
      otherUnit: (typed) => `${f.quote(typed)} n’est pas dans une unité de ce paramètre.`,
      impossible: (typed) => `${f.quote(typed)} n’est pas une valeur possible.`,
      unusual: (typed) => `${f.quote(typed)} est inhabituel pour un vin.`,
      ambiguous: (typed) => `${f.quote(typed)} se lit de deux façons. Choisissez\u00a0:`,
      gone: (typed) =>
        `${f.quote(typed)} concerne une cuve, un vin ou un paramètre que le cahier n’a pas ce jour-là.`,
    },
    didYouMean: 'Est-ce plutôt\u00a0:',
    keep: (typed) => `Garder ${typed}`,
    keepAll: (cells) => `Garder les ${f.number(cells)} de la colonne`,
    moreFaults: (more) => `Encore ${f.number(more)} à revoir`,
    showCell: 'Aller à la cellule',
    dropCell: 'Retirer',

    addAnalyte: 'Ajouter un paramètre',
    add: 'Ajouter',
    analyte: 'Paramètre',
    ownAnalyte: 'Un autre, à définir…',
    name: 'Nom',
    unit: 'Unité',
    unitHint: 'Par exemple mg/L. Laissez vide pour un indice ou une note.',
    nameTaken: 'Le cahier a déjà un paramètre de ce nom.',
  }),
);
