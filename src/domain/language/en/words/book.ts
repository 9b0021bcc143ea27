import type { VolumeUnit } from '../../../units.ts';

/** The book's own words, in lower case, for use inside sentences. */
export const bookTerms = () => ({
  colour: { red: 'red', white: 'white', rose: 'rosé' },
  market: { eu: 'European Union', us: 'United States', au: 'Australia' },
  originKind: {
    appellation: 'PDO or viticultural area',
    indication: 'PGI, state or county',
    country: 'Country',
  },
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
});

type BookTerms = ReturnType<typeof bookTerms>;

/** The keys of one table of terms, such as the colours. */
export type Term<Table extends keyof BookTerms> = keyof BookTerms[Table];

export const planNames = () => ({
  price: (unit: VolumeUnit) => `Price ${bookTerms().perVolume[unit]}`,
  or: ' or ',
  anyWine: 'Any wine',
});
