import { excerptOf } from '../../../domain/failures/excerpt.ts';
import { fold } from '../../../domain/import/cells/text.ts';
import type { UserFile } from '../../files/user-file.ts';
import type { SizeGuard } from './size-guard.ts';
import { refusal, type Worksheet } from './worksheet.ts';
import { isTrue, openArchive, type Archive } from './xlsx-archive.ts';
import { readWorksheet } from './xlsx-rows.ts';
import { readStyles } from './xlsx-styles.ts';
import { readSharedTexts } from './xlsx-texts.ts';

const DAYS_FROM_1900_TO_1904 = 1462;

interface Contents {
  readonly sheets: { readonly name: string; readonly id?: string; readonly isHidden: boolean }[];
  dayOffset: number;
}

function readContents(archive: Archive, path: string, sizeGuard: SizeGuard): Contents {
  const contents: Contents = { sheets: [], dayOffset: 0 };
  archive.visit(path, {
    open(tag, { name = '', id, state = 'visible', date1904 }) {
      if (tag === 'workbookPr' && isTrue(date1904)) contents.dayOffset = DAYS_FROM_1900_TO_1904;
      if (tag !== 'sheet') return;
      const sheet = { name: excerptOf(name), id, isHidden: state !== 'visible' };
      sizeGuard.check('sheets', contents.sheets.push(sheet));
    },
  });
  return contents;
}

/**
 * The sheets of a workbook. A hidden one has rows only if it is the `chosen` one. It is read from
 * its XML because ready-made readers drop what tells 13.5% from 0.135, or a hidden row from another.
 */
export function readWorkbook(file: UserFile, sizeGuard: SizeGuard, chosen?: string): Worksheet[] {
  const archive = openArchive(file, sizeGuard);
  const { workbookPath } = archive;
  if (workbookPath === undefined) {
    throw refusal(file.name, { code: 'unreadableFormat', params: { format: 'archive' } });
  }
  const parts = archive.relationshipsOf(workbookPath);
  const pathOf = (type: string): string =>
    parts.find((part) => part.type === type)?.path ?? workbookPath.replace(/[^/]*$/, `${type}.xml`);
  const paths = new Map(parts.map(({ id, path }) => [id, path]));
  const { sheets, dayOffset } = readContents(archive, workbookPath, sizeGuard);
  const sharedTexts = readSharedTexts(archive, pathOf('sharedStrings'), sizeGuard);
  const styles = readStyles(archive, pathOf('styles'), sizeGuard);
  const workbook = { archive, sharedTexts, styles, dayOffset, sizeGuard };
  return sheets.map(({ name, id, isHidden }) => {
    if (isHidden && fold(name) !== fold(chosen ?? '')) return { name, isHidden, rows: [] };
    const path = paths.get(id) ?? '';
    if (!archive.has(path)) throw refusal(file.name, { code: 'damagedWorkbook' });
    return { ...readWorksheet(workbook, name, path), isHidden };
  });
}
