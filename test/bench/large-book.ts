import { addDays } from '../../src/domain/book/days.ts';
import { operationSchema } from '../../src/domain/book/ledger/operation.ts';
import { vesselSchema } from '../../src/domain/book/ledger/vessel.ts';
import { orderSchema } from '../../src/domain/book/orders/order.ts';
import { addOperation } from '../../src/main/store/ledger/operations.ts';
import { saveOrder } from '../../src/main/store/records/orders.ts';
import { saveResult } from '../../src/main/store/records/results.ts';
import { saveVessel } from '../../src/main/store/records/vessels.ts';

const ANALYTES = [
  'alcohol',
  'ph',
  'total-acidity',
  'volatile-acidity',
  'sugar',
  'free-so2',
  'total-so2',
  'tannins',
];
const FIRST_DAY = '2023-01-01';
const DAYS = 1000;
const CAPACITY = 30_000_000;
const ORDERS = 8;

/** Park and Miller's generator: a whole number below `bound`. */
function seeded() {
  let state = 1;
  return (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;
}

function lotOf(random) {
  const part = {
    variety: `Variety ${random(20)}`,
    vintage: 2021 + random(5),
    origin: `Origin ${random(10)}`,
  };
  return {
    name: `L${random(1e6)}`,
    colour: 'red',
    price: 1 + random(100) / 100,
    composition: [{ ...part, share: 1 }],
  };
}

/** What a stock file brings: vessels, each with its opening stock. */
export function writeStock(db, vessels, random = seeded()) {
  for (let index = 1; index <= vessels; index++) {
    const vesselId = saveVessel(db, vesselSchema.parse({ code: `T${index}`, capacity: CAPACITY }));
    const opening = {
      kind: 'opening',
      date: FIRST_DAY,
      vesselId,
      volume: CAPACITY / 2,
      lot: lotOf(random),
    };
    addOperation(db, operationSchema.parse(opening));
  }
}

/**
 * A hard book to replay: no vessel is ever emptied and most operations blend vessels picked at
 * random, so every wine ends up with traces of hundreds of others.
 */
export function writeLargeBook(db, { vessels, operations, results }) {
  const random = seeded();
  writeStock(db, vessels, random);
  const volumes = Array(vessels + 1).fill(CAPACITY / 2);
  for (let index = vessels; index < operations; index++) {
    const date = addDays(FIRST_DAY, Math.ceil((DAYS * index) / operations));
    addOperation(db, operationSchema.parse({ date, ...nextOperation(volumes, random) }));
  }
  for (let sample = 0; sample < results / ANALYTES.length; sample++) {
    const [round, vesselId] = [Math.floor(sample / vessels), 1 + (sample % vessels)];
    const date = addDays(FIRST_DAY, round * (150 + (vesselId % 50)));
    for (const analyteId of ANALYTES) {
      const value = 1 + random(1000) / 100;
      saveResult(db, { vesselId, date, analyteId, after: null, value, qualifier: null });
    }
  }
  for (let index = 0; index < ORDERS; index++) {
    const specs = ANALYTES.slice(0, 3).map((analyteId) => ({ analyteId, desired: 5 }));
    const order = {
      reference: `W${index}`,
      volume: { desired: CAPACITY },
      profile: { specs },
      claims: { vintage: 2025 },
    };
    saveOrder(db, orderSchema.parse(order));
  }
}

function nextOperation(volumes, random) {
  const vessels = volumes.length - 1;
  const vesselId = 1 + random(vessels);
  const room = Math.floor((CAPACITY - volumes[vesselId]) / 2);
  const choice = random(10);
  if (choice === 0 || volumes[vesselId] < CAPACITY / 20) {
    volumes[vesselId] += room;
    return { kind: 'receipt', vesselId, volume: room, lot: lotOf(random) };
  }
  if (choice === 1 || room < CAPACITY / 20) {
    const volume = Math.floor(volumes[vesselId] / 2);
    volumes[vesselId] -= volume;
    return { kind: 'dispatch', vesselId, volume };
  }
  const sources = new Set([0, 1].map(() => 1 + ((vesselId + random(vessels - 1)) % vessels)));
  const draws = [...sources].map((source) => {
    const volume = Math.floor(Math.min(room / 2, volumes[source] / 3));
    const loss = Math.floor(volume / 1000);
    volumes[source] -= volume + loss;
    volumes[vesselId] += volume;
    return { vesselId: source, volume, loss };
  });
  return { kind: 'transfer', vesselId, draws };
}
