import { catalogue } from '../language/catalogue.ts';

/** The book's own words, in lower case, for use inside sentences. */
export const bookTerms = catalogue(
  () => ({
    colour: { red: 'red', white: 'white', rose: 'rosé' },
    market: { eu: 'European Union', us: 'United States', au: 'Australia' },
    perVolume: { L: 'per litre', hL: 'per hectolitre', gal: 'per gallon' },
    operation: {
      opening: 'opening stock',
      receipt: 'receipt',
      transfer: 'transfer',
      loss: 'loss',
      gauge: 'gauge reading',
      dispatch: 'dispatch',
      bottling: 'bottling',
      relabel: 'change of lot details',
    },
    record: {
      vessel: 'vessel',
      lot: 'lot',
      operation: 'operation',
      order: 'order',
      style: 'style',
      analyte: 'analyte',
      origin: 'origin',
      backup: 'backup',
      scenario: 'scenario',
      sheet: 'sheet',
    },
  }),
  () => ({
    colour: { red: 'rouge', white: 'blanc', rose: 'rosé' },
    market: { eu: 'Union européenne', us: 'États-Unis', au: 'Australie' },
    perVolume: { L: 'au litre', hL: 'à l’hectolitre', gal: 'au gallon' },
    operation: {
      opening: 'stock initial',
      receipt: 'entrée',
      transfer: 'transfert',
      loss: 'perte',
      gauge: 'jaugeage',
      dispatch: 'expédition',
      bottling: 'mise en bouteilles',
      relabel: 'modification du lot',
    },
    record: {
      vessel: 'cuve',
      lot: 'lot',
      operation: 'opération',
      order: 'commande',
      style: 'style',
      analyte: 'paramètre',
      origin: 'origine',
      backup: 'sauvegarde',
      scenario: 'scénario',
      sheet: 'fiche',
    },
  }),
);

export type RecordKind = keyof ReturnType<typeof bookTerms>['record'];
