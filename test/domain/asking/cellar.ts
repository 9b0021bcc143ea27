import { parseProblem } from '../../../src/domain/problem/parse.ts';

const analysis = { alcohol: 12, ester: 4 };

/** It sets every kind of limit. */
export const everyLimit = parseProblem(
  {
    format: 1,
    minTransfer: 200,
    volumeStep: 10,
    analytes: [{ id: 'alcohol', unit: '% vol' }, { id: 'ester' }],
    bases: [
      { id: 'T1', volume: 2000, heel: 50, minUse: 300, price: 1, analysis },
      { id: 'T2', volume: 1500, price: 2, analysis },
    ],
    preblends: [{ id: 'Mix', capacity: 800, specs: { ester: { max: 5 } } }],
    targets: [
      {
        id: 'Rosé',
        volume: { min: 1000, max: 1200 },
        specs: { alcohol: { min: 12.25 }, price: { max: 1.5 } },
        ratios: [{ numerator: 'ester', denominator: 'alcohol', max: 0.5 }],
        shares: [{ variety: ['Merlot', 'Syrah'], vintage: 2025, min: 0.85 }],
        maxSources: 3,
        sources: {
          T1: { minShare: 0.1, maxVolume: 900 },
          T2: { maxVolume: 0 },
          Mix: { maxShare: 0.4 },
        },
      },
    ],
  },
  'every limit',
);

export const inUnit = (volumeUnit) => ({ analytes: [], lotNames: {}, volumeUnit });

/** With every kind of space made a plain one. */
export const plain = (text: string) => text.replace(/\s/g, ' ');
