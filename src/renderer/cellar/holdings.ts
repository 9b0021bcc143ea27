import { COLOURS } from '../../domain/book/fields.ts';
import type { Lot } from '../../domain/book/ledger/lot.ts';
import type { Vessel } from '../../domain/book/ledger/vessel.ts';
import type { Overview } from '../../domain/book/views/overview.ts';
import { sumOf } from '../../domain/collections.ts';
import type { TraitShare } from '../../domain/composition.ts';
import type { Formats } from '../../domain/language/formats.ts';
import { fromMillilitres } from '../../domain/units.ts';
import { matcherOf } from '../components/search.ts';

export type HoldingSummary = Overview['vessels'][number];

/** What a vessel is filed under. `unknown` is wine of no stated colour. */
export const CONTENTS = [...COLOURS, 'unknown', 'empty', 'retired'] as const;
export type Content = (typeof CONTENTS)[number];

export interface HoldingFilter {
  search: string;
  /** `null` for every vessel in use. */
  content: Content | null;
}

export function contentOf(held: { vessel: Vessel; lot: Pick<Lot, 'colour'> | null }): Content {
  if (held.vessel.retired) return 'retired';
  return held.lot ? (held.lot.colour ?? 'unknown') : 'empty';
}

/** A search also finds the vessels that are out of use. */
export function filterHoldings(
  holdings: readonly HoldingSummary[],
  { search, content }: HoldingFilter,
  contentNames: Record<Content, string>,
): HoldingSummary[] {
  const matches = matcherOf(search);
  return holdings.filter((holding) => {
    const { vessel, lot } = holding;
    const filedUnder = contentOf(holding);
    if (content ? filedUnder !== content : vessel.retired && search.trim() === '') return false;
    const traits = lot ? [...lot.varieties, ...lot.vintages, ...lot.origins] : [];
    const words = [vessel.code, vessel.note, lot?.name, contentNames[filedUnder]];
    return matches([...words, ...traits.map(({ value }) => value)].join(' '));
  });
}

/** The largest, with its share unless it is the whole wine. */
export function leadingShare(
  shares: readonly TraitShare[] | undefined,
  format: Formats,
): string | undefined {
  const [first, second] = shares ?? [];
  if (!first?.value) return undefined;
  return second ? `${first.value} (${format.percent(first.share)})` : first.value;
}

/** Lots without a price are counted apart, never as free. */
export function valueOf(holdings: readonly HoldingSummary[]): { value?: number; unpriced: number } {
  const values = holdings.flatMap(({ lot, volume }) =>
    lot && lot.price !== null ? [lot.price * fromMillilitres(volume)] : [],
  );
  return {
    value: values.length > 0 ? sumOf(values, (value) => value) : undefined,
    unpriced: holdings.filter(({ lot }) => lot?.price === null).length,
  };
}
