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
    'date',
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
    'applies-to',
    'unit',
  ],
  orders: [
    'reference',
    'wine',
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
    'origin-country',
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
