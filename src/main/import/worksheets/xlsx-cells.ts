import { dayOfSerial } from '../../../domain/import/cells/date.ts';
import { visibleText } from '../../../domain/import/cells/text.ts';
import type { SizeGuard } from './size-guard.ts';
import type { FileCell } from './worksheet.ts';
import type { Archive } from './xlsx-archive.ts';

/** The formats that a workbook uses by number without spelling them out, where they matter here. */
function builtInFormat(id: number): string {
  if (id === 49) return '@';
  if (id === 9 || id === 10) return '0%';
  return (id >= 14 && id <= 17) || id === 22 ? 'yyyy-mm-dd' : '';
}

/** The number format of each cell style. */
export function readNumberFormats(archive: Archive): string[] {
  const custom = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  let inCellStyles = false;
  archive.visit('xl/styles.xml', {
    open(tag, { numFmtId, formatCode }) {
      if (tag === 'numFmt') custom.set(numFmtId, formatCode);
      if (tag === 'cellXfs') inCellStyles = true;
      if (tag === 'xf' && inCellStyles) {
        formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
      }
    },
    close(tag) {
      if (tag === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}

export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

export function readSharedTexts(archive: Archive, sizeGuard: SizeGuard): string[] {
  const texts: string[] = [];
  let current = '';
  let inPhoneticGuide = false;
  archive.visit('xl/sharedStrings.xml', {
    open(tag) {
      if (tag === 'si') current = '';
      if (tag === 'rPh') inPhoneticGuide = true;
    },
    close(tag, text) {
      if (tag === 't' && !inPhoneticGuide) current += text;
      if (tag === 'rPh') inPhoneticGuide = false;
      if (tag === 'si') sizeGuard.check('cells', texts.push(visibleText(unescapeText(current))));
      sizeGuard.check('rowCharacters', current.length);
    },
  });
  return texts;
}

const DAYS_FROM_1900_TO_1904 = 1462;
const LONGEST_FORMAT = 255;

/** A number as its format shows it: a date, a percentage, a code such as 0010, or with a unit. */
export function numberCell(value: number, format: string, countsFrom1904: boolean): FileCell {
  const positive = format.slice(0, LONGEST_FORMAT).split(';')[0] ?? '';
  const symbols = positive.replace(/"[^"]*"|\\.|\[[^\]]*\]|[_*].|general/gi, '');
  if (/[dy]/i.test(symbols)) {
    const day = dayOfSerial(value + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0));
    if (day !== undefined) return { text: day };
  }
  if (symbols.includes('%')) {
    const percent = Number((value * 100).toPrecision(15));
    return { text: `${percent}%`, value: percent };
  }
  const digits = /^0{2,}$/.test(symbols) && Number.isInteger(value) && value >= 0;
  const shown = digits ? String(value).padStart(symbols.length, '0') : String(value);
  const [, prefix = '', suffix = ''] = /^(?:"([^"]*)")?[^"]*(?:"([^"]*)")?$/.exec(positive) ?? [];
  return { text: `${prefix}${shown}${suffix}`.trim(), value };
}
