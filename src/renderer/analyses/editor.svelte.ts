import { SvelteSet } from 'svelte/reactivity';
import type { BookAnalyte } from '../../domain/book/analyses/analyte.ts';
import type { AnalysisResult } from '../../domain/book/analyses/result.ts';
import type { WrittenLevel } from '../../domain/book/analyses/usual-levels.ts';
import type { AnalysesGrid } from '../../domain/book/views/analyses-grid.ts';
import type { MarkedReading } from '../../domain/book/views/levels.ts';
import { lookUp } from '../../domain/collections.ts';
import { writeNumber } from '../../domain/import/cells/number.ts';
import {
  checkDrafts,
  keyOf,
  levelOf,
  revised,
  textOf,
  type CellAddress,
  type CellDraft,
  type CellDrafts,
  type RefusedDraft,
} from '../../domain/import/typed/cell-drafts.ts';
import {
  addressOf,
  isOnLine,
  linesOf,
  type GridLine,
} from '../../domain/import/typed/grid-lines.ts';
import { writeLevel, type Measured } from '../../domain/import/typed/typed-level.ts';
import type { DecimalMark } from '../../domain/language/formats.ts';
import type { CallResult } from '../../main/handlers/dispatch.ts';
import { call } from '../client/index.ts';
import { locale } from '../locale.svelte.ts';
import type { GridCursor } from './cursor.ts';
import { columnsOf, rowsOf, USUAL_ANALYTES, type RowOrder } from './layout.ts';
import { unsavedCells } from './unsaved.svelte.ts';

export interface GridCell extends CellAddress {
  readonly line: GridLine;
  readonly analyte: BookAnalyte;
  readonly saved: AnalysisResult | undefined;
  readonly latest: MarkedReading | undefined;
  /** Its text, if that is not what is saved. */
  readonly typed: string | undefined;
  /** What was pasted or chosen in another unit than the column's. */
  readonly converted: Measured | undefined;
  readonly fault: RefusedDraft['fault'] | undefined;
}

export interface CellEdit {
  readonly cell: GridCell;
  readonly text: string;
  /** By default that of the cell's column. */
  readonly unit?: string;
  readonly isKept?: boolean;
}

const UNDO_STEPS = 100;

/** A day of the analyses grid as the user works on it: what is shown, typed and pointed at. */
export class GridEditor {
  search = $state('');
  showEmpty = $state(false);
  order = $state.raw<RowOrder>({ analyteId: null, direction: 'ascending' });
  /** A text is being typed at the cursor, so it is too early to refuse it. */
  typing = $state(false);

  readonly #grid: () => AnalysesGrid;
  readonly #addedAnalytes = new SvelteSet<string>();
  readonly #keptVessels = new SvelteSet<string>();
  /** By day and code, those of which the user has named a wine. */
  readonly #partedVessels = new SvelteSet<string>();
  #pointedAt = $state.raw<CellAddress>();
  #history: { date: string; drafts: CellDrafts }[] = [];

