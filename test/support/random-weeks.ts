import { addDays } from '../../src/domain/book/days.ts';
import { randomFrom } from './problems.ts';

const VARIETIES = { red: ['Merlot', 'Syrah', 'Malbec', 'Gamay'], white: ['Chenin', 'Viognier'] };
const CAPACITIES = [5000, 8000, 12_000];

/** A cellar whose true wines are known, and which does a week's work at a time. */
export class RandomWeeks {
  day = '2026-01-05';
  tanks;
  #random;
  #lots = 0;

  constructor(seed, size = 24) {
    const { whole } = randomFrom(seed);
    this.#random = (count) => whole(0, count - 1);
    this.tanks = Array.from({ length: size }, (_, index) => {
      return { code: `T${index + 1}`, capacity: this.#pick(CAPACITIES), litres: 0, wine: null };
    });
    for (const tank of this.tanks) if (this.#random(4) > 0) this.#receive(tank);
  }

  #pick = (items) => items[this.#random(items.length)];
  #name = () => `L-26-${++this.#lots}`;

  #receive(tank) {
    const colour = this.#pick(['red', 'red', 'white']);
    const others = VARIETIES[colour].filter((variety) => !tank.wine?.shares[variety]);
    const shares = { [this.#pick(others) ?? 'Tannat']: 1 };
    tank.wine = {
      name: this.#name(),
      colour,
      shares,
      alcohol: 11 + this.#random(400) / 100,
      isBought: true,
    };
    tank.litres = this.#random(5) === 0 ? tank.capacity : 1500 + this.#random(tank.capacity - 1500);
  }

  #pump(from, to, litres = from.litres) {
    const arrived = litres - this.#random(Math.ceil(litres / 200));
    const share = arrived / (to.litres + arrived);
    const [kept, added] = [to.litres > 0 ? to.wine : from.wine, from.wine];
    const mean = (a = 0, b = 0) => a * (1 - share) + b * share;
    const shares = Object.keys({ ...kept.shares, ...added.shares }).map((variety) => [
      variety,
      mean(kept.shares[variety], added.shares[variety]),
    ]);
    const alcohol = mean(kept.alcohol, added.alcohol);
    to.wine = { ...kept, shares: Object.fromEntries(shares), alcohol, isBought: false };
    to.litres += arrived;
    from.litres -= litres;
  }

  /** Each job has its own tanks, as a file cannot show what is done and undone within a week. */
  work(jobs = 5) {
    this.day = addDays(this.day, 7);
    const free = new Set(this.tanks);
    const take = (test) => {
      const tank = this.#pick([...free].filter(test));
      free.delete(tank);
      return tank;
    };
    const empty = (litres) => take((tank) => tank.litres === 0 && tank.capacity >= litres);
    for (let job = 0; job < jobs; job++) {
      const a = take(({ litres }) => litres > 1000);
      if (!a) break;
      const partner = (test) => take((tank) => tank.litres > 1000 && test(tank));
      const isOfItsColour = ({ wine }) => wine.colour === a.wine.colour;
      const part = 400 + this.#random(a.litres - 800);
      const kinds = {
        rack: () => {
          const to = empty(a.litres);
          if (to) this.#pump(a, to);
        },
        split: () => {
          const [first, second] = [empty(part), empty(a.litres - part)];
          if (first) this.#pump(a, first, part);
          if (first && second) this.#pump(a, second);
        },
        chain: () => {
          const [to, b] = [empty(a.litres), partner(({ litres }) => litres <= a.capacity)];
          if (to) this.#pump(a, to);
          if (to && b) this.#pump(b, a);
        },
        swap: () => {
          const b = partner(({ litres, capacity }) => litres <= a.capacity && capacity >= a.litres);
          // With no names, nothing shows that two like wines of one volume have changed places.
          if (!b || Math.abs(a.litres / b.litres - 1) < 0.05) return;
          const spare = { litres: 0 };
          this.#pump(a, spare);
          this.#pump(b, a);
          this.#pump(spare, b);
        },
        blend: () => {
          const b = partner(isOfItsColour);
          const to = b && empty(part + b.litres);
          if (!to) return;
          this.#pump(a, to, part);
          this.#pump(b, to);
          to.wine.name = this.#name();
        },
        blendInPlace: () => {
          const b = partner((tank) => isOfItsColour(tank) && tank.litres + part <= tank.capacity);
          if (!b || part < b.litres / 10) return;
          this.#pump(a, b, part);
          if (this.#random(2)) b.wine.name = this.#name();
        },
        replace: () => this.#receive(a),
        sell: () => (a.litres = 0),
        sellPart: () => (a.litres -= part),
        buy: () => this.#receive(empty(0) ?? a),
      };
      this.#pick(Object.values(kinds))();
    }
    for (const tank of free)
      if (tank.litres > 100 && this.#random(3) === 0) tank.litres -= this.#random(10);
  }

  stockFile({ names = true, varieties = true, emptyTanks = true }) {
    const rows = this.tanks
      .filter(({ litres }) => emptyTanks || litres > 0)
      .map(({ code, capacity, litres, wine }) => {
        const shares = Object.entries(wine?.shares ?? {}).map(
          ([variety, share]) => `${variety} ${Math.floor(1000 * Number(share)) / 10}%`,
        );
        const told = [
          names && wine?.name,
          varieties && wine?.colour,
          varieties && shares.join(' + '),
        ];
        return [code, capacity, litres, ...told.map((cell) => (litres > 0 && cell) || '')].join();
      });
    return [
      `Stock on ${this.day}`,
      'Tank,Capacity (L),Volume (L),Lot,Colour,Variety',
      ...rows,
    ].join('\n');
  }

  labFile() {
    const rows = this.tanks
      .filter(({ litres }) => litres > 0)
      .map(({ code, wine }) => `${code},${addDays(this.day, 1)},${wine.alcohol.toFixed(4)}`);
    return ['Tank,Date,Alcohol (% vol)', ...rows].join('\n');
  }
}
