import { expect, it } from 'vitest';
import { analysesGridOf } from '../../../src/domain/book/views/analyses-grid.ts';
import { indexed, judge } from '../../../src/renderer/analyses/drafts.ts';
import { columnsOf, inSight, rowsOf } from '../../../src/renderer/analyses/layout.ts';
import { importing, lines, TODAY } from '../../support/importing.ts';

function smallGrid() {
  const { apply, book } = importing();
  apply(
    'stock',
    lines('Tank,Capacity,Volume,Lot', 'T1,5000,4000,Rosé', 'T2,5000,4000,Red', 'T3,5000,0,'),
  );
  apply('analyses', lines('Tank,Date,Sugar (g/L)', `T1,${TODAY},2.5`, 'T2,2026-11-02,1.5'));
  return analysesGridOf(book.cellar(), TODAY);
}

const sugar = (vessel, text, unit = 'g/L') => ({ vessel, analyteId: 'sugar', text, unit });

it('clears only a result of the day, and keeps what it refuses', () => {
  const drafts = [sugar('T1', ''), sugar('T2', ' '), sugar('T3', 'sweet'), sugar('T9', '3')];
  const { results, cleared, accepted, refused } = judge(indexed(drafts), smallGrid());
  expect(results).toEqual([]);
  expect(cleared).toEqual([{ vesselId: 1, analyteId: 'sugar', date: TODAY }]);
  expect(accepted).toEqual(drafts.slice(0, 2));
  expect([...refused.values()].map(({ fault }) => fault.kind)).toEqual(['notNumber', 'gone']);
});

it('reads a number in the unit that its column had when it was typed', () => {
  const { results } = judge(indexed([sugar('T2', '<0.4', 'g/100 mL')]), smallGrid());
  expect(results).toMatchObject([{ value: 4, qualifier: '<' }]);
});

it('filters and sorts rows, and keeps columns in the book’s order', () => {
  const grid = smallGrid();
  const order = { analyteId: null, direction: 'ascending' };
  const codes = (choice) =>
    rowsOf(grid, { search: '', showEmpty: false, kept: new Set(), order, ...choice }, 'en').map(
      ({ vessel }) => vessel.code,
    );
  expect(codes({})).toEqual(['T1', 'T2']);
  expect(codes({ search: 'rose' })).toEqual(['T1']);
  expect(codes({ kept: new Set(['T3']), order: { ...order, analyteId: 'sugar' } })).toEqual([
    'T2',
    'T1',
    'T3',
  ]);
  expect(columnsOf(grid, ['ph']).map(({ id }) => id)).toEqual(['ph', 'sugar']);
});

it('draws what is in sight, and a little on each side', () => {
  const items = Array.from({ length: 100 }, (_, index) => index);
  const drawn = (scrolled) =>
    inSight(items, { scrolled, room: 60, size: 30 }).map(({ index }) => index);
  expect(drawn(0)).toEqual([0, 1, 2, 3]);
  expect(drawn(315)).toEqual([8, 9, 10, 11, 12, 13, 14]);
  expect(drawn(2940)).toEqual([96, 97, 98, 99]);
});
