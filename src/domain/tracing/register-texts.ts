import { catalogue } from '../language/catalogue.ts';
import type { Language } from '../language/language.ts';
import { writeLot } from './naming.ts';
import type { BlendLine, Period } from './register.ts';

/** The register's words, on screen and in its files. */
export const registerTexts = catalogue(
  (f) => ({
    title: 'Blending register',
    period: ({ from, to }: Period) => `From ${f.date(from)} to ${f.date(to)}`,
    parts: {
      vessels: 'Balance by vessel',
      blends: 'Blends and transfers',
      movements: 'In and out',
    },
    terms: {
      opening: 'Opening stock',
      received: 'Received',
      pumpedIn: 'Pumped in',
      pumpedOut: 'Pumped out',
      shipped: 'Dispatched or bottled',
      losses: 'Losses',
      closing: 'Closing stock',
    },
    kinds: {
      opening: 'Opening stock',
      receipt: 'Receipt',
      transfer: 'Transfer',
      inVessel: 'In place',
      dispatch: 'Dispatch',
      bottling: 'Bottling',
      loss: 'Loss',
      gauge: 'Gauge reading',
    },
    method:
      'Losses are those of the hoses, those recorded and those that a gauge showed, less any wine that a gauge found. Figures are rounded only as they are written.',
    vessel: 'Vessel',
    total: 'Total',
    date: 'Date',
    number: 'No.',
    operation: 'Operation',
    lot: 'Lot',
    into: 'Into',
    intoLot: 'Lot made',
    from: 'From',
    fromLot: 'Lot drawn',
    volume: 'Volume',
    share: 'Share',
    loss: 'Loss',
    change: 'Change',
    order: 'Order',
    note: 'Note',
    none: 'None in this period.',
    roles: ['Drawn up by', 'Checked by'],
  }),
  (f) => ({
    title: 'Registre des assemblages',
    period: ({ from, to }) => `Du ${f.date(from)} au ${f.date(to)}`,
    parts: {
      vessels: 'Bilan par cuve',
      blends: 'Assemblages et transferts',
      movements: 'Entrées et sorties',
    },
    terms: {
      opening: 'Stock de début',
      received: 'Entrées',
      pumpedIn: 'Transferts reçus',
      pumpedOut: 'Transferts cédés',
      shipped: 'Expéditions et mises',
      losses: 'Pertes',
      closing: 'Stock de fin',
    },
    kinds: {
      opening: 'Stock initial',
      receipt: 'Entrée',
      transfer: 'Transfert',
      inVessel: 'Sur place',
      dispatch: 'Expédition',
      bottling: 'Mise en bouteilles',
      loss: 'Perte',
      gauge: 'Jaugeage',
    },
    method:
      'Les pertes sont celles des tuyaux, celles qui sont saisies et celles qu’un jaugeage a montrées, moins les excédents de jaugeage. Les chiffres ne sont arrondis qu’à l’écriture.',
    vessel: 'Cuve',
    total: 'Total',
    date: 'Date',
    number: 'N°',
    operation: 'Opération',
    lot: 'Lot',
    into: 'Vers',
    intoLot: 'Lot obtenu',
    from: 'Depuis',
    fromLot: 'Lot prélevé',
    volume: 'Volume',
    share: 'Part',
    loss: 'Perte',
    change: 'Variation',
    order: 'Commande',
    note: 'Note',
    none: 'Rien sur cette période.',
    roles: ['Établi par', 'Vérifié par'],
  }),
);

/** Where an ingredient came from, and how, unless it was simply pumped. */
export function writeSource({ kind, from }: BlendLine, language: Language): string {
  const how = registerTexts(language).kinds[kind];
  return kind === 'transfer' ? writeLot(from) : `${writeLot(from)} (${how.toLowerCase()})`;
}
