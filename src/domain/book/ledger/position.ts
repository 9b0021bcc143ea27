import { z } from 'zod';
import { compareDays } from '../days.ts';
import { day, recordId } from '../fields.ts';
import { meaningOf, OPERATION_KINDS, timeOfDay } from './operation-kinds.ts';
import type { Operation } from './operation.ts';

/** Where an operation stands in the book. It is decided when the operation is entered, and kept. */
export interface Position {
  /** Its date, or `BEGINNING`. */
  readonly day: string;
  readonly rank: number;
}

/** By operation id, for those that are cancelled or planned too. */
export type Positions = ReadonlyMap<number, Position>;

/** The day of opening stock that was there before everything else. */
export const BEGINNING = '';

export function comparePositions(a: Position, b: Position): number {
  return compareDays(a.day, b.day) || a.rank - b.rank;
}

/** One that was never given a position stands in the order of entry. */
export function positionOf(operation: Operation, positions: Positions): Position {
  const { id } = operation;
  return positions.get(id) ?? { day: dayFor(operation, false, () => undefined), rank: id };
}

/** Where the user puts an operation: before another of its day, or with `null` last in its day. */
export const beforeSchema = recordId.nullable().optional();

/** What settles the position of an operation that is being entered. A new one has no id yet. */
export const placementSchema = z.strictObject({
  id: recordId.optional(),
  kind: z.enum(OPERATION_KINDS),
  date: day,
  time: timeOfDay,
  vesselId: recordId.optional(),
  before: beforeSchema,
});
export type Placement = z.output<typeof placementSchema>;

/**
 * Opening stock counts as having been there already, unless that would rewrite what its vessel
 * went through up to its date. `firstDay` is that of the vessel's first other operation.
 */
export function dayFor(
  { kind, date }: Pick<Placement, 'kind' | 'date'>,
  wasAtBeginning: boolean,
  firstDay: () => string | undefined,
): string {
  if (meaningOf({ kind }).wine !== 'foundThere') return date;
  const first = wasAtBeginning ? undefined : firstDay();
  return first === undefined || first > date ? BEGINNING : date;
}

/** One operation of a day. If it is not in force, it has no time and no vessel. */
export interface DayItem {
  readonly id: number;
  readonly time: string | null;
  readonly vesselIds: readonly number[];
}

/**
 * The ids of a day's operations once one has been entered or corrected. They go in the order of
 * entry, unless two times say otherwise or the user does.
 */
export function orderOfDay(
  items: readonly DayItem[],
  { id, time, before }: Pick<Placement, 'time' | 'before'> & { readonly id: number },
): number[] {
  const former = items.find((item) => item.id === id);
  const others = items.filter((item) => item !== former);
  const chosen = before === null ? others.length : others.findIndex((item) => item.id === before);
  const usual = former ? items.indexOf(former) : others.findLastIndex((item) => item.id < id) + 1;
  const index = chosen < 0 ? usual : chosen;
  const [earlier, later] = [others.slice(0, index), others.slice(index)];
  if (chosen >= 0 || time === null || time === former?.time) {
    return [...idsOf(earlier), id, ...idsOf(later)];
  }
  const [stayEarlier, goLater] = partByTime(earlier, (other) => other > time);
  const [stayLater, goEarlier] = partByTime(later.reverse(), (other) => other < time);
  return [
    ...idsOf([...stayEarlier, ...goEarlier.reverse()]),
    id,
    ...idsOf([...goLater, ...stayLater.reverse()]),
  ];
}

const idsOf = (items: readonly DayItem[]): number[] => items.map(({ id }) => id);

/** Those that stay, and those that must move. Untimed work on the same vessels moves with them. */
function partByTime(
  items: readonly DayItem[],
  mustMove: (time: string) => boolean,
): [DayItem[], DayItem[]] {
  const [staying, moving]: [DayItem[], DayItem[]] = [[], []];
  const vessels = new Set<number>();
  for (const item of items) {
    const moves =
      (item.time !== null && mustMove(item.time)) || item.vesselIds.some((id) => vessels.has(id));
    (moves ? moving : staying).push(item);
    if (moves) for (const id of item.vesselIds) vessels.add(id);
  }
  return [staying, moving];
}
