import { expect, it } from 'vitest';
import { stockAfter } from '../../../src/domain/plan/stock.ts';
import { planned } from '../../support/planned.ts';

it('says what becomes of each tank', () => {
  const { problem, assessment } = planned(
    {
      transferLoss: 10,
      bases: ['A', 'B', 'C', 'D', 'E'].map((id) => ({
        id,
        volume: 1000,
        heel: id === 'C' ? 50 : 0,
      })),
      targets: [
        {
          id: 'W',
          volume: { min: 1, max: 5000 },
          sources: { A: {}, B: {}, C: {}, D: {}, E: { inPlace: true } },
        },
      ],
    },
    { B: 490, C: 940, D: 990, E: 1000 },
  );
  expect(stockAfter(problem, assessment)).toMatchObject([
    { state: 'untouched', left: 1000, wines: [] },
    { state: 'drawn', left: 500, shareLeft: 0.5, wines: ['W'] },
    { state: 'heel', left: 50 },
    { state: 'empty', left: 0 },
    { state: 'holdsBlend', left: 0 },
  ]);
});
