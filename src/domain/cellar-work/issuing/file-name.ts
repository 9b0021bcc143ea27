import { textsFor } from '../../language/texts.ts';
import type { Copy, SheetContent } from '../sheet/content.ts';
import type { Withdrawal } from '../sheet/sheet.ts';

/** It holds users' text, which the host makes safe. */
export function fileNameOf(
  { number, revision, language, blends }: SheetContent,
  copy: Copy,
  withdrawal?: Withdrawal,
): string {
  const text = textsFor(language).sheetFileName;
  const wines = blends.filter(({ kind }) => kind === 'wine').map(({ id }) => id);
  const parts = [
    text.sheet(number, revision),
    ...(withdrawal ? [text.withdrawn[withdrawal.kind]] : []),
    text.copies[copy],
    ...(wines.length === 1 ? wines : []),
  ];
  return `${parts.join(' - ')}.pdf`;
}
