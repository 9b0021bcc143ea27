import { adjust } from '../../../src/domain/scenario/adjust.ts';
import { adjustmentAt, edited } from '../../../src/domain/scenario/edit.ts';
import { problemOf } from '../../support/plans.ts';

/** Two wines from three tanks. T3 has no price and no result for the ester. */
export function cellar(changes = {}) {
  const volume = { min: 1000, max: 2000 };
  const problem = problemOf({
    objective: 'profile',
    minTransfer: 100,
    volumeStep: 10,
    analytes: [{ id: 'alcohol' }, { id: 'ester', unit: 'mg/L' }],
    bases: [
      { id: 'T1', volume: 3000, heel: 45, price: 2, analysis: { alcohol: 12, ester: 10 } },
      { id: 'T2', volume: 3000, price: 1, analysis: { alcohol: 14, ester: 40 } },
      { id: 'T3', volume: 3000, analysis: { alcohol: 13 } },
    ],
    targets: [
      { id: 'A', volume, specs: { alcohol: { min: 12, max: 13 } } },
      {
        id: 'B',
        volume,
        shares: [
          { vintage: 2024, max: 1 },
          { variety: 'Merlot', max: 1 },
        ],
      },
    ],
    ...changes,
  });
  return { problem, orderIds: [1, 2], vesselIds: [11, 12, 13] };
}

/** Makes edits as the workbench does. A refused one gives its objection. */
export function steer(planning) {
  const bench = {
    adjustments: [],
    get adjusted() {
      return adjust(planning, bench.adjustments);
    },
    edit(edit) {
      const result = edited(planning, bench.adjustments, edit);
      bench.adjustments = result.adjustments ?? bench.adjustments;
      return result.objection;
    },
    set(values: Record<string, number | null>) {
      const { planning: outfitted, problem } = bench.adjusted;
      const changes = Object.entries(values).map(([path, value]) => ({ path, value }));
      return bench.edit({ add: changes.map((change) => adjustmentAt(outfitted, problem, change)) });
    },
  };
  return bench;
}

export const tankUse = (name, record, use) => ({ kind: 'tankUse', tank: { name, record }, use });
