import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import { catalogue } from '../../domain/language/catalogue.ts';
import { formatsFor } from '../../domain/language/formats.ts';
import type { Language } from '../../domain/language/language.ts';
import type { FileToSave } from '../handlers/saving.ts';
import { blanks, section, shorten, SMALL, table, text, TEXT_WIDTH } from './blocks.ts';
import { renderPdf } from './pdf.ts';
import { SPELLING_MARK } from './printable.ts';

const texts = catalogue(
  () => ({
    page: (page: number, pages: number) => `Page ${page} of ${pages}`,
    spelt: '⟦U+…⟧ stands for a character that would not show in print, by its Unicode number.',
    signatures: 'Signatures',
    name: 'Name',
    date: 'Date',
    signature: 'Signature',
  }),
  () => ({
    page: (page, pages) => `Page ${page} sur ${pages}`,
    spelt:
      '⟦U+…⟧ désigne par son numéro Unicode un caractère qui ne se verrait pas à l’impression.',
    signatures: 'Visas',
    name: 'Nom',
    date: 'Date',
    signature: 'Signature',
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
    content.push(text(texts(language).spelt, { ...SMALL, marginTop: 8 }));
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

/** A line to sign for each role. */
export function signatures(roles: readonly string[], language: Language): Content {
  const words = texts(language);
  return section(
    table({
      columns: [
        { heading: words.signatures, width: 3 },
        { heading: words.name, width: 5 },
        { heading: words.date, width: 3 },
        { heading: words.signature, width: 5 },
      ],
      rows: roles.map((role) => [text(role), ...blanks(3)]),
      forPen: true,
    }),
  );
}
