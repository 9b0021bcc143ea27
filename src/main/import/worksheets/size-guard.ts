import { sumOf } from '../../../domain/collections.ts';
import type { ImportPlace } from '../../../domain/failures/import-place.ts';
import { IMPORT_LIMITS, type ImportMeasure } from '../../../domain/import/limits.ts';
import { refusal, type FileCell, type FileRow } from './worksheet.ts';

/** Counts what one reading of a file takes, and refuses the file as soon as it passes a limit. */
export class SizeGuard {
  readonly #file: string;
  readonly #totals = new Map<ImportMeasure, number>();

  constructor(file: string) {
    this.#file = file;
  }

  /** For work that will be done again, and must not count twice. */
  forTrial(): SizeGuard {
    return new SizeGuard(this.#file);
  }

  /** For a limit on each thing, such as the length of a cell. */
  check(what: ImportMeasure, amount: number, place?: ImportPlace): void {
    const limit = IMPORT_LIMITS[what];
    if (amount > limit) {
      throw refusal(this.#file, { code: 'pastLimit', params: { what, limit } }, place);
    }
  }

  /** For a limit on a total. */
  count(what: ImportMeasure, amount: number, place?: ImportPlace): void {
    const total = (this.#totals.get(what) ?? 0) + amount;
    this.#totals.set(what, total);
    this.check(what, total, place);
  }

  /** A cell that a merge or a ditto repeats is read once more. */
  copy(cell: FileCell): FileCell {
    this.count('fileCharacters', cell.text.length);
    return cell;
  }

  countRow({ line, cells }: FileRow, sheet?: string): void {
    const place = { sheet, line };
    const characters = sumOf(cells, ({ text }) => text.length);
    this.check('columns', cells.length, place);
    for (const { text } of cells) this.check('characters', text.length, place);
    this.check('rowCharacters', characters, place);
    this.count('rows', 1, place);
    this.count('cells', cells.length, place);
    this.count('fileCharacters', characters, place);
  }
}
