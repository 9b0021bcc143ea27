import { expect, it } from 'vitest';
import { KIND_MEANINGS, OPERATION_KINDS } from '../../../src/domain/book/ledger/operation-kinds.ts';
import { hasField } from '../../../src/domain/book/ledger/operation.ts';
import { vesselSchema } from '../../../src/domain/book/ledger/vessel.ts';
import { orderSchema } from '../../../src/domain/book/orders/order.ts';
import { registerOf } from '../../../src/domain/tracing/register.ts';
import { Book } from '../../../src/main/store/book.ts';
import { addOperation } from '../../../src/main/store/ledger/operations.ts';
import { saveOrder } from '../../../src/main/store/records/orders.ts';
import { saveVessel } from '../../../src/main/store/records/vessels.ts';
import { EVERY_KIND, L, march } from '../../support/book.ts';

function cellarWithEveryKind() {
  const book = Book.inMemory();
  book.change((db) => {
    for (const code of ['T1', 'T2', 'T3']) {
      saveVessel(db, vesselSchema.parse({ code, capacity: 1000 * L }));
    }
    saveOrder(db, orderSchema.parse({ reference: 'A', volume: { min: L } }));
    for (const operation of EVERY_KIND) addOperation(db, operation);
  });
  const cellar = book.cellar();
  book.close();
  return cellar;
}

it('has an example of every kind', () => {
  expect(new Set(EVERY_KIND.map(({ kind }) => kind))).toEqual(new Set(OPERATION_KINDS));
});

it.each(OPERATION_KINDS)('gives %s the fields that its meaning needs', (kind) => {
  const { volume, wine } = KIND_MEANINGS[kind];
  expect(hasField(kind, 'volume')).toBe(volume !== null);
  expect(hasField(kind, 'lot')).toBe(volume === 'received' || wine === 'redescribed');
  expect(hasField(kind, 'cleared')).toBe(wine === 'redescribed');
  expect(hasField(kind, 'draws') || volume === 'received').toBe(
    wine === 'blended' || wine === 'foundThere',
  );
  expect(hasField(kind, 'orderId') || volume !== 'shipped').toBe(true);
});

it('reads every kind back as it was written', () => {
  const written = EVERY_KIND.map((operation, index) => ({ id: index + 1, ...operation }));
  expect(cellarWithEveryKind().operations).toEqual(written);
});

it('counts every kind in the register as the ledger does', () => {
  const { vessels } = registerOf(cellarWithEveryKind(), { from: march(1), to: march(31) });
  expect(vessels).toHaveLength(3);
  for (const { opening, received, pumpedIn, pumpedOut, shipped, losses, closing } of vessels) {
    expect(opening + received + pumpedIn - pumpedOut - shipped - losses).toBe(closing);
  }
});
