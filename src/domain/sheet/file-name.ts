import type { Copy, SheetContent, Withdrawal } from '../cellar-work/sheet/content.ts';
import { catalogue } from '../language/catalogue.ts';

const texts = catalogue(
  () => ({
    sheet: (number: number, revision: number) => `Transfer sheet ${number} rev ${revision}`,
    copies: { cellar: 'cellar', office: 'office' },
    withdrawn: { cancelled: 'cancelled', replaced: 'replaced' },
  }),
  () => ({
    sheet: (number, revision) => `Fiche de transfert ${number} rév ${revision}`,
    copies: { cellar: 'cave', office: 'bureau' },
    withdrawn: { cancelled: 'annulée', replaced: 'remplacée' },
  }),
);

/** It holds users' text, which the host makes safe. */
export function fileNameOf(
  { number, revision, language, blends }: SheetContent,
  copy: Copy,
  withdrawal?: Withdrawal,
): string {
  const text = texts(language);
  const wines = blends.filter(({ kind }) => kind === 'wine').map(({ id }) => id);
  const parts = [
    text.sheet(number, revision),
    ...(withdrawal ? [text.withdrawn[withdrawal.kind]] : []),
    text.copies[copy],
    ...(wines.length === 1 ? wines : []),
  ];
  return `${parts.join(' - ')}.pdf`;
}
