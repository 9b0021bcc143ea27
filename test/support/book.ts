import { join } from 'node:path';
import { BUILT_IN_ANALYTES } from '../../src/domain/book/analyses/built-in-analytes.ts';
import { resultSchema } from '../../src/domain/book/analyses/result.ts';
import { replayCellar } from '../../src/domain/book/cellar.ts';
import { operationSchema, vesselIdsOf } from '../../src/domain/book/ledger/operation.ts';
import { orderOfDay, positionOf } from '../../src/domain/book/ledger/position.ts';
import { vesselSchema } from '../../src/domain/book/ledger/vessel.ts';
import { DEFAULT_LABEL_RULES } from '../../src/domain/book/orders/label-rules.ts';
import { orderSchema } from '../../src/domain/book/orders/order.ts';
import { styleSchema } from '../../src/domain/book/orders/profile.ts';
import { settingsSchema } from '../../src/domain/book/settings.ts';
import { Refusal } from '../../src/domain/failures/failure.ts';
import { scratchFolder } from './hosts.ts';

/** The fictional demo cellar, with a record of every other kind added. */
export const FORMAT_1_BOOK = join(import.meta.dirname, '../fixtures/books/format-1.sqlite');

/** The same cellar, with a scenario, two sheets and what imports remember. */
export const FORMAT_5_BOOK = join(import.meta.dirname, '../fixtures/books/format-5.sqlite');

/** The same again, with a planned operation and a day of two samples. */
export const FORMAT_6_BOOK = join(import.meta.dirname, '../fixtures/books/format-6.sqlite');

/** And in today's format, with an origin's kind and country. */
export const LATEST_BOOK = join(import.meta.dirname, '../fixtures/books/format-7.sqlite');

export const L = 1000;
export const march = (day) => `2026-03-${String(day).padStart(2, '0')}`;

export const tank = (code, litres = 10_000, more = {}) =>
  vesselSchema.parse({ code, capacity: litres * L, ...more });

export const operation = (kind, day, vesselId, more = {}) =>
  operationSchema.parse({ kind, date: march(day), vesselId, ...more });

export const opening = (vesselId, litres, lot = {}) =>
  operation('opening', 1, vesselId, { volume: litres * L, lot });

/** `litresFrom` is by vessel id. */
export const transfer = (day, litresFrom, vesselId, more = {}) =>
  operation('transfer', day, vesselId, {
    draws: Object.entries(litresFrom).map(([id, litres]) => ({
      vesselId: Number(id),
      volume: Number(litres) * L,
    })),
    ...more,
  });

/** `after` is the operation that made the wine which was sampled, where the day had several. */
export const result = (vesselId, day, analyteId, value, qualifier = null, after) =>
  resultSchema.parse({ vesselId, date: march(day), analyteId, value, qualifier, after });

export const order = (more = {}) =>
  orderSchema.parse({ reference: 'W', volume: { desired: 1000 * L }, ...more });

const numbered = (drafts) => drafts.map((draft, index) => ({ ...draft, id: index + 1 }));

/** As the book places operations that are entered one after another. */
function positionsOf(operations) {
  const days = Map.groupBy(operations, (one) => positionOf(one, new Map()).day);
  return new Map(
    [...days].flatMap(([day, own]) => {
      const items = new Map(own.map((one) => [one.id, { ...one, vesselIds: vesselIdsOf(one) }]));
      const enter = (ids, one) =>
        orderOfDay(
          ids.map((id) => items.get(id)),
          one,
        );
      return own.reduce(enter, []).map((id, index) => [id, { day, rank: index + 1 }]);
    }),
  );
}

/** A replayed cellar with no database. Records are numbered from 1; the tanks are T1 to T4. */
export function cellarOf({
  vessels = ['T1', 'T2', 'T3', 'T4'].map((code) => tank(code)),
  operations = [],
  orders = [],
  styles = [],
  settings = {},
  ...others
} = {}) {
  return replayCellar({
    settings: settingsSchema.parse(settings),
    labelRules: DEFAULT_LABEL_RULES,
    vessels: numbered(vessels),
    operations: numbered(operations),
    orders: numbered(orders),
    styles: numbered(styles.map((style) => styleSchema.parse(style))),
    analytes: BUILT_IN_ANALYTES,
    positions: positionsOf(numbered(operations)),
    results: [],
    varieties: [],
    origins: [],
    reservations: [],
    ...others,
  });
}

export const holding = (cellar, code) => cellar.holdings.find(({ vessel }) => vessel.code === code);

/** The failure that `work` is refused with, or `undefined` if it is not. */
export function failureOf(work) {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.failure;
    throw error;
  }
}

/** A path for a book, in a folder that lasts as long as the test. */
export const scratchBookPath = () => join(scratchFolder(), 'cellar.sqlite');

const hill = {
  name: 'Hill',
  colour: 'red',
  price: 0,
  composition: [
    { variety: 'Merlot', vintage: 2025, origin: 'Hill', share: 1 / 3 },
    { vintage: 2024, share: 0.5 },
  ],
};

/** A history of three vessels and one order, with each kind of operation in it. */
export const EVERY_KIND = [
  opening(1, 900, hill),
  operation('receipt', 2, 2, { volume: 500 * L, lot: hill, time: '08:05', note: 'Late' }),
  transfer(3, { 1: 100, 2: 50 }, 3, { lotName: 'Blend', colour: 'rose', orderId: 1 }),
  operation('transfer', 4, 3, { draws: [{ vesselId: 1, volume: L, loss: 5 }] }),
  operation('loss', 5, 1, { volume: L }),
  operation('gauge', 6, 2, { volume: 0 }),
  operation('dispatch', 7, 1, { volume: L, orderId: 1 }),
  operation('bottling', 8, 1, { volume: L }),
  operation('relabel', 9, 1, { lot: hill }),
];
