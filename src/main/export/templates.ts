import { type ExportCell, type ExportTable, tableNames } from '../../domain/import/export-table.ts';
import type { ImportKind } from '../../domain/import/fields.ts';
import type { Language } from '../../domain/language/language.ts';
import { Allowance } from '../import/grid/allowance.ts';
import { readDelimited } from '../import/grid/delimited.ts';
import type { Cell } from '../import/grid/grid.ts';

const FILES = import.meta.glob<string>('../../../resources/templates/*/*.csv', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function typed({ text }: Cell): ExportCell {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return { day: text };
  return /^\d+([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : text;
}

/** The headings of a kind of file, above a few fictional rows. */
export function templateTable(kind: ImportKind, language: Language): ExportTable {
  const path = `../../../resources/templates/${language}/${kind}.csv`;
  const [headings, ...rows] = readDelimited(path, FILES[path] ?? '', new Allowance(path)).rows;
  return {
    name: tableNames(language)[kind],
    headings: headings?.cells.map(({ text }) => text) ?? [],
    rows: rows.map(({ cells }) => cells.map(typed)),
  };
}
