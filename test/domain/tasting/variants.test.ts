import { expect, test } from 'vitest';
import { recallTransfers } from '../../../src/domain/scenario/kept-transfers.ts';
import { MOST_VARIANTS, notebookSchema } from '../../../src/domain/scenario/notebook.ts';
import { BLANK_DRAFT, keepTrial, recallTrial } from '../../../src/domain/tasting/trial.ts';
import {
  letterOf,
  variantFor,
  withoutVariants,
  withVariant,
} from '../../../src/domain/tasting/variants.ts';
import { problemOf, transfersOf } from '../../support/plans.ts';

const planningOf = (tanks, vesselIds) => ({
  problem: problemOf({
    bases: tanks.map((id) => ({ id, volume: 1000, price: 1 })),
    preblends: [{ id: 'P' }],
    targets: ['W', 'X'].map((id) => ({ id, volume: { max: 1000 } })),
  }),
  orderIds: [1, 2],
  vesselIds,
});
const planning = planningOf(['T1', 'T2'], [1, 2]);
const blend = (litres) => transfersOf(['T1', 'P', litres], ['P', 'W', litres], ['T2', 'W', 100]);
const keep = (notebook, transfers, wine?) =>
  withVariant(notebook, variantFor(planning, notebook, { origin: 'trial', transfers, wine }));
const EMPTY = notebookSchema.parse({});

test('letters go on after Z', () => {
  expect([0, 25, 26, 27, 52].map(letterOf)).toEqual(['A', 'Z', 'AA', 'AB', 'BA']);
});

test('the same plan is kept once, and is for all wines once it is found for two', () => {
  const once = keep(EMPTY, blend(200), 'W');
  expect(keep(once, blend(200 + 1e-9).reverse(), 'W')).toEqual(once);
  expect(keep(once, blend(200), 'X').variants).toEqual([{ ...once.variants[0], wine: null }]);
});

test('a variant keeps its letter when others go, and a preference goes with its variant', () => {
  const notebook = {
    ...[1, 2, 3].map(blend).reduce((kept, plan) => keep(kept, plan), EMPTY),
    preferred: 1,
  };
  expect(withoutVariants(notebook, [0])).toMatchObject({
    preferred: 1,
    variants: [{ number: 1 }, { number: 2 }],
  });
  expect(withoutVariants(notebook, [1]).preferred).toBeNull();
});

test('a variant is said to do without a tank only if none of it comes in', () => {
  const transfers = transfersOf(['T1', 'P', 50], ['P', 'W', 50], ['T2', 'X', 50]);
  const spared = (wine) =>
    variantFor(planning, EMPTY, { origin: 'alternative', transfers, wine, without: ['T1', 'T2'] })
      .without;
  expect(spared('W')).toEqual([{ name: 'T2', record: 2 }]);
  expect(spared(undefined)).toEqual([]);
});

test('a full notebook takes no new variant, and still takes notes', () => {
  const plans = Array.from({ length: MOST_VARIANTS }, (_, index) => blend(index + 1));
  const full = plans.reduce((kept, plan) => keep(kept, plan), EMPTY);
  expect(keep(full, blend(999))).toBeUndefined();
  const noted = withVariant(full, { ...full.variants[0], notes: 'Flinty' });
  expect(notebookSchema.parse(noted).variants[0].notes).toBe('Flinty');
});

test('variants and trials follow a pre-blend and a renamed vessel, and drop one that has gone', () => {
  const [{ transfers }] = keep(EMPTY, blend(200)).variants;
  expect(recallTransfers(planning, transfers)).toEqual(blend(200));
  const typed = new Map([
    ['T1', 5],
    ['T2', 6],
    ['P', 7],
  ]);
  const kept = keepTrial(planning, new Map([['W', { ...BLANK_DRAFT, typed }]]));
  const recalled = recallTrial(planningOf(['Cuve 1'], [1]), kept).get('W');
  expect(Object.fromEntries(recalled.typed)).toEqual({ 'Cuve 1': 5, P: 7 });
});