  readonly drafts = $derived.by(() => unsavedCells().on(this.grid.date));
  readonly check = $derived.by(() => checkDrafts(this.drafts, this.grid));
  readonly columns = $derived.by(() => columnsOf(this.grid, this.#addedAnalytes));
  readonly #rows = $derived.by(() => {
    const { search, showEmpty, order } = this;
    const choice = { search, showEmpty, order, kept: this.#keptVessels };
    return rowsOf(this.grid, choice, locale.language);
  });
  readonly lines = $derived.by(() => {
    const unnamed = [...this.drafts.values()].filter(({ after }) => after === undefined);
    const undecided = new SvelteSet(unnamed.map(({ vessel }) => vessel));
    const parted = (code: string): boolean => this.#partedVessels.has(this.grid.date + code);
    return this.#rows.flatMap((row) => linesOf(row, { parted, undecided }));
  });

  /** It follows its vessel and analyte when rows or columns come and go. */
  readonly cursor = $derived.by(() => this.cursorOn(this.#pointedAt));

  readonly current = $derived.by(() => this.cellAt(this.cursor));

  /** Make it while a component starts. */
  constructor(grid: () => AnalysesGrid) {
    this.#grid = grid;
    // What was once shown stays, so nothing vanishes under the cursor when a cell is emptied.
    $effect.pre(() => {
      const { columns } = this.grid;
      for (const id of columns.length > 0 ? columns : USUAL_ANALYTES) this.#addedAnalytes.add(id);
      for (const { vessel, after, analyteId } of this.drafts.values()) {
        if (after !== undefined) this.#partedVessels.add(this.grid.date + vessel);
        this.#keptVessels.add(vessel);
        this.#addedAnalytes.add(analyteId);
      }
    });
  }

  get grid(): AnalysesGrid {
    return this.#grid();
  }

  cellOf(line: GridLine, analyte: BookAnalyte): GridCell {
    const address = { ...addressOf(line), analyteId: analyte.id };
    const draft = this.drafts.get(keyOf(address));
    const level = draft && draft.unit !== analyte.shownUnit ? levelOf(draft, analyte) : undefined;
    return {
      ...address,
      line,
      analyte,
      saved: lookUp(line.wine.ofTheDay, analyte.id),
      latest: lookUp(line.wine.latest, analyte.id),
      typed: draft && textOf(draft, analyte),
      converted: level?.kind === 'level' ? level : undefined,
      fault: this.check.refused.get(keyOf(address))?.fault,
    };
  }

  cellAt(cursor: GridCursor): GridCell | undefined {
    const [line, analyte] = [this.lines[cursor.row], this.columns[cursor.column]];
    return line && analyte && this.cellOf(line, analyte);
  }

  /** A level as the user would type it. */
  write(level: Measured | undefined, analyte: BookAnalyte): string {
    return level ? writeLevel(level, analyte, this.#decimalMark) : '';
  }

  pointAt({ vessel, after, analyteId }: CellAddress): void {
    if (!this.#rows.some((row) => row.vessel.code === vessel)) this.search = '';
    this.#addedAnalytes.add(analyteId);
    this.#pointedAt = { vessel, after, analyteId };
    this.typing = false;
  }

  /** All that is typed in one visit to a cell is undone together. */
  type(text: string): void {
    if (!this.current) return;
    this.enter([{ cell: this.current, text }], !this.typing);
    this.typing = true;
  }

  /** Puts in a cell what the user says was meant. */
  reread(draft: CellDraft, { value, qualifier, unit }: WrittenLevel): void {
    const text = (qualifier ?? '') + writeNumber(value, this.#decimalMark);
    this.#change([{ ...draft, text, unit }], []);
  }

  keep(drafts: readonly CellDraft[]): void {
    const kept = drafts.map((draft) => ({ ...draft, isKept: true }));
    this.#change(kept, []);
  }

  /** Says which wine a vessel's results are of. */
  nameWine(vessel: string, after: number | null): void {
    const unnamed = [...this.drafts.values()].filter(
      (draft) => draft.vessel === vessel && draft.after === undefined,
    );
    const named = unnamed.map((draft) => ({ ...draft, after }));
    this.#change(named, unnamed);
  }

  enter(edits: readonly CellEdit[], isNewStep = true): void {
    const [changed, restored]: [CellDraft[], CellDraft[]] = [[], []];
    for (const { cell, text, unit = cell.analyte.shownUnit, isKept } of edits) {
      const { vessel, after, analyteId, analyte, saved } = cell;
      const isAsSaved = unit === analyte.shownUnit && text === this.write(saved, analyte);
      (isAsSaved ? restored : changed).push({ vessel, after, analyteId, text, unit, isKept });
    }
    this.#change(changed, restored, isNewStep);
  }

  drop(cells: Iterable<CellAddress>): void {
    this.#change([], cells);
  }

  undo(): void {
    const step = this.#history.pop();
    if (step?.date === this.grid.date) unsavedCells().set(step.date, step.drafts);
    else this.#history = [];
    this.typing = false;
  }

  /** Saves the cells that are accepted, and leaves the others to be corrected. */
  async save(): Promise<CallResult<number>> {
    const [unsaved, { date }] = [unsavedCells(), this.grid];
    const { results, cleared, accepted } = this.check;
    this.typing = false;
    const answer = await call('analyses.save', { results, cleared });
    if (!answer.ok) return answer;
    const drafts = unsaved.on(date);
    const untouchedSince = accepted.filter((draft) => drafts.get(keyOf(draft)) === draft);
    unsaved.set(date, revised(drafts, [], untouchedSince));
    this.#history = [];
    return { ok: true, value: accepted.length };
  }

  get #decimalMark(): DecimalMark {
    return locale.format.decimalMark;
  }

  cursorOn(address: CellAddress | undefined): GridCursor {
    const exact = this.lines.findIndex((line) => address && isOnLine(address, line));
    const row =
      exact < 0 ? this.lines.findLastIndex(({ vessel }) => vessel.code === address?.vessel) : exact;
    const column = this.columns.findIndex(({ id }) => id === address?.analyteId);
    return { row: Math.max(0, row), column: Math.max(0, column) };
  }

  #change(added: CellDraft[], removed: Iterable<CellAddress>, isNewStep = true): void {
    const { date } = this.grid;
    if (isNewStep)
      this.#history = [...this.#history, { date, drafts: this.drafts }].slice(-UNDO_STEPS);
    unsavedCells().set(date, revised(this.drafts, added, removed));
    this.typing = false;
  }
}
