import type { Content } from 'pdfmake/interfaces.js';
import type { Settings } from '../../domain/book/settings.ts';
import { Refusal } from '../../domain/failures/failure.ts';
import type { Formats } from '../../domain/language/formats.ts';
import type { Language } from '../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../domain/language/texts.ts';
import type { Texts } from '../../domain/language/translation.ts';
import { writeLot } from '../../domain/tracing/naming.ts';
import { writeSource } from '../../domain/tracing/register-wording.ts';
import {
  BALANCE_TERMS,
  CELLAR_TERMS,
  type Balance,
  type Register,
} from '../../domain/tracing/register.ts';
import { fromMillilitres, type Millilitres } from '../../domain/units.ts';
import type { UserFile } from '../files/user-file.ts';
import {
  FIGURE,
  KEY,
  section,
  shorten,
  SMALL,
  table,
  text,
  type PdfColumn,
} from './document/blocks.ts';
import { renderDocument, signatures } from './document/page.ts';

/** About 150 pages, which take the PDF engine some seconds. */
export const MOST_REGISTER_LINES = 6000;

const NOTE_LENGTH = 200;

interface Writer {
  readonly words: Texts['register'];
  readonly format: Formats;
  readonly volume: (millilitres: Millilitres) => string;
}

/** The register as a PDF, dated `date`. */
export function renderRegister(
  register: Register,
  { winery, paper, volumeUnit }: Settings,
  language: Language,
  date: string,
): Promise<UserFile> {
  const lines = register.vessels.length + register.blends.length + register.movements.length;
  if (lines > MOST_REGISTER_LINES) {
    throw new Refusal({ code: 'register.tooLong', params: { lines, most: MOST_REGISTER_LINES } });
  }
  const [words, format] = [textsFor(language).register, formatsFor(language)];
  const volume = (millilitres: Millilitres): string =>
    format.volume(fromMillilitres(millilitres), volumeUnit);
  const writer = { words, format, volume };
  const body = [
    section(cellarTable(register.total, writer)),
    text(words.method, { ...SMALL, marginTop: 3 }),
    signatures(words.roles, language),
    vesselTable(register, writer),
    blendTable(register, writer),
    movementTable(register, writer),
  ];
  const subject = words.period(register.period);
  return renderDocument({ title: words.title, subject, winery, date, language, paper, body });
}

function cellarTable(total: Balance, { words, volume }: Writer): Content {
  const columns = CELLAR_TERMS.map(({ term, sign }) => ({
    heading: `${sign} ${words.terms[term]}`.trim(),
    width: 1,
    look: FIGURE,
  }));
  const row = CELLAR_TERMS.map(({ term }) => volume(total[term]));
  return table({ columns, rows: [row], look: KEY });
}

function part(title: string, columns: PdfColumn[], rows: string[][], { words }: Writer): Content {
  const caption = text(title, KEY);
  if (rows.length === 0) return section([caption, text(words.none)]);
  return section(table({ caption, columns, rows, look: SMALL }), { flows: true });
}

function vesselTable({ vessels, total }: Register, writer: Writer): Content {
  const { words, volume } = writer;
  const columns = [
    { heading: words.vessel, width: 54, look: { bold: true } },
    ...BALANCE_TERMS.map((term) => ({ heading: words.terms[term], width: 67, look: FIGURE })),
  ];
  const rows = [...vessels, { vessel: words.total, ...total }].map((balance) => [
    balance.vessel,
    ...BALANCE_TERMS.map((term) => (balance[term] === 0 ? '–' : volume(balance[term]))),
  ]);
  return part(words.parts.vessels, columns, rows, writer);
}

function blendTable({ blends }: Register, writer: Writer): Content {
  const { words, format, volume } = writer;
  const columns = [
    { heading: words.date, width: 64 },
    { heading: words.number, width: 34, look: FIGURE },
    { heading: words.into, width: 98, look: { bold: true } },
    { heading: words.from, width: 118 },
    { heading: words.volume, width: 60, look: FIGURE },
    { heading: words.share, width: 40, look: FIGURE },
    { heading: words.loss, width: 48, look: FIGURE },
    { heading: words.order, width: 61 },
  ];
  const rows = blends.map((line) => [
    format.date(line.date),
    String(line.operationId),
    writeLot(line.into),
    writeSource(line, words),
    volume(line.volume),
    format.percent(line.share),
    line.loss === 0 ? '–' : volume(line.loss),
    line.order ?? '',
  ]);
  return part(words.parts.blends, columns, rows, writer);
}

function movementTable({ movements }: Register, writer: Writer): Content {
  const { words, format, volume } = writer;
  const columns = [
    { heading: words.date, width: 64 },
    { heading: words.number, width: 34, look: FIGURE },
    { heading: words.operation, width: 78 },
    { heading: words.lot, width: 108, look: { bold: true } },
    { heading: words.change, width: 66, look: FIGURE },
    { heading: words.order, width: 61 },
    { heading: words.note, width: 112 },
  ];
  const rows = movements.map((line) => [
    format.date(line.date),
    String(line.operationId),
    words.kinds[line.kind],
    writeLot(line.lot),
    (line.change < 0 ? '−' : '+') + volume(Math.abs(line.change)),
    line.order ?? '',
    // A row cannot break across pages. The workbook has the whole note.
    shorten(line.note.replace(/\s+/g, ' '), NOTE_LENGTH),
  ]);
  return part(words.parts.movements, columns, rows, writer);
}
