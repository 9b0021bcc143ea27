import { visibleText } from '../../../domain/import/cells/text.ts';
import type { SizeGuard } from './size-guard.ts';
import type { Archive } from './xlsx-archive.ts';

export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

export function readSharedTexts(archive: Archive, path: string, sizeGuard: SizeGuard): string[] {
  const texts: string[] = [];
  let current = '';
  archive.visit(path, {
    open(tag) {
      if (tag === 'si') current = '';
    },
    close(tag, text) {
      if (tag === 't') current += text;
      if (tag === 'si') sizeGuard.check('cells', texts.push(visibleText(unescapeText(current))));
      sizeGuard.check('rowCharacters', current.length);
    },
  });
  return texts;
}
