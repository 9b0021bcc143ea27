import type { ExportCell, ExportTable } from '../../domain/import/export-table.ts';
import type { ImportKind } from '../../domain/import/fields.ts';
import type { Language } from '../../domain/language/language.ts';
import { textsFor } from '../../domain/language/texts.ts';
import { readDelimited } from '../import/worksheets/delimited.ts';
import { SizeGuard } from '../import/worksheets/size-guard.ts';
import type { FileCell } from '../import/worksheets/worksheet.ts';

const FILES = import.meta.glob<string>('../../../resources/templates/*/*.csv', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function typed({ text }: FileCell): ExportCell {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return { day: text };
  return /^\d+([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : text;
}

/** The headings of a kind of file, above a few fictional rows. */
export function templateTable(kind: ImportKind, language: Language): ExportTable {
  const path = `../../../resources/templates/${language}/${kind}.csv`;
  const [headings, ...rows] = readDelimited(path, FILES[path] ?? '', new SizeGuard(path)).rows;
  return {
    name: textsFor(language).tableNames[kind],
    headings: headings?.cells.map(({ text }) => text) ?? [],
    rows: rows.map(({ cells }) => cells.map(typed)),
  };
}
