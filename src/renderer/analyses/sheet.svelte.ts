import { SvelteSet } from 'svelte/reactivity';
import type { BookAnalyte } from '../../domain/book/analyte.ts';
import type { AnalysisResult } from '../../domain/book/result.ts';
import type { WrittenLevel } from '../../domain/book/usual-levels.ts';
import type { AnalysesGrid, GridRow } from '../../domain/book/views/analyses-grid.ts';
import type { Level } from '../../domain/book/views/levels.ts';
import { lookUp } from '../../domain/collections.ts';
import { type DecimalMark, writeNumber } from '../../domain/reading/number.ts';
import { call, type Result } from '../client/index.ts';
import { locale } from '../shell/locale.svelte.ts';
import type { Position } from './cursor.ts';
import {
  type Address,
  type Draft,
  type Drafts,
  judge,
  keyOf,
  type RefusedDraft,
  revised,
  textOf,
} from './drafts.ts';
import { columnsOf, type RowOrder, rowsOf, USUAL_ANALYTES } from './layout.ts';
import type { Block } from './paste/matching.ts';
import { type Measured, writeLevel } from './typed-level.ts';
import { unsavedCells } from './unsaved.svelte.ts';

export interface Cell extends Address {
  readonly row: GridRow;
  readonly analyte: BookAnalyte;
  readonly saved: AnalysisResult | undefined;
  readonly latest: Level | undefined;
  /** Its text, if that is not what is saved. */
  readonly typed: string | undefined;
  readonly fault: RefusedDraft['fault'] | undefined;
}

interface Entry {
  readonly cell: Cell;
  readonly text: string;
  /** By default that of the cell's column. */
  readonly unit?: string;
}

const UNDO_STEPS = 100;

/** A day of the analyses grid as the user works on it: what is shown, typed and pointed at. */
export class Sheet {
  search = $state('');
  showEmpty = $state(false);
  order = $state.raw<RowOrder>({ analyteId: null, direction: 'ascending' });
  /** A text is being typed at the cursor, so it is too early to refuse it. */
  typing = $state(false);

  readonly #grid: () => AnalysesGrid;
  readonly #addedAnalytes = new SvelteSet<string>();
  readonly #keptVessels = new SvelteSet<string>();
  #pointedAt = $state.raw<Address>();
  #history: { date: string; drafts: Drafts }[] = [];

