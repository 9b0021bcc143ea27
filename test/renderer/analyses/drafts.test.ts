import { describe, expect, it } from 'vitest';
import { analysesGridOf } from '../../../src/domain/book/views/analyses-grid.ts';
import {
  checkDrafts,
  forAnotherDay,
  indexed,
} from '../../../src/domain/import/typed/cell-drafts.ts';
import { linesOf } from '../../../src/domain/import/typed/grid-lines.ts';
import { columnsOf, inSight, rowsOf } from '../../../src/renderer/analyses/layout.ts';
import { wineNames } from '../../../src/renderer/analyses/sampled-wines.ts';
import { cellarOf, march, opening, result, transfer } from '../../support/book.ts';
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
  const { results, cleared, accepted, refused } = checkDrafts(indexed(drafts), smallGrid());
  expect(results).toEqual([]);
  expect(cleared).toEqual([{ vesselId: 1, analyteId: 'sugar', date: TODAY, after: null }]);
  expect(accepted).toEqual(drafts.slice(0, 2));
  expect([...refused.values()].map(({ fault }) => fault.kind)).toEqual(['notNumber', 'gone']);
});

it('reads a number in the unit that its column had when it was typed', () => {
  const { results } = checkDrafts(indexed([sugar('T2', '<0.4', 'g/100 mL')]), smallGrid());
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

describe('a vessel that held several wines', () => {
  /** On the 5th T2 is blended into T1 in two pumpings, then refilled from T3. */
  function busyGrid(results = []) {
    const operations = [
      ...[1, 2, 3, 4].map((id) => opening(id, 3000)),
      transfer(5, { 2: 3000 }, 1, { lotName: 'Blend' }),
      transfer(5, { 4: 500 }, 1, { lotName: 'Blend' }),
      transfer(5, { 3: 1000 }, 2),
      transfer(5, { 3: 100 }, 2),
      transfer(5, { 3: 100 }, 2),
    ];
    return analysesGridOf(cellarOf({ operations, results }), march(9), march(5));
  }

  it('has them named as a winemaker would, no two alike', () => {
    const [blended, refilled] = busyGrid().rows.map(({ moments }) => wineNames(moments, 'en'));
    expect(blended).toEqual(['before the blend from T2 and T4', 'after the blend from T2 and T4']);
    expect(refilled).toEqual([
      'before the filling from T3',
      'after the filling from T3',
      'after the blend from T3 (1)',
      'after the blend from T3 (2)',
    ]);
  });

  it('saves only the results that name one of them', () => {
    const drafts = [undefined, null, 6, 99].map((after) => ({ ...sugar('T1', '2'), after }));
    const { results, refused } = checkDrafts(indexed([...drafts, sugar('T3', '2')]), busyGrid());
    expect(results.map(({ vesselId, after }) => [vesselId, after])).toEqual([
      [1, null],
      [1, 6],
      [3, null],
    ]);
    expect([...refused.values()].map(({ fault }) => fault.kind)).toEqual(['whichWine', 'gone']);
  });

  it('has one line until it has a sample, then one for each, and one for what is undecided', () => {
    const aftersOf = ({ rows }, ...undecided) =>
      linesOf(rows[0], { parted: () => false, undecided: new Set(undecided) }).map(
        ({ after }) => after,
      );
    const sampled = busyGrid([{ ...result(1, 5, 'sugar', 2), after: null }]);
    expect(aftersOf(busyGrid(), 'T1')).toEqual([undefined]);
    expect(aftersOf(sampled)).toEqual([null, 6]);
    expect(aftersOf(sampled, 'T1')).toEqual([null, 6, undefined]);
  });

  it('loses neither sample when its cells move to another day', () => {
    const drafts = [null, 6].map((after) => ({ ...sugar('T1', `2.${after ?? 0}`), after }));
    expect([...forAnotherDay(indexed(drafts)).values()]).toMatchObject([
      { text: '2.0', after: undefined },
      { text: '2.6', after: 6 },
    ]);
  });
});

it('draws what is in sight, and a little on each side', () => {
  const items = Array.from({ length: 100 }, (_, index) => index);
  const drawn = (scrolled) =>
    inSight(items, { scrolled, room: 60, size: 30 }).map(({ index }) => index);
  expect(drawn(0)).toEqual([0, 1, 2, 3]);
  expect(drawn(315)).toEqual([8, 9, 10, 11, 12, 13, 14]);
  expect(drawn(2940)).toEqual([96, 97, 98, 99]);
});
