import { expect, it } from 'vitest';
import { Book } from '../../../src/main/store/book.ts';
import { meanOf, portionOf, shareOf, volumeOf } from '../../support/naive-cellar.ts';
import { BLEND, ORDERED, RandomDays } from '../../support/random-days.ts';
import { startSession } from './session.ts';

/** `RANDOM_DAYS=500` plays more of them. */
const SEEDS = Number(process.env.RANDOM_DAYS ?? 16);
const TURNS = 70;

const near = (figure) => (figure === undefined ? undefined : expect.closeTo(figure, 6));

function expectSameStock({ session, state }, place) {
  for (const { vessel, volume, lot } of session.books.current().cellar().holdings) {
    const parcels = state.held(vessel.id);
    const varieties = new Set(parcels.map(({ variety }) => variety));
    const shares = (lot?.composition ?? []).map(({ variety, share }) => [variety, share]);
    expect(
      {
        vessel: vessel.code,
        volume,
        price: lot?.price ?? undefined,
        alcohol: lot?.readings.get('alcohol')?.value,
        shares: Object.fromEntries(shares),
      },
      place,
    ).toEqual({
      vessel: vessel.code,
      volume: volumeOf(parcels),
      price: near(meanOf(parcels, 'price')),
      alcohol: near(meanOf(parcels, 'alcohol')),
      shares: Object.fromEntries([...varieties].map((one) => [one, near(shareOf(parcels, one))])),
    });
  }
}

/** The kinds of requirement that the order's wine misses; `undefined` if it cannot be made. */
function faultsIn({ state, left, steps }) {
  const isStuck = left.some(([source, volume]) => volumeOf(state.held(Number(source))) < volume);
  const isOccupied = left.length === steps.size && state.held(BLEND).length > 0;
  if (isStuck || isOccupied) return undefined;
  const coming = left.flatMap(([source, volume]) => portionOf(state.held(Number(source)), volume));
  const wines = [[...state.held(BLEND), ...coming], ...state.loads];
  const isOutside = (figure, { min, max }) => figure < min - 1e-9 || figure > max + 1e-9;
  return [
    wines.some((wine) => isOutside(meanOf(wine, 'alcohol'), ORDERED.alcohol)) && 'level',
    wines.some((wine) => shareOf(wine, 'Merlot') < 0.85 - 1e-9) && 'share',
    isOutside(volumeOf(wines.flat()), ORDERED) && 'volume',
  ].filter(Boolean);
}

it('random days leave the same volumes, compositions, levels and verdicts as in a naive cellar', async () => {
  const seen = new Set();
  for (let seed = 1; seed <= SEEDS; seed++) {
    let state = seed * 7919;
    const random = (below) => (state = (state * 48_271) % 2_147_483_647) % below;
    const session = startSession();
    // Waiting for the disk would take most of the time.
    const book = Book.inMemory();
    session.books.current = () => book;
    const days = new RandomDays(session, random);
    await days.start();
    for (let turn = 0; turn < TURNS; turn++) {
      days.play();
      const place = `seed ${seed}, turn ${turn}`;
      expectSameStock(days, place);
      const faults = faultsIn(days);
      if (!faults) continue;
      const [{ verdicts }] = session.call('sheets.list');
      const kinds = new Set(verdicts[0].departures.map(({ kind }) => kind));
      expect([...kinds].sort(), place).toEqual(faults);
      for (const fault of faults.length > 0 ? faults : ['none']) seen.add(fault);
      if (days.state.loads.length > 0) seen.add('loads');
    }
    book.close();
  }
  expect([...seen].sort()).toEqual(['level', 'loads', 'none', 'share', 'volume']);
});
