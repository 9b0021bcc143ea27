import { expect, it } from 'vitest';
import {
  formOf,
  newForm,
  newPart,
  operationOf,
  readTime,
  unknownShare,
  volumeAfter,
} from '../../src/renderer/cellar/operations/form.ts';
import { cellarOf, EVERY_KIND, L, march, opening } from '../support/book.ts';

it.each(EVERY_KIND)('saves an untouched $kind unchanged', (draft) => {
  expect(operationOf(formOf(draft))).toEqual(draft);
});

it('foresees the level that the ledger then finds', () => {
  const { entries } = cellarOf({ operations: EVERY_KIND });
  const own = entries.map(({ movements }) => movements.at(-1));
  const foreseen = entries.map((entry, index) =>
    volumeAfter(formOf(entry.operation), own[index].before),
  );
  expect(foreseen).toEqual(own.map(({ after }) => after));
});

it('leaves the composition unknown when its line is not filled in', () => {
  const form = { ...newForm({ kind: 'opening', vesselId: 1 }, march(1), 0), volume: 900 * L };
  expect(operationOf(form)).toEqual(opening(1, 900));
});

it('offers the rest to a new part, and forgives only rounding', () => {
  const part = (share) => ({ variety: 'Merlot', vintage: 2025, origin: 'Hill', share });
  expect(newPart([part(0.7)])).toEqual({ ...part(0.3), variety: '' });
  expect(unknownShare([part(0.666667), part(0.333334)])).toBe(0);
  expect(unknownShare([part(0.7), part(0.31)])).toBe(-0.01);
});

it.each([
  ['9:30', '09:30'],
  ['14 h 30', '14:30'],
  ['9h', '09:00'],
  ['0930', '09:30'],
  ['24:00', null],
  ['9:5', null],
  ['2 pm', null],
  ['', null],
])('reads the time %j', (typed, time) => {
  expect(readTime(typed)).toBe(time);
});
