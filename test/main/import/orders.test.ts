import { expect, it } from 'vitest';
import { importing, input, lines } from '../../support/importing.ts';

function orderIn(...rows) {
  const { apply, book } = importing();
  apply('orders', lines(...rows));
  return book.cellar().orders[0];
}

const spec = (analyteId, levels) => ({
  analyteId,
  min: null,
  max: null,
  desired: null,
  weight: 1,
  ...levels,
});

it('reads claims, limits and a desired profile', () => {
  expect(orderIn(input('cellar-orders.csv').toString())).toMatchObject({
    reference: '2026-114',
    customer: 'Export Nord',
    dueDate: '2027-01-15',
    volume: { min: 12e6, desired: 13e6, max: 14e6 },
    maxPrice: 1.5,
    claims: { varieties: ['Sauvignon'], vintage: 2025 },
    profile: {
      specs: [
        spec('alcohol', { min: 12, max: 13 }),
        spec('3MH', { desired: 1700 }),
        spec('isoamyl-acetate', { desired: 2000 }),
      ],
    },
  });
});

it('reads the same limits under other headings', () => {
  const order = orderIn(
    'PO #,Buyer,Ship by,Target volume (L),Min. volume,max_volume_l,Max cost per litre,Alcohol (min),MaxAlcohol,Total SO2 (mg/L) max,Oak target (pts)',
    'A1,Shop,1/15/2027,5000,4500,5500,2.5,12,13,120,3',
  );
  expect(order).toMatchObject({
    dueDate: '2027-01-15',
    volume: { min: 4.5e6, desired: 5e6, max: 5.5e6 },
    maxPrice: 2.5,
  });
  expect(order.profile.specs).toEqual([
    spec('alcohol', { min: 12, max: 13 }),
    spec('total-so2', { max: 120 }),
    spec('Oak', { desired: 3 }),
  ]);
});

it('reads ranges, bounds and shares in a cell', () => {
  const order = orderIn(
    'Order;Volume (hL);Variety;Alcohol;Sugar;pH',
    'A1;40-50;Merlot 90%;12,5 à 13 %;<2;3,4',
  );
  expect(order.volume).toEqual({ min: 4e6, desired: null, max: 5e6 });
  expect(order.profile.specs).toEqual([
    spec('alcohol', { min: 12.5, max: 13 }),
    spec('sugar', { max: 2 }),
    spec('ph', { desired: 3.4 }),
  ]);
  expect(order.profile.shares).toMatchObject([{ variety: 'Merlot', min: 0.9 }]);
});

it('reads margins, and bounds in words', () => {
  const order = orderIn(
    'Order,Volume (L),Alcohol,Sugar,Total SO2',
    'A1,5000 ± 5%,13 +/- 0.5%,max 4,20 mini',
  );
  expect(order.volume).toEqual({ min: 4.75e6, desired: 5e6, max: 5.25e6 });
  expect(order.profile.specs).toEqual([
    spec('alcohol', { min: 12.5, desired: 13, max: 13.5 }),
    spec('sugar', { max: 4 }),
    spec('total-so2', { min: 20 }),
  ]);
});

it.each([
  ['Origin', 'AOP Bordeaux', true],
  ['AVA', 'Lodi', true],
  ['AOP/IGP', 'Gascogne', false],
])('tells from %s and %s whether the origin is protected', (heading, origin, appellation) => {
  expect(orderIn(`Order,Volume (L),${heading}`, `A1,500,${origin}`).claims).toMatchObject({
    origin,
    appellation,
  });
});

it('changes only what a later file states', () => {
  const { apply, book } = importing();
  apply('orders', input('cellar-orders.csv'));
  const expected = structuredClone(book.cellar().orders);
  expected[0].profile.specs[0].max = 13.5;
  apply('orders', lines('Order,Customer,Alcohol max', '2026-114,,13.5'));
  expect(book.cellar().orders).toEqual(expected);
});

it.each([
  [
    'Order,Volume (L),Alcohol min,Alcohol max\nA1,500,13,12',
    'line 2, column “Alcohol max”: the minimum',
  ],
  ['Order,Volume (L),Volume max (L)\nA1,500,400', 'not in that order'],
  ['Order,Customer,Volume (L)\nA1,Shop,', '“Volume” is needed'],
  ['Order,Qty,UOM\nA1,500,cases', 'the unit “cases” does not fit'],
  ['Order,Volume (L),TA max\nA1,500,6', '--unit "TA max=g/L tartaric"'],
  ['Order,Volume (L)\nA1,500\nA1,600', 'already on line 2'],
])('refuses %j', (text, message) => {
  expect(importing().refusal('orders', text)).toContain(message);
});
