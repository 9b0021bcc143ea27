import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import type { Settings } from '../../../domain/book/settings.ts';
import type { Language } from '../../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../../domain/language/texts.ts';
import type { UserFile } from '../../files/user-file.ts';
import { section, shorten, SMALL, table, text, TEXT_WIDTH } from './blocks.ts';
import { renderPdf } from './pdf.ts';
import { SPELLING_MARK } from './printable.ts';

export interface PdfDocument {
  /** What kind of document it is. */
  readonly title: string;
  /** Whose it is, above the title. */
  readonly winery?: string;
  /** What it is about, in the user's words. */
  readonly subject?: string;
  /** As `YYYY-MM-DD`. It is also the file's creation date, so that a reprint has the same bytes. */
  readonly date: string;
  readonly language: Language;
  readonly paper?: Paper;
  /** A word across every page. */
  readonly stamp?: string;
  readonly body: readonly Content[];
}

type Paper = Settings['paper'];

/** In points. The text is as wide on either paper, so only the side margins differ. */
const PAPER_WIDTHS: Record<Paper, number> = { A4: 595, Letter: 612 };
const MARGIN = 36;
const FOOTER_SUBJECT_LENGTH = 60;

/** A document with the title block and the footer that every one has. */
export async function renderDocument(document: PdfDocument): Promise<UserFile> {
  const { title, subject, date, language, paper = 'A4' } = document;
  const side = (PAPER_WIDTHS[paper] - TEXT_WIDTH) / 2;
  const content = [titleBlock(document), ...document.body];
  if (JSON.stringify(content).includes(SPELLING_MARK)) {
    content.splice(1, 0, text(textsFor(language).printedPage.spelt, { ...SMALL, marginTop: 4 }));
  }
  const name = [title, subject, date].filter(Boolean).join(' - ');
  const definition: TDocumentDefinitions = {
    info: { title: name, creator: 'Assemblage', creationDate: new Date(date) },
    language,
    pageSize: paper === 'A4' ? 'A4' : 'LETTER',
    pageMargins: [side, MARGIN, side, MARGIN + 18],
    defaultStyle: { fontSize: 9 },
    content,
    ...(document.stamp && { watermark: { text: document.stamp, opacity: 0.15, bold: true } }),
    footer: (page, pages) => ({
      margin: [side, 10, side, 0],
      stack: [footer(document, page, pages)],
    }),
  };
  return { name: `${name}.pdf`, bytes: await renderPdf(definition) };
}

function titleBlock({ title, winery, subject, date, language }: PdfDocument): Content {
  const day = formatsFor(language).date(date);
  return [
    winery ? text(winery, { fontSize: 11, bold: true, marginBottom: 2 }) : [],
    {
      columns: [
        text(title, { fontSize: 20, bold: true }),
        { ...text(day, { fontSize: 12, alignment: 'right', marginTop: 7 }), width: 'auto' },
      ],
    },
    subject ? text(subject, { fontSize: 13, marginTop: 2 }) : [],
  ];
}

function footer(
  { title, subject, date, language }: PdfDocument,
  page: number,
  pages: number,
): Content {
  const day = formatsFor(language).date(date);
  const reminder = [title, subject && shorten(subject, FOOTER_SUBJECT_LENGTH), day];
  return {
    columns: [
      { ...text(reminder.filter(Boolean).join(' · '), SMALL), width: TEXT_WIDTH - 90 },
      text(textsFor(language).printedPage.page(page, pages), {
        ...SMALL,
        alignment: 'right',
        bold: true,
      }),
    ],
  };
}

/** A box to sign for each role. Put before the body, it never ends up alone on a last page. */
export function signatures(roles: readonly string[], language: Language): Content {
  const columns = roles.map((heading) => ({ heading, width: 1 }));
  const boxes = roles.map(() =>
    text(textsFor(language).printedPage.toSign, { fontSize: 7, marginBottom: 22 }),
  );
  return section(table({ columns, rows: [boxes] }));
}
