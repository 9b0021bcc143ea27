import type { BookAnalyte } from '../../book/analyses/analyte.ts';
import type { ResultDraft, ResultKey } from '../../book/analyses/result.ts';
import type { AnalysesGrid, GridMoment } from '../../book/views/analyses-grid.ts';
import { lookUp } from '../../collections.ts';
import { wineAt, type LineAddress } from './grid-lines.ts';
import { readLevel, withUnit, type LevelFault, type TypedLevel } from './typed-level.ts';

export interface CellAddress extends LineAddress {
  readonly analyteId: string;
}

/** A cell that is typed and not saved. */
export interface CellDraft extends CellAddress {
  readonly text: string;
  /** The unit that its column was shown in, or that a pasted heading gave. */
  readonly unit: string;
  /** The user has said that its level, though unusual, is right. */
  readonly isKept?: boolean;
}

/** Those of one day, by `keyOf`. */
export type CellDrafts = ReadonlyMap<string, CellDraft>;

export const keyOf = ({ vessel, after, analyteId }: CellAddress): string =>
  `${vessel}\0${after}\0${analyteId}`;

export function indexed(drafts: Iterable<CellDraft>): CellDrafts {
  return new Map(Array.from(drafts, (draft) => [keyOf(draft), draft]));
}

export function revised(
  drafts: CellDrafts,
  added: Iterable<CellDraft>,
  removed: Iterable<CellAddress>,
): CellDrafts {
  const next = new Map(drafts);
  for (const address of removed) next.delete(keyOf(address));
  for (const draft of added) next.set(keyOf(draft), draft);
  return next;
}

/** For results typed under the wrong date, where their wines must be named anew. */
export function forAnotherDay(drafts: CellDrafts): CellDrafts {
  const moved = new Map<string, CellDraft>();
  // An emptied cell was about that date alone.
  for (const draft of [...drafts.values()].filter(({ text }) => text.trim() !== '')) {
    const unnamed = { ...draft, after: undefined };
    // A second sample keeps its wine, and is then refused in sight rather than lost.
    const kept = moved.has(keyOf(unnamed)) ? draft : unnamed;
    moved.set(keyOf(kept), kept);
  }
  return moved;
}

export function textOf({ text, unit }: CellDraft, analyte: BookAnalyte): string {
  return unit === analyte.shownUnit ? text : withUnit(text, unit);
}

export interface RefusedDraft {
  readonly draft: CellDraft;
  readonly fault:
    | LevelFault
    | { readonly kind: 'gone' }
    | { readonly kind: 'whichWine'; readonly moments: readonly GridMoment[] };
}

/** Nothing is wrong with the cell for certain, but it waits for an answer. */
export const isQuestion = ({ kind }: RefusedDraft['fault']): boolean =>
  kind === 'ambiguous' || kind === 'unusual' || kind === 'whichWine';

/** What saving a day's drafts would do. */
interface DraftCheck {
  readonly results: ResultDraft[];
  readonly cleared: ResultKey[];
  readonly accepted: CellDraft[];
  /** By `keyOf`. */
  readonly refused: Map<string, RefusedDraft>;
}

/** Every key judges all the drafts again, and a paste may have left thousands. */
const readings = new WeakMap<CellDraft, { analyte: BookAnalyte; typed: TypedLevel }>();

export function levelOf(draft: CellDraft, analyte: BookAnalyte): TypedLevel {
  const known = readings.get(draft);
  if (known?.analyte === analyte) return known.typed;
  const typed = readLevel(draft.text, analyte, draft);
  readings.set(draft, { analyte, typed });
  return typed;
}

export function checkDrafts(
  drafts: CellDrafts,
  { date, rows, analytes }: AnalysesGrid,
): DraftCheck {
  const rowOf = new Map(rows.map((row) => [row.vessel.code, row]));
  const analyteOf = new Map(analytes.map((analyte) => [analyte.id, analyte]));
  const check: DraftCheck = { results: [], cleared: [], accepted: [], refused: new Map() };
  for (const [key, draft] of drafts) {
    const { vessel, analyteId } = draft;
    const [row, analyte] = [rowOf.get(vessel), analyteOf.get(analyteId)];
    const wine = row && wineAt(row, draft);
    if (!row || !analyte || (!wine && draft.after !== undefined)) {
      check.refused.set(key, { draft, fault: { kind: 'gone' } });
      continue;
    }
    const typed = levelOf(draft, analyte);
    const place = { vesselId: row.vessel.id, analyteId, date, after: wine?.after };
    if (typed.kind === 'blank') {
      check.accepted.push(draft);
      if (wine && lookUp(wine.ofTheDay, analyteId)) check.cleared.push(place);
    } else if (typed.kind !== 'level') {
      check.refused.set(key, { draft, fault: typed });
    } else if (!wine) {
      check.refused.set(key, { draft, fault: { kind: 'whichWine', moments: row.moments } });
    } else {
      check.accepted.push(draft);
      check.results.push({ ...place, value: typed.value, qualifier: typed.qualifier });
    }
  }
  return check;
}
