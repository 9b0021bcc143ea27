import { z } from 'zod';
import { choicesSchema } from '../../domain/import/choices.ts';
import { IMPORT_KINDS } from '../../domain/import/fields.ts';
import { PASTE_LIMITS } from '../../domain/import/limits.ts';
import { userFileSchema } from '../files/user-file.ts';
import type * as Importer from '../import/importer.ts';
import type { ImportRequest } from '../import/stages.ts';
import { recallSheet, rememberSheet } from '../store/records/layouts.ts';
import { feature, handler } from './handler.ts';

const name = z.string().max(1000);

/** A file, or a grid that was pasted from a spreadsheet. */
const sourceSchema = z.union([userFileSchema, z.strictObject({ name, text: z.string() })]);

const requestSchema = z.strictObject({
  kind: z.enum(IMPORT_KINDS),
  source: sourceSchema,
  choices: choicesSchema.default({}),
});

const workbookSchema = z.strictObject({ kind: z.enum(IMPORT_KINDS), sheets: z.array(name) });

const cellTextsSchema = z.array(z.string().max(PASTE_LIMITS.characters)).max(PASTE_LIMITS.names);

// The readers and their vocabulary load on first use, since most commands never need them.
const loadImporter = (): Promise<typeof Importer> => import('../import/importer.ts');

export const importHandlers = feature(({ books }) => {
  const requestOf = ({ kind, source, choices }: z.output<typeof requestSchema>): ImportRequest => {
    const bytes = 'bytes' in source ? source.bytes : new TextEncoder().encode(source.text);
    return { kind, file: { name: source.name, bytes }, choices, today: books.today() };
  };
  return {
    /** Refused only if the file cannot be opened at all. */
    'import.preview': handler(requestSchema, async (argument) => {
      const { previewImport } = await loadImporter();
      return previewImport(books.current(), requestOf(argument));
    }),

    'import.apply': handler(requestSchema, async (argument) => {
      const { applyImport } = await loadImporter();
      return applyImport(books.current(), requestOf(argument));
    }),

    /** What each cell of a pasted table names, for the grid to put its values in their places. */
    'import.recognise': handler(cellTextsSchema, async (texts) => {
      const { recognise } = await import('../import/recognition/pasted-cells.ts');
      return recognise(books.current().cellar(), texts);
    }),

    'import.recallSheet': handler(workbookSchema, (workbook) =>
      books.current().read((db) => recallSheet(db, workbook)),
    ),

    'import.rememberSheet': handler(
      workbookSchema.extend({ chosen: name.nullable() }),
      ({ chosen, ...workbook }) =>
        books.current().change((db) => rememberSheet(db, workbook, chosen)),
    ),
  };
});
