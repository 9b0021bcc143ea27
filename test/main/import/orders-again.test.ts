import { describe, expect, it } from 'vitest';
import { describeEffect, describeReason } from '../../../src/domain/import/consequences.ts';
import { applyImport } from '../../../src/main/import/importer.ts';
import { setOrderStatus } from '../../../src/main/store/records/orders.ts';
import { importing, reasonsOf, requestOf } from '../../support/importing.ts';
import { issuedSheet } from '../../support/issued-sheet.ts';

const changesOf = ({ changes }, language = 'en') =>
  changes.items.map(({ effect }) => describeEffect(effect, language).replace(/\s/g, ' '));

describe('the status', () => {
  const file = (status, litres = 500) => `Order,Status,Volume (L)\nK7,${status},${litres}`;
  function withOrder(status) {
    const session = importing();
    session.apply('orders', file('confirmed'));
    session.book.change((db) => setOrderStatus(db, 1, status));
    return session;
  }

  it.each([
    ['dispatched', 'confirmed', 'dispatched'],
    ['dispatched', 'ready', 'dispatched'],
    ['dispatched', 'cancelled', 'dispatched'],
    ['blended', 'en cours', 'blended'],
    ['cancelled', 'open', 'cancelled'],
    ['cancelled', 'shipped', 'cancelled'],
    ['open', 'annulée', 'cancelled'],
    ['blended', 'delivered', 'dispatched'],
  ])('of an order that is %s, given "%s", is %s', (before, said, after) => {
    const { apply, book } = withOrder(before);
    const { notes } = apply('orders', file(said));
    expect(book.cellar().orders[0].status).toBe(after);
    expect(reasonsOf(notes)).toEqual(before === after ? ['2 statusKept'] : []);
  });

  it('keeps the terms of a dispatched order, and says what the file would have changed', () => {
    const { apply, book } = withOrder('dispatched');
    const { skipped } = apply('orders', file('', 600));
    expect(describeReason(skipped.items[0].reason, 'en')).toMatch(/Volume 500\sL → 600\sL$/);
    expect(book.cellar().orders[0].volume.desired).toBe(500_000);
  });

  it('tells of a change to an order that is blended, or on a sheet', () => {
    const { notes } = withOrder('blended').apply('orders', file('', 600));
    expect(reasonsOf(notes)).toEqual(['2 orderBlended']);

    const book = issuedSheet().books.own();
    const again = (litres) =>
      applyImport(book, requestOf('orders', `Order,Status,Volume (L)\nA,open,${litres}`));
    expect(again(5000)).toMatchObject({ changes: { total: 0 }, notes: { total: 0 } });
    expect(reasonsOf(again(5200).notes)).toEqual(['2 orderOnSheet']);
  });
});

describe('a changed profile', () => {
  function after(...files) {
    const { apply, book } = importing();
    const outcomes = files.map(([headings, cells]) =>
      apply('orders', `Order;Volume (L);${headings}\nK7;500;${cells}`),
    );
    return { ...book.cellar().orders[0], outcome: outcomes.at(-1) };
  }
  const THREE = 'Alcohol min;Alcohol target;Alcohol max';

  it.each([
    [
      ['Alcohol', '12.5'],
      ['Alcohol', '13-14'],
      [13, null, 14],
    ],
    [
      ['Alcohol', '12 ± 0.5'],
      ['Alcohol', '>11'],
      [11, null, null],
    ],
    [
      ['Alcohol', '12-13'],
      ['Alcohol', '13.5'],
      [null, 13.5, null],
    ],
    [
      [THREE, '12;12.5;14'],
      ['Alcohol min', '13'],
      [13, null, 14],
    ],
    [
      [THREE, '12;12.5;13'],
      ['Alcohol min', '13.5'],
      [13.5, null, null],
    ],
    [
      [THREE, '12;12.5;13'],
      [THREE, '12.2;;'],
      [12.2, null, null],
    ],
    [
      [THREE, '12;12.5;13'],
      ['Alcohol', '12.8'],
      [12, 12.8, 13],
    ],
    [
      [THREE, '12;12.5;13'],
      [THREE, '12;;any'],
      [12, 12.5, null],
    ],
  ])('from %j to %j asks %j', (first, second, [min, desired, max]) => {
    expect(after(first, second).profile.specs).toMatchObject([{ min, desired, max }]);
  });

  it('is shown with its old and new values, in each language', () => {
    const { outcome } = after(
      ['Alcohol;Due', '12.5;2027-02-01'],
      ['Alcohol;Due', '>13;2027-02-15'],
    );
    expect(changesOf(outcome)).toEqual([
      'Due date 1 Feb 2027 → 15 Feb 2027; Alcohol target 12.5 % vol → not set; Alcohol min not set → 13 % vol',
    ]);
    expect(changesOf(outcome, 'fr')[0]).toContain('cible 12,5 % vol → non fixé');
  });

  it('says that a blank keeps a limit, and that a target is outside its own limits', () => {
    expect(reasonsOf(after([THREE, '12;;13'], [THREE, ';;']).outcome.notes)).toEqual([
      '2 blankKept',
    ]);
    expect(reasonsOf(after([THREE, '13;12.5;']).outcome.notes)).toContain('2 targetOutside');
  });

  it('holds for volumes and hue', () => {
    const { apply, book } = importing();
    apply('orders', 'Order,Volume (hL),Hue max\nK7,40-50,0.6');
    apply('orders', 'Order,Volume (hL),Hue min\nK7,60,0.7');
    const [{ volume, profile }] = book.cellar().orders;
    expect(volume).toEqual({ min: null, desired: 6e6, max: null });
    expect(profile.hue).toEqual({ min: 0.7, max: null });
  });

  it.each([
    [['Variety', 'Merlot 90%'], ['Variety', 'Syrah 90%'], [['Syrah', 0.9, null]]],
    [['Variety;Shares max', 'Merlot;Syrah 10%'], ['Variety', 'Syrah'], []],
    [['Shares min', 'Merlot 60%'], ['Shares min', 'Syrah 70%'], [['Syrah', 0.7, null]]],
    [['Shares max', 'Syrah 10%'], ['Shares min', 'Syrah 30%'], [['Syrah', 0.3, null]]],
    [['Shares max', 'Syrah 10%'], ['Shares max', 'any'], []],
  ])('holds for shares, from %j to %j', (first, second, limits) => {
    const { shares } = after(first, second).profile;
    expect(shares.map(({ variety, min, max }) => [variety, min, max])).toEqual(limits);
  });
});
