import { getFormatFromId } from 'numfmt';
import { cached } from '../../../domain/collections.ts';
import { bestEffort } from '../../files/errors.ts';
import { numberFormatOf, type NumberFormat } from './number-format.ts';
import type { SizeGuard } from './size-guard.ts';
import { isTrue, type Archive } from './xlsx-archive.ts';

export interface CellStyle {
  readonly format: NumberFormat;
  /** Its cells are marked as text. */
  readonly isLiteral: boolean;
  readonly isStruckOut: boolean;
}

export interface WorkbookStyles {
  at(index: number): CellStyle;
  /** By number, the conditional styles that put words or signs beside a figure. */
  readonly wordyConditions: ReadonlyMap<number, string>;
}

/** These numbers mean a date in East Asia, and nothing elsewhere. */
const isEasternDate = (id: number): boolean =>
  (id >= 27 && id <= 31) || id === 36 || (id >= 50 && id <= 58);

function builtInFormat(id: number): string {
  return isEasternDate(id) ? 'yyyy-mm-dd' : (bestEffort(() => getFormatFromId(id)) ?? '');
}

export function readStyles(archive: Archive, path: string, sizeGuard: SizeGuard): WorkbookStyles {
  const codes = new Map<number, string>();
  const struckFonts = new Set<number>();
  const listed: { formatId: number; fontId: number }[] = [];
  const wordyConditions = new Map<number, string>();
  let list = '';
  let position = -1;
  archive.visit(path, {
    open(tag, { numFmtId, formatCode = '', fontId, val = '1' }) {
      if (/^(fonts|cellXfs|cellStyleXfs|dxfs)$/.test(tag)) [list, position] = [tag, -1];
      if (tag === (list === 'fonts' ? 'font' : 'dxf')) position += 1;
      if (list === 'fonts' && tag === 'strike' && isTrue(val)) struckFonts.add(position);
      if (list === 'cellXfs' && tag === 'xf') {
        const style = { formatId: Number(numFmtId ?? 0), fontId: Number(fontId ?? 0) };
        sizeGuard.check('cells', listed.push(style));
      }
      if (tag !== 'numFmt') return;
      if (list !== 'dxfs') codes.set(Number(numFmtId), formatCode);
      else if (/["\\<>%]/.test(formatCode)) wordyConditions.set(position, formatCode);
    },
  });

  const formats = new Map<string, NumberFormat>();
  const styles = new Map<number, CellStyle>();
  const styleAt = (index: number): CellStyle => {
    const { formatId = 0, fontId = 0 } = listed[index] ?? {};
    const code = codes.get(formatId) ?? builtInFormat(formatId);
    const format = cached(formats, code, () => {
      sizeGuard.count('numberFormats', 1);
      return numberFormatOf(code);
    });
    return { format, isLiteral: code === '@', isStruckOut: struckFonts.has(fontId) };
  };
  return { at: (index) => cached(styles, index, () => styleAt(index)), wordyConditions };
}
