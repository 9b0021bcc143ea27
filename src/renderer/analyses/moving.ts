import { lookUp } from '../../domain/collections.ts';
import { type Draft, keyOf } from './drafts.ts';
import { addressOf, type Line } from './lines.ts';
import type { Entry, Sheet } from './sheet.svelte.ts';

/** A line's results, saved or typed, as they would be typed anew. */
export function sampleOn(sheet: Sheet, line: Line): Draft[] {
  return sheet.columns.flatMap((analyte) => {
    const address = { ...addressOf(line), analyteId: analyte.id };
    const text = sheet.write(lookUp(line.wine.ofTheDay, analyte.id), analyte);
    const saved = { ...address, text, unit: analyte.shownUnit, isKept: true };
    const draft = sheet.drafts.get(keyOf(address)) ?? saved;
    return draft.text.trim() === '' ? [] : draft;
  });
}

/** Whether a sample would overwrite results on another line, so that the two must be swapped. */
export function clashes(sheet: Sheet, from: Line, to: Line): boolean {
  const taken = new Set(sampleOn(sheet, to).map(({ analyteId }) => analyteId));
  return sampleOn(sheet, from).some(({ analyteId }) => taken.has(analyteId));
}

/** For a sample that was put on the wrong wine. Like any typing, it waits to be saved. */
export function moveSample(sheet: Sheet, from: Line, to: Line): void {
  const moved = sampleOn(sheet, from);
  const displaced = clashes(sheet, from, to) ? sampleOn(sheet, to) : [];
  const exchange = (line: Line, arriving: Draft[], leaving: Draft[]): Entry[] =>
    sheet.columns.flatMap((analyte) => {
      const isOfColumn = ({ analyteId }: Draft): boolean => analyteId === analyte.id;
      const cell = sheet.cellOf(line, analyte);
      const draft = arriving.find(isOfColumn);
      if (draft) return { ...draft, cell };
      return leaving.some(isOfColumn) ? { cell, text: '' } : [];
    });
  sheet.enter([...exchange(from, displaced, moved), ...exchange(to, moved, displaced)]);
}
