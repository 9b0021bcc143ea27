import { z } from 'zod';
import { day } from '../book/fields.ts';
import { IMPORT_KINDS } from './fields.ts';

export const EXPORT_FORMATS = ['csv', 'xlsx'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const BOOK_TABLES = [...IMPORT_KINDS, 'operations'] as const;
export type BookTable = (typeof BOOK_TABLES)[number];

/** What a spreadsheet can hold. */
const SPREADSHEET = { rows: 1_000_000, columns: 16_000, characters: 32_767 };

const text = z.string().max(SPREADSHEET.characters);
const cellSchema = z.union([text, z.number(), z.null(), z.strictObject({ day })]);

/** Any table, with its numbers as numbers and its units in the headings. */
export const exportTableSchema = z.strictObject({
  /** Of the file and of its sheet. */
  name: z.string().min(1).max(200),
  headings: z.array(text).min(1).max(SPREADSHEET.columns),
  rows: z.array(z.array(cellSchema).max(SPREADSHEET.columns)).max(SPREADSHEET.rows),
});

export type ExportCell = z.output<typeof cellSchema>;
export type ExportTable = z.output<typeof exportTableSchema>;
