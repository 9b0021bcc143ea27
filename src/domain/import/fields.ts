import { catalogue } from '../language/catalogue.ts';

export const IMPORT_KINDS = ['stock', 'analyses', 'orders'] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

/** What a column of each kind of file can hold, apart from analytes. */
export const FIELDS = {
  stock: [
    'vessel',
    'capacity',
    'volume',
    'heel',
    'unit',
    'vessel-kind',
    'retired',
    'lot',
    'colour',
    'variety',
    'share',
    'vintage',
    'origin',
    'price',
    'note',
  ],
  analyses: [
    'vessel',
    'date',
    'time',
    'replicate',
    'sample-kind',
    'analyte',
    'result',
    'qualifier',
    'unit',
  ],
  orders: [
    'reference',
    'customer',
    'due-date',
    'status',
    'volume',
    'volume-min',
    'volume-max',
    'unit',
    'price-max',
    'colour',
    'other-colours',
    'variety',
    'vintage',
    'origin',
    'protected-origin',
    'label-alcohol',
    'label-rules',
    'style',
    'importance',
    'sources-max',
    'hue-min',
    'hue-max',
    'shares-min',
    'shares-max',
    'note',
  ],
} as const;

export type Field = (typeof FIELDS)[ImportKind][number];

/** What a column says of an analyte: a lab's result, or one side of an order's profile. */
export const ASPECTS = {
  stock: [],
  analyses: ['level'],
  orders: ['min', 'max', 'desired', 'weight'],
} as const;
export type Aspect = (typeof ASPECTS)[ImportKind][number];

/** What a column is taken for. An analyte that the book lacks becomes one of the user's own. */
export type Role = Field | 'ignore' | `${Aspect}:${string}`;

export function isRole(kind: ImportKind, text: string): text is Role {
  const fields: readonly string[] = FIELDS[kind];
  const aspects: readonly string[] = ASPECTS[kind];
  const [, aspect = ''] = /^(\w+):\S/.exec(text) ?? [];
  return text === 'ignore' || fields.includes(text) || aspects.includes(aspect);
}

export function analyteRole(role: Role): { aspect: Aspect; analyteId: string } | undefined {
  const colon = role.indexOf(':');
  if (colon < 0) return undefined;
  return { aspect: role.slice(0, colon) as Aspect, analyteId: role.slice(colon + 1) };
}

/** These are also the headings of exports and templates, so an import always recognises them. */
export const fieldNames = catalogue<Record<Field | Aspect | 'ignore', string>>(
  () => ({
    vessel: 'Vessel',
    capacity: 'Capacity',
    volume: 'Volume',
    heel: 'Heel',
    'vessel-kind': 'Vessel type',
    retired: 'Retired',
    lot: 'Lot',
    colour: 'Colour',
    variety: 'Variety',
    share: 'Share',
    vintage: 'Vintage',
    origin: 'Origin',
    price: 'Price',
    note: 'Note',
    date: 'Date',
    time: 'Time',
    replicate: 'Replicate',
    'sample-kind': 'Sample type',
    analyte: 'Analyte',
    result: 'Result',
    qualifier: 'Qualifier',
    unit: 'Unit',
    reference: 'Order',
    customer: 'Customer',
    'due-date': 'Due date',
    status: 'Status',
    'volume-min': 'Volume min',
    'volume-max': 'Volume max',
    'price-max': 'Price max',
    'other-colours': 'Other colours',
    'protected-origin': 'Protected origin',
    'label-alcohol': 'Stated alcohol',
    'label-rules': 'Label rules',
    style: 'Style',
    importance: 'Importance',
    'sources-max': 'Sources max',
    'hue-min': 'Hue min',
    'hue-max': 'Hue max',
    'shares-min': 'Shares min',
    'shares-max': 'Shares max',
    level: 'result',
    min: 'min',
    max: 'max',
    desired: 'target',
    weight: 'weight',
    ignore: 'Not imported',
  }),
  () => ({
    vessel: 'Cuve',
    capacity: 'Capacité',
    volume: 'Volume',
    heel: 'Fond',
    'vessel-kind': 'Type de cuve',
    retired: 'Hors service',
    lot: 'Lot',
    colour: 'Couleur',
    variety: 'Cépage',
    share: 'Part',
    vintage: 'Millésime',
    origin: 'Origine',
    price: 'Prix',
    note: 'Note',
    date: 'Date',
    time: 'Heure',
    replicate: 'Répétition',
    'sample-kind': 'Type d’échantillon',
    analyte: 'Paramètre',
    result: 'Résultat',
    qualifier: 'Signe',
    unit: 'Unité',
    reference: 'Commande',
    customer: 'Client',
    'due-date': 'Livraison',
    status: 'État',
    'volume-min': 'Volume min',
    'volume-max': 'Volume max',
    'price-max': 'Prix max',
    'other-colours': 'Autres couleurs',
    'protected-origin': 'Origine protégée',
    'label-alcohol': 'Degré affiché',
    'label-rules': 'Règles d’étiquetage',
    style: 'Style',
    importance: 'Importance',
    'sources-max': 'Sources max',
    'hue-min': 'Nuance min',
    'hue-max': 'Nuance max',
    'shares-min': 'Parts min',
    'shares-max': 'Parts max',
    level: 'résultat',
    min: 'min',
    max: 'max',
    desired: 'cible',
    weight: 'poids',
    ignore: 'Non importée',
  }),
);
