import { distinct } from '../../domain/collections.ts';
import type { Failure } from '../../domain/failures/failure.ts';
import { PASTE_LIMITS } from '../../domain/import/limits.ts';
import { readClipboard } from '../../domain/import/pasted/clipboard.ts';
import {
  matchTable,
  type PasteAnswers,
  type PastedBlock,
  type PasteQuestion,
  type PasteRemarks,
} from '../../domain/import/pasted/matching.ts';
import { namesIn, PastedTable, type CellMeaning } from '../../domain/import/pasted/pasted-table.ts';
import type { CellAddress } from '../../domain/import/typed/cell-drafts.ts';
import { vesselLineOf, type GridLine } from '../../domain/import/typed/grid-lines.ts';
import { call } from '../client/index.ts';
import type { CellEdit, GridCell, GridEditor } from './editor.svelte.ts';

export type PasteOutcome =
  | PasteQuestion
  | { readonly kind: 'failed'; readonly failure: Failure }
  | { readonly kind: 'tooLarge'; readonly block: PastedBlock }
  | {
      readonly kind: 'laid';
      readonly block: PastedBlock;
      readonly cells: readonly GridCell[];
      readonly remarks: PasteRemarks;
    };

interface Paste {
  readonly text: string;
  readonly table: PastedTable;
  readonly cursor: CellAddress | undefined;
  readonly answers: PasteAnswers;
}

export const isOfEmptyVessel = ({ line }: GridCell): boolean =>
  line.moments.every(({ volume }) => volume === 0);

/** Takes what is pasted into a editor, asking first what it leaves open. */
export class Pasting {
  /** What the user must hear of the last paste. */
  outcome = $state.raw<PasteOutcome>();
  #paste: Paste | undefined;
  readonly #editor: GridEditor;
  readonly #toImporter: (text: string) => void;

  constructor(editor: GridEditor, toImporter: (text: string) => void) {
    this.#editor = editor;
    this.#toImporter = toImporter;
  }

  async take(text: string): Promise<void> {
    const { current: cursor, grid } = this.#editor;
    this.outcome = undefined;
    const rows = readClipboard(text);
    const names = rows && namesIn(rows);
    if (!rows || !names || names.length > PASTE_LIMITS.names) {
      this.#toImporter(text);
      return;
    }
    let meanings: readonly CellMeaning[] = [];
    if (names.length > 0) {
      const answer = await call('import.recognise', names);
      if (this.#editor.grid.date !== grid.date) return;
      if (!answer.ok) return void (this.outcome = { kind: 'failed', failure: answer.failure });
      meanings = answer.value;
    }
    const codes = grid.rows.map(({ vessel }) => vessel.code);
    const table = new PastedTable(rows, names, meanings, codes);
    this.#lay({ text, table, cursor, answers: {} });
  }

  answer({ units = [], ...others }: PasteAnswers): void {
    if (!this.#paste) return;
    const earlier = this.#paste.answers;
    const answers = { ...earlier, ...others, units: [...(earlier.units ?? []), ...units] };
    this.#lay({ ...this.#paste, answers });
  }

  /** There, columns and samples can be matched by hand. What the grid took is taken back. */
  openInImporter(): void {
    if (!this.#paste || this.outcome?.kind !== 'laid') return;
    this.#editor.drop(this.outcome.cells);
    this.outcome = undefined;
    this.#toImporter(this.#paste.text);
  }

  #lay(paste: Paste): void {
    this.#paste = paste;
    this.outcome = undefined;
    const match = matchTable(paste.table, this.#editor.grid.analytes, paste.answers);
    if (match.kind !== 'block') {
      if (match.kind === 'forImporter') this.#toImporter(paste.text);
      else this.outcome = match;
      return;
    }
    const { block, remarks } = match;
    const lines = this.#linesFor(block, paste);
    if (!Array.isArray(lines)) return void (this.outcome = lines);
    const cells = this.#fill(block, lines, paste.cursor);
    if (!cells) return void (this.outcome = { kind: 'tooLarge', block });
    // Bare values that land under the cursor need no word.
    const isPlain = !block.vessels && !block.columns && remarks.titles.length === 0;
    if (!isPlain || cells.length === 0 || cells.some(isOfEmptyVessel)) {
      this.outcome = { kind: 'laid', block, cells, remarks };
    }
  }

  /** Rows with no codes that cross a vessel of several lines could be one a line, or one a vessel. */
  #linesFor(
    { vessels, values }: PastedBlock,
    paste: Paste,
  ): (GridLine | undefined)[] | PasteQuestion {
    if (vessels) return this.#linesOfVessels(vessels);
    const lines = this.#editor.lines.slice(this.#editor.cursorOn(paste.cursor).row);
    const parted = lines.slice(0, values.length).find(({ after }) => after !== undefined);
    const { hasRowPerLine } = paste.answers;
    if (!parted || values.length === 1 || hasRowPerLine) return lines;
    if (hasRowPerLine === undefined) return { kind: 'rows', vessel: parted.vessel.code };
    return this.#linesOfVessels(distinct(lines.map(({ vessel }) => vessel.code)));
  }

  /** The line of each code, for results that do not say which of its wines they are of. */
  #linesOfVessels(codes: readonly string[]): (GridLine | undefined)[] {
    const rowsOf = Map.groupBy(this.#editor.grid.rows, (row) => row.vessel.code);
    return codes.map((code) => rowsOf.get(code)?.flatMap(vesselLineOf)[0]);
  }

  /** Gives the cells that a block fills on these lines, or nothing if it would run past them. */
  #fill(
    { values, vessels, columns }: PastedBlock,
    lines: readonly (GridLine | undefined)[],
    cursor: CellAddress | undefined,
  ): GridCell[] | undefined {
    const editor = this.#editor;
    const analytes =
      columns?.map(({ analyteId }) => editor.grid.analytes.find(({ id }) => id === analyteId)) ??
      editor.columns.slice(editor.cursorOn(cursor).column);
    const edits: CellEdit[] = [];
    for (const [down, texts] of values.entries()) {
      for (const [across, text] of texts.entries()) {
        if (text === undefined) continue;
        const [line, analyte] = [lines[down], analytes[across]];
        if (!line || !analyte) return undefined;
        edits.push({ cell: editor.cellOf(line, analyte), text, unit: columns?.[across]?.unit });
      }
    }
    if (edits.length === 0) return [];
    // A search could hide what was pasted.
    if (vessels) editor.search = '';
    editor.enter(edits);
    return edits.map(({ cell }) => cell);
  }
}
