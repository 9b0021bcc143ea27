import { distinct } from '../../../domain/collections.ts';
import type { Failure } from '../../../domain/failures/failure.ts';
import { PASTE_LIMITS } from '../../../domain/import/limits.ts';
import type { CellMeaning } from '../../../main/import/recognise.ts';
import { call } from '../../client/index.ts';
import type { Address } from '../drafts.ts';
import type { Line } from '../lines.ts';
import type { Cell, Sheet } from '../sheet.svelte.ts';
import { readClipboard } from './clipboard.ts';
import {
  type Block,
  matchTable,
  type PasteAnswers,
  type PasteQuestion,
  type PasteRemarks,
} from './matching.ts';
import { namesIn, PastedTable } from './pasted-table.ts';

export type PasteNews =
  | PasteQuestion
  | { readonly kind: 'failed'; readonly failure: Failure }
  | { readonly kind: 'tooLarge'; readonly block: Block }
  | {
      readonly kind: 'laid';
      readonly block: Block;
      readonly cells: readonly Cell[];
      readonly remarks: PasteRemarks;
    };

interface Paste {
  readonly text: string;
  readonly table: PastedTable;
  readonly cursor: Address | undefined;
  readonly answers: PasteAnswers;
}

export const isOfEmptyVessel = ({ line }: Cell): boolean =>
  line.moments.every(({ volume }) => volume === 0);

/** Takes what is pasted into a sheet, asking first what it leaves open. */
export class Pasting {
  /** What the user must hear of the last paste. */
  news = $state.raw<PasteNews>();
  #paste: Paste | undefined;
  readonly #sheet: Sheet;
  readonly #toImporter: (text: string) => void;

  constructor(sheet: Sheet, toImporter: (text: string) => void) {
    this.#sheet = sheet;
    this.#toImporter = toImporter;
  }

  async take(text: string): Promise<void> {
    const { current: cursor, grid } = this.#sheet;
    this.news = undefined;
    const rows = readClipboard(text);
    const names = rows && namesIn(rows);
    if (!rows || !names || names.length > PASTE_LIMITS.names) {
      this.#toImporter(text);
      return;
    }
    let meanings: readonly CellMeaning[] = [];
    if (names.length > 0) {
      const answer = await call('import.recognise', names);
      if (this.#sheet.grid.date !== grid.date) return;
      if (!answer.ok) return void (this.news = { kind: 'failed', failure: answer.failure });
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
    if (!this.#paste || this.news?.kind !== 'laid') return;
    this.#sheet.drop(this.news.cells);
    this.news = undefined;
    this.#toImporter(this.#paste.text);
  }

  #lay(paste: Paste): void {
    this.#paste = paste;
    this.news = undefined;
    const match = matchTable(paste.table, this.#sheet.grid.analytes, paste.answers);
    if (match.kind !== 'block') {
      if (match.kind === 'forImporter') this.#toImporter(paste.text);
      else this.news = match;
      return;
    }
    const { block, remarks } = match;
    const lines = this.#linesFor(block, paste);
    if (!Array.isArray(lines)) return void (this.news = lines);
    const cells = this.#sheet.paste(block, lines, paste.cursor);
    if (!cells) this.news = { kind: 'tooLarge', block };
    else if (
      block.vessels ||
      block.columns ||
      cells.length === 0 ||
      remarks.titles.length > 0 ||
      cells.some(isOfEmptyVessel)
    ) {
      this.news = { kind: 'laid', block, cells, remarks };
    }
  }

  /** Rows with no codes that cross a vessel of several lines could be one a line, or one a vessel. */
  #linesFor({ vessels, values }: Block, paste: Paste): (Line | undefined)[] | PasteQuestion {
    if (vessels) return this.#sheet.linesOfVessels(vessels);
    const lines = this.#sheet.linesFrom(paste.cursor);
    const parted = lines.slice(0, values.length).find(({ after }) => after !== undefined);
    const { hasRowPerLine } = paste.answers;
    if (!parted || values.length === 1 || hasRowPerLine) return lines;
    if (hasRowPerLine === undefined) return { kind: 'rows', vessel: parted.vessel.code };
    return this.#sheet.linesOfVessels(distinct(lines.map(({ vessel }) => vessel.code)));
  }
}
