import { expect, it } from 'vitest';
import { driftBetween } from '../../../src/domain/scenario/drift.ts';
import { seenOn } from '../../../src/domain/scenario/scenario.ts';
import { cellar } from './steer.ts';

function driftAfter(change) {
  const planning = cellar();
  change(planning.problem, planning);
  return driftBetween(cellar(), planning);
}

it('finds none in new names or a new unit', () => {
  const drift = driftAfter(({ bases, targets, analytes }) => {
    [bases[0].id, targets[0].id, analytes[1].unit] = ['Cuve 1', 'Rosé', 'g/L'];
    for (const { analysis } of bases.slice(0, 2)) analysis.ester /= 1000;
  });
  expect(drift).toEqual([]);
});

it('tells each change of a tank, an order or a rule', () => {
  const drift = driftAfter((problem) => {
    Object.assign(problem.bases[0], { volume: 2500, composition: [{ vintage: 2025, share: 1 }] });
    Object.assign(problem.bases[2], { price: 3, analysis: { alcohol: 13, ester: 5 } });
    problem.targets[1].volume.max = 2100;
    problem.minTransfer = 200;
  });
  expect(drift).toEqual([
    { kind: 'orderChanged', name: 'B' },
    { kind: 'volume', name: 'T1', from: 3000, to: 2500 },
    { kind: 'composition', name: 'T1' },
    { kind: 'price', name: 'T3', from: null, to: 3 },
    { kind: 'level', name: 'T3', analyte: 'ester', from: null, to: 5 },
    { kind: 'cellarRule', rule: 'minTransfer', from: 100, to: 200 },
  ]);
});

it('tells a record from another of the same name', () => {
  const drift = driftAfter((_, planning) =>
    Object.assign(planning, { orderIds: [1, 3], vesselIds: [11, 12, 14] }),
  );
  expect(drift.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    'orderCame B',
    'orderGone B',
    'tankCame T3',
    'tankGone T3',
  ]);
});

it('tells a change of composition from its signature alone', () => {
  const holding = (...composition) => {
    const planning = cellar();
    planning.problem.bases[0].composition = composition;
    return planning;
  };
  const merlot = { variety: 'Merlot', vintage: 2024, share: 0.6 };
  const syrah = { variety: 'Syrah', origin: 'Brume', share: 0.4 };
  const seen = seenOn('2026-03-20', holding(merlot, syrah));
  expect(seen.problem.bases[0].composition).toEqual([]);
  expect(driftBetween(seen, holding(syrah, merlot))).toEqual([]);
  for (const change of [{ vintage: 2025 }, { variety: 'Malbec' }, { share: 0.599 }]) {
    expect(driftBetween(seen, holding({ ...merlot, ...change }, syrah))).toEqual([
      { kind: 'composition', name: 'T1' },
    ]);
  }
});
