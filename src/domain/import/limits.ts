/** Far above real use; together they bound the time and memory of an import. */
export const IMPORT_LIMITS = {
  megabytes: 20,
  unpackedMegabytes: 80,
  sheets: 1000,
  /** Of a workbook's XML. */
  depth: 64,
  /** The different ones that cells use. */
  numberFormats: 5000,
  rows: 250_000,
  columns: 500,
  cells: 3_000_000,
  /** In one cell. */
  characters: 32_767,
  rowCharacters: 500_000,
  /** A workbook stores a text once, however many cells show it. */
  fileCharacters: 40_000_000,
  /** Of the different texts that are tried as headings, which is the slowest kind of reading. */
  titleCharacters: 1_000_000,
  /** Over all the tables. */
  headings: 20_000,
  /** Vessels or orders. */
  records: 100_000,
  results: 1_000_000,
} as const;

export type ImportMeasure = keyof typeof IMPORT_LIMITS;

/** Of the different texts in a pasted table that are tried as a heading or a vessel's code. */
export const PASTE_LIMITS = { names: 6000, characters: 150 } as const;
