import { lookUp } from '../../domain/collections.ts';
import { keyOf, type CellDraft } from '../../domain/import/typed/cell-drafts.ts';
import { addressOf, type GridLine } from '../../domain/import/typed/grid-lines.ts';
import type { CellEdit, GridEditor } from './editor.svelte.ts';

/** A line's results, saved or typed, as they would be typed anew. */
export function sampleOn(editor: GridEditor, line: GridLine): CellDraft[] {
  return editor.columns.flatMap((analyte) => {
    const address = { ...addressOf(line), analyteId: analyte.id };
    const text = editor.write(lookUp(line.wine.ofTheDay, analyte.id), analyte);
    const saved = { ...address, text, unit: analyte.shownUnit, isKept: true };
    const draft = editor.drafts.get(keyOf(address)) ?? saved;
    return draft.text.trim() === '' ? [] : draft;
  });
}

/** Whether a sample would overwrite results on another line, so that the two must be swapped. */
export function clashes(editor: GridEditor, from: GridLine, to: GridLine): boolean {
  const taken = new Set(sampleOn(editor, to).map(({ analyteId }) => analyteId));
  return sampleOn(editor, from).some(({ analyteId }) => taken.has(analyteId));
}

/** For a sample that was put on the wrong wine. Like any typing, it waits to be saved. */
export function moveSample(editor: GridEditor, from: GridLine, to: GridLine): void {
  const moved = sampleOn(editor, from);
  const displaced = clashes(editor, from, to) ? sampleOn(editor, to) : [];
  const exchange = (line: GridLine, arriving: CellDraft[], leaving: CellDraft[]): CellEdit[] =>
    editor.columns.flatMap((analyte) => {
      const isOfColumn = ({ analyteId }: CellDraft): boolean => analyteId === analyte.id;
      const cell = editor.cellOf(line, analyte);
      const draft = arriving.find(isOfColumn);
      if (draft) return { ...draft, cell };
      return leaving.some(isOfColumn) ? { cell, text: '' } : [];
    });
  editor.enter([...exchange(from, displaced, moved), ...exchange(to, moved, displaced)]);
}
