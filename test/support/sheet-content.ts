import { L } from './book.ts';

const vessel = (id, code, litres) => ({ id, code, capacity: litres * L, heel: 20 * L });
const level = (name, unit, expected, [min, desired, max], estimated = false) => {
  return { analyteId: name, name, unit, expected, estimated, min, desired, max };
};

/** Step `n` pumps 1,000 + n litres from the tank `Tn`, with a hose loss of 5 L. */
export function blendOf(id, pumpings, firstNumber = 1) {
  const numbers = Array.from({ length: pumpings }, (_, index) => firstNumber + index);
  let held = 0;
  const steps = numbers.map((number) => {
    const volume = (1000 + number) * L;
    return {
      kind: 'pump',
      number,
      volume,
      loss: 5 * L,
      from: vessel(number, `T${number}`, 5000),
      ingredient: `T${number}`,
      lot: `Lot ${number}`,
      source: { before: 4000 * L, after: 3995 * L - volume },
      destination: { before: held, after: (held += volume) },
      reaches: null,
      fills: false,
    };
  });
  const mix = { kind: 'mix', number: firstNumber + pumpings, volume: held };
  const into = vessel(1000 + firstNumber, `D${firstNumber}`, 1100 * pumpings);
  const recipe = steps.map(({ ingredient, lot, volume }) => {
    return { id: ingredient, lot, volume, share: volume / held, price: 7.77 };
  });
  return {
    stage: { blend: id, vessel: into, volume: held, steps: [...steps, mix] },
    blend: {
      id,
      kind: 'wine',
      orderId: 1,
      customer: 'Fictional Wines Ltd',
      colour: 'red',
      volume: held,
      composition: [
        { variety: 'Merlot', vintage: 2025, origin: 'Gers', share: 0.87 },
        { variety: 'Tannat', vintage: 2024, share: 0.1 },
      ],
      analysis: [
        level('Alcohol', '% vol', 13.12, [12.5, 13, 13.5]),
        level('pH', '', 3.52, [3.4, null, 3.7], true),
        level('Total acidity', 'g/L tartaric', 3.31, [null, 3.4, null]),
        level('Total SO₂', 'mg/L', 84, [null, null, 150]),
        level('Tannins', 'g/L', 2.9, [2.5, null, null]),
      ],
      office: {
        recipe,
        cost: 48_251.5,
        costPerLitre: 7.81,
        maxPrice: 8.88,
        claims: { preset: 'eu', varieties: ['Merlot'], vintage: 2025, origin: 'Gers', alcohol: 13 },
        shares: [{ subject: 'Merlot', share: 0.86999, min: 0.85, max: null }],
        labelFaults: [],
      },
    },
  };
}

/** What an issued sheet holds, from the results of `blendOf`. */
export const contentOf = (made, more = {}) => ({
  version: 1,
  number: 12,
  revision: 1,
  date: '2026-03-09',
  winery: 'Domaine fictif',
  language: 'en',
  paper: 'A4',
  volumeUnit: 'L',
  transferLoss: 5 * L,
  note: '',
  stages: made.map(({ stage }) => stage),
  blends: made.map(({ blend }) => blend),
  partFull: [],
  findings: [],
  drawnFirst: [],
  ...more,
});