  readonly drafts = $derived.by(() => unsavedCells().on(this.grid.date));
  readonly verdict = $derived.by(() => judge(this.drafts, this.grid));
  readonly columns = $derived.by(() => columnsOf(this.grid, this.#addedAnalytes));
  readonly rows = $derived.by(() => {
    const { search, showEmpty, order } = this;
    return rowsOf(
      this.grid,
      { search, showEmpty, order, kept: this.#keptVessels },
      locale.language,
    );
  });

  /** It follows its vessel and analyte when rows or columns come and go. */
  readonly cursor = $derived.by(() => this.#positionOf(this.#pointedAt));

  readonly current = $derived.by(() => this.cellAt(this.cursor));

  /** Make it while a component starts. */
  constructor(grid: () => AnalysesGrid) {
    this.#grid = grid;
    // What was once shown stays, so nothing vanishes under the cursor when a cell is emptied.
    $effect.pre(() => {
      const { columns } = this.grid;
      for (const id of columns.length > 0 ? columns : USUAL_ANALYTES) this.#addedAnalytes.add(id);
      for (const { vessel, analyteId } of this.drafts.values()) {
        this.#keptVessels.add(vessel);
        this.#addedAnalytes.add(analyteId);
      }
    });
  }

  get grid(): AnalysesGrid {
    return this.#grid();
  }

  cellOf(row: GridRow, analyte: BookAnalyte): Cell {
    const address = { vessel: row.vessel.code, analyteId: analyte.id };
    const draft = this.drafts.get(keyOf(address));
    return {
      ...address,
      row,
      analyte,
      saved: lookUp(row.ofTheDay, analyte.id),
      latest: lookUp(row.latest, analyte.id),
      typed: draft && textOf(draft, analyte),
      fault: this.verdict.refused.get(keyOf(address))?.fault,
    };
  }

  cellAt(position: Position): Cell | undefined {
    const [row, analyte] = [this.rows[position.row], this.columns[position.column]];
    return row && analyte && this.cellOf(row, analyte);
  }

  /** A level as the user would type it. */
  write(level: Measured | undefined, analyte: BookAnalyte): string {
    return level ? writeLevel(level, analyte, this.#decimalMark) : '';
  }

  pointAt({ vessel, analyteId }: Address): void {
    if (!this.rows.some((row) => row.vessel.code === vessel)) this.search = '';
    this.#addedAnalytes.add(analyteId);
    this.#pointedAt = { vessel, analyteId };
    this.typing = false;
  }

  /** All that is typed in one visit to a cell is undone together. */
  type(text: string): void {
    if (!this.current) return;
    this.#enter([{ cell: this.current, text }], !this.typing);
    this.typing = true;
  }

  /** Gives the cells that a block fills, or nothing if it would run past the grid. */
  paste({ values, vessels, columns }: Block, cursor: Address): Address[] | undefined {
    const from = this.#positionOf(cursor);
    const rowOf = new Map(this.grid.rows.map((row) => [row.vessel.code, row]));
    const rows = vessels?.map((code) => rowOf.get(code)) ?? this.rows.slice(from.row);
    const analytes =
      columns?.map(({ analyteId }) => this.grid.analytes.find(({ id }) => id === analyteId)) ??
      this.columns.slice(from.column);
    const entries: Entry[] = [];
    for (const [down, texts] of values.entries()) {
      for (const [across, text] of texts.entries()) {
        if (text === undefined) continue;
        const [row, analyte] = [rows[down], analytes[across]];
        if (!row || !analyte) return undefined;
        entries.push({ cell: this.cellOf(row, analyte), text, unit: columns?.[across]?.unit });
      }
    }
    if (entries.length === 0) return [];
    // A search could hide what was pasted.
    if (vessels) this.search = '';
    this.#enter(entries);
    return entries.map(({ cell }) => cell);
  }

  /** Puts in a cell what the user says was meant. */
  reread(draft: Draft, { value, qualifier, unit }: WrittenLevel): void {
    const text = (qualifier ?? '') + writeNumber(value, this.#decimalMark);
    this.#change(revised(this.drafts, [{ ...draft, text, unit }], []), true);
  }

  keep(drafts: readonly Draft[]): void {
    const kept = drafts.map((draft) => ({ ...draft, isKept: true }));
    this.#change(revised(this.drafts, kept, []), true);
  }

  drop(cells: Iterable<Address>): void {
    this.#change(revised(this.drafts, [], cells), true);
  }

  undo(): void {
    const step = this.#history.pop();
    if (step?.date === this.grid.date) unsavedCells().set(step.date, step.drafts);
    else this.#history = [];
    this.typing = false;
  }

  /** Saves the cells that are accepted, and leaves the others to be corrected. */
  async save(): Promise<Result<number>> {
    const [unsaved, { date }] = [unsavedCells(), this.grid];
    const { results, cleared, accepted } = this.verdict;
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
    return locale.language === 'fr' ? ',' : '.';
  }

  #positionOf(address: Address | undefined): Position {
    const row = this.rows.findIndex(({ vessel }) => vessel.code === address?.vessel);
    const column = this.columns.findIndex(({ id }) => id === address?.analyteId);
    return { row: Math.max(0, row), column: Math.max(0, column) };
  }

  #enter(entries: readonly Entry[], isNewStep = true): void {
    const [changed, restored]: [Draft[], Draft[]] = [[], []];
    for (const { cell, text, unit = cell.analyte.shownUnit } of entries) {
      const { vessel, analyteId, analyte, saved } = cell;
      const isAsSaved = unit === analyte.shownUnit && text === this.write(saved, analyte);
      (isAsSaved ? restored : changed).push({ vessel, analyteId, text, unit });
    }
    this.#change(revised(this.drafts, changed, restored), isNewStep);
  }

  #change(drafts: Drafts, isNewStep: boolean): void {
    const { date } = this.grid;
    if (isNewStep)
      this.#history = [...this.#history, { date, drafts: this.drafts }].slice(-UNDO_STEPS);
    unsavedCells().set(date, drafts);
    this.typing = false;
  }
}
