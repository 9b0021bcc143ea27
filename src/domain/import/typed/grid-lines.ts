import type { Vessel } from '../../book/ledger/vessel.ts';
import type { GridMoment, GridRow } from '../../book/views/analyses-grid.ts';

/** A vessel goes by its code, which still means the same after a backup is restored. */
export interface LineAddress {
  readonly vessel: string;
  /** Where the vessel held several wines that day, the `after` of the one that was sampled. */
  readonly after?: number | null;
}

/** A line on screen: a vessel, or one of the wines that it held that day. */
export interface GridLine {
  readonly vessel: Vessel;
  readonly moments: readonly GridMoment[];
  readonly after?: number | null;
  readonly wine: GridMoment;
}

export const hasSample = ({ ofTheDay }: GridMoment): boolean => Object.keys(ofTheDay).length > 0;

export const addressOf = ({ vessel, after }: GridLine): LineAddress => ({
  vessel: vessel.code,
  after,
});

export const isOnLine = (address: LineAddress, line: GridLine): boolean =>
  address.vessel === line.vessel.code && address.after === line.after;

/** The wine that an address names, unless that is still to be asked or the wine is gone. */
export function wineAt({ moments }: GridRow, { after }: LineAddress): GridMoment | undefined {
  if (moments.length === 1) return after === undefined ? moments[0] : undefined;
  return moments.find((moment) => moment.after === after);
}

/** The line that names no wine. With several, it shows the last, and holds no saved result. */
export function vesselLineOf(row: Pick<GridRow, 'vessel' | 'moments'>): GridLine[] {
  const { vessel, moments } = row;
  return moments.slice(-1).map((last) => ({
    vessel,
    moments,
    wine: moments.length === 1 ? last : { ...last, ofTheDay: {} },
  }));
}

interface Parting {
  /** The vessels of which the user has named a wine. */
  readonly parted: (code: string) => boolean;
  /** The vessels with results that name no wine yet. */
  readonly undecided: ReadonlySet<string>;
}

/**
 * A vessel keeps to one line until it has a sample, so that a list typed down a column stays in
 * step with the vessels. From then on each of its wines has its own.
 */
export function linesOf(row: GridRow, { parted, undecided }: Parting): GridLine[] {
  const { vessel, moments } = row;
  const isParted = moments.length > 1 && (moments.some(hasSample) || parted(vessel.code));
  if (!isParted) return vesselLineOf(row);
  return [
    ...moments.map((wine) => ({ vessel, moments, after: wine.after, wine })),
    ...(undecided.has(vessel.code) ? vesselLineOf(row) : []),
  ];
}
