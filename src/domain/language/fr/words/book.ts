import type { Formats } from '../../formats.ts';
import type { Texts, Translation } from '../../translation.ts';

export const bookTerms = (): Translation<'bookTerms'> => ({
  colour: { red: 'rouge', white: 'blanc', rose: 'rosé' },
  market: { eu: 'Union européenne', us: 'États-Unis', au: 'Australie' },
  originKind: {
    appellation: 'AOP ou aire viticole',
    indication: 'IGP, État ou comté',
    country: 'Pays',
  },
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
});

export const planNames = (_: Formats, texts: Texts): Translation<'planNames'> => ({
  price: (unit) => `Prix ${texts.bookTerms.perVolume[unit]}`,
  or: ' ou ',
  anyWine: 'Tout vin',
});
