import { units } from '../book/units.ts';
import { type Column, inPercent } from '../components/table.ts';
import { locale } from '../locale.svelte.ts';

const DAY_LENGTH = 'YYYY-MM-DD'.length;

/** It sorts by the day, and spells it out. */
export function dayColumn<Row>(heading: string, day: (row: Row) => string | null): Column<Row> {
  return {
    heading,
    value: (row) => Date.parse(day(row) ?? '') || undefined,
    format: (time) => units.date(new Date(time).toISOString().slice(0, DAY_LENGTH)),
    numeric: false,
    exported: { value: (row) => day(row) ?? undefined },
  };
}

export function shareColumn<Row>(heading: string, share: (row: Row) => number): Column<Row> {
  const format = (fraction: number): string => locale.format.percent(fraction, 2);
  return { heading, value: share, format, exported: inPercent(share) };
}
