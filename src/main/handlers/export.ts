import { z } from 'zod';
import {
  BOOK_TABLES,
  EXPORT_FORMATS,
  exportTableSchema,
  type ExportTable,
} from '../../domain/import/export-table.ts';
import { IMPORT_KINDS } from '../../domain/import/fields.ts';
import { LANGUAGES } from '../../domain/language/language.ts';
import type { SaveOutcome } from '../files/user-file.ts';
import { feature, handler } from './handler.ts';

const fileSchema = z.strictObject({ format: z.enum(EXPORT_FORMATS), language: z.enum(LANGUAGES) });

// The writers load on first use, since most commands never need them.
export const exportHandlers = feature(({ books, saveFile }) => {
  const save = async (
    table: ExportTable,
    { format, language }: z.output<typeof fileSchema>,
  ): Promise<SaveOutcome> => {
    const { tableFile } = await import('../export/table-file.ts');
    return saveFile(await tableFile(table, format, language));
  };
  return {
    /** Stock, analyses and orders come out in a form that imports back unchanged. */
    'export.book': handler(
      fileSchema.extend({ table: z.enum(BOOK_TABLES) }),
      async ({ table, ...file }) => {
        const { TABLES_OF_BOOK } = await import('../export/book-tables.ts');
        const { name, ...contents } = TABLES_OF_BOOK[table](
          books.current().cellar(),
          file.language,
        );
        return save({ name: `${name} ${books.today()}`, ...contents }, file);
      },
    ),

    /** Any table that a screen shows. */
    'export.table': handler(fileSchema.extend({ table: exportTableSchema }), ({ table, ...file }) =>
      save(table, file),
    ),

    'export.template': handler(
      fileSchema.extend({ kind: z.enum(IMPORT_KINDS) }),
      async ({ kind, ...file }) => {
        const { templateTable } = await import('../export/templates.ts');
        return save(templateTable(kind, file.language), file);
      },
    ),
  };
});
