import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import { catalogue } from '../../domain/language/catalogue.ts';
import { formatsFor } from '../../domain/language/formats.ts';
import type { Language } from '../../domain/language/language.ts';
import type { FileToSave } from '../handlers/saving.ts';
import { section, shorten, SMALL, table, text, TEXT_WIDTH } from './blocks.ts';
import { renderPdf } from './pdf.ts';
import { SPELLING_MARK } from './printable.ts';

const texts = catalogue(
  () => ({
    page: (page: number, pages: number) => `Page ${page} of ${pages}`,
    spelt: '⟦U+…⟧ stands for a character that would not show in print, by its Unicode number.',
    toSign: 'Name, date and signature',
  }),
  () => ({
    page: (page, pages) => `Page ${page} sur ${pages}`,
    spelt:
      '⟦U+…⟧ désigne par son numéro Unicode un caractère qui ne se verrait pas à l’impression.',
    toSign: 'Nom, date et signature',
  }),
);

export interface Sheet {
  /** What kind of document it is. */
  readonly title: string;
  /** What it is about, in the user's words. */
  readonly subject?: string;
  /** As `YYYY-MM-DD`. It is also the file's creation date, so that a reprint has the same bytes. */
  readonly date: string;
  readonly language: Language;
  readonly body: readonly Content[];
}

const MARGIN = 36;
const FOOTER_SUBJECT_LENGTH = 60;

/** A document with the title block and the footer that every sheet has. */
export async function renderSheet(sheet: Sheet): Promise<FileToSave> {
  const { title, subject, date, language } = sheet;
  const content = [titleBlock(sheet), ...sheet.body];
  if (JSON.stringify(content).includes(SPELLING_MARK)) {
    content.splice(1, 0, text(texts(language).spelt, { ...SMALL, marginTop: 4 }));
  }
  const name = [title, subject, date].filter(Boolean).join(' - ');
  const document: TDocumentDefinitions = {
    info: { title: name, creator: 'Assemblage', creationDate: new Date(date) },
    language,
    pageSize: 'A4',
    pageMargins: [MARGIN, MARGIN, MARGIN, MARGIN + 18],
    defaultStyle: { fontSize: 9 },
    content,
    footer: (page, pages) => footer(sheet, page, pages),
  };
  return { name: `${name}.pdf`, bytes: await renderPdf(document) };
}

function titleBlock({ title, subject, date, language }: Sheet): Content {
  const day = formatsFor(language).date(date);
  return [
    {
      columns: [
        text(title, { fontSize: 20, bold: true }),
        { ...text(day, { fontSize: 12, alignment: 'right', marginTop: 7 }), width: 'auto' },
      ],
    },
    subject ? text(subject, { fontSize: 13, marginTop: 2 }) : [],
  ];
}

function footer({ title, subject, date, language }: Sheet, page: number, pages: number): Content {
  const day = formatsFor(language).date(date);
  const reminder = [title, subject && shorten(subject, FOOTER_SUBJECT_LENGTH), day];
  return {
    margin: [MARGIN, 10, MARGIN, 0],
    columns: [
      { ...text(reminder.filter(Boolean).join(' · '), SMALL), width: TEXT_WIDTH - 90 },
      text(texts(language).page(page, pages), { ...SMALL, alignment: 'right', bold: true }),
    ],
  };
}

/** A box to sign for each role. Put before the body, it never ends up alone on a last page. */
export function signatures(roles: readonly string[], language: Language): Content {
  const columns = roles.map((heading) => ({ heading, width: 1 }));
  const boxes = roles.map(() => text(texts(language).toSign, { fontSize: 7, marginBottom: 22 }));
  return section(table({ columns, rows: [boxes] }));
}
