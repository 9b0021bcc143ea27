import fc from 'fast-check';
import { cellarOf, failureOf, L, operation } from './book.ts';

const KINDS = ['opening', 'receipt', 'transfer', 'transfer', 'loss', 'gauge', 'bottling'];

const vesselId = fc.integer({ min: 1, max: 4 });
const step = fc.record({
  kind: fc.constantFrom(...KINDS, 'dispatch'),
  day: fc.integer({ min: 1, max: 6 }),
  to: vesselId,
  from: fc.uniqueArray(vesselId, { minLength: 2, maxLength: 3 }),
  // Round volumes let a vessel be emptied now and then.
  volume: fc.oneof(fc.integer({ min: 1, max: 6000 * L }), fc.constantFrom(1000 * L, 4000 * L)),
  loss: fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 9999 })),
});

function draftOf({ kind, day, to, from, volume, loss }, index) {
  const lot = { composition: [{ variety: `V${index}`, share: 1 }] };
  if (kind === 'opening' || kind === 'receipt') {
    return operation(kind, day, to, { volume, lot, note: `V${index}` });
  }
  if (kind !== 'transfer') return operation(kind, day, to, { volume });
  const draws = from
    .filter((id) => id !== to)
    .map((id) => ({ vesselId: id, volume: Math.ceil(volume / 4), loss }));
  return operation(kind, day, to, { draws });
}

/**
 * Operations that the ledger accepts, on four tanks from 1 to 6 March, entered out of order. Each
 * wine that comes in has a variety of its own, which is also the note of its operation.
 */
export const histories = fc.array(step, { minLength: 20, maxLength: 40 }).map((steps) => {
  const operations = [];
  for (const draft of steps.map(draftOf)) {
    if (!failureOf(() => cellarOf({ operations: [...operations, draft] }))) operations.push(draft);
  }
  return operations;
});
