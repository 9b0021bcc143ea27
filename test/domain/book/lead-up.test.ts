import { expect, it } from 'vitest';
import { volumesBefore } from '../../../src/domain/book/views/lead-up.ts';
import { cellarOf, L, march, opening, operation, transfer } from '../../support/book.ts';

const cellar = cellarOf({
  operations: [
    opening(1, 1000),
    transfer(5, { 1: 300 }, 2),
    operation('loss', 6, 1, { volume: 50 * L }),
    operation('gauge', 8, 1, { volume: 600 * L }),
  ],
});
const before = (day, more = {}) =>
  volumesBefore(cellar, { kind: 'loss', date: march(day), time: null, ...more });

it('puts a new operation after those of its day, unless the user puts it before one', () => {
  expect(before(5)).toEqual({ 1: 700 * L, 2: 300 * L });
  expect(before(5, { time: '10:00' })).toEqual({ 1: 700 * L, 2: 300 * L });
  expect(before(5, { before: 2 })).toEqual({ 1: 1000 * L });
});

it('leaves out the operation being corrected, even when it moves later', () => {
  expect(before(7, { id: 2 })).toEqual({ 1: 950 * L });
  expect(before(9, { id: 2 })).toEqual({ 1: 600 * L });
});

it('puts opening stock before everything else', () => {
  expect(before(20, { kind: 'opening', id: 1 })).toEqual({});
});
