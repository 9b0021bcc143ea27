import type { SheetOrder } from '../../../domain/cellar-work/recording/page.ts';
import { units } from '../../book/units.ts';
import { locale } from '../../locale.svelte.ts';

/** What closing an order means, once `sent` millilitres have left for it. */
export function describeClosing({ least }: SheetOrder, sent: number): string {
  const text = locale.texts.sheetVerdict;
  const volume = units.volume(sent);
  return sent < least ? text.closesShort(volume, units.volume(least)) : text.closesAt(volume);
}
