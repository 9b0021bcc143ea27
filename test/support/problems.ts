import { parseProblem } from '../../src/domain/problem/parse.ts';

/** Numbers in [0, 1) that depend on the seed alone. */
export function randomFrom(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
  };
  const between = (low: number, high: number) => low + (high - low) * next();
  const whole = (low: number, high: number) => Math.floor(between(low, high + 1));
  return {
    between,
    whole,
    chance: (probability: number) => next() < probability,
    pick: <Item>(items: readonly Item[]) => items[whole(0, items.length - 1)],
    shuffled: <Item>(items: readonly Item[]) =>
      items
        .map((item) => ({ item, rank: next() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item),
  };
}

const VARIETIES = ['Merlot', 'Syrah', 'Grenache'];
const rounded = (value: number) => Number(value.toPrecision(4));
const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));

export interface CellarShape {
  seed?: number;
  wines: number;
  tanks: number;
  /** Besides alcohol. */
  aromas?: number;
  objective?: 'profile' | 'cost';
  /** Adds heels, hose losses, varietal claims and a cap on sources. */
  rules?: boolean;
}

/**
 * A fictional cellar whose orders compete for its stock. The limits are drawn around a recipe for
 * each wine, so there is always a plan; the desired profiles are drawn away from it.
 */
export function cellarProblem(shape: CellarShape) {
  const { seed = 1, wines, tanks, aromas = 7, objective = 'profile', rules = false } = shape;
  const random = randomFrom(seed);
  const typical = times(aromas, () => 10 ** random.between(0, 3));
  const ids = ['alcohol', ...times(aromas, (index) => `aroma ${index + 1}`)];
  const bases = times(tanks, (index) => ({
    id: `T${index + 1}`,
    volume: 100 * random.whole(30, 200),
    heel: rules ? 50 : 0,
    price: random.whole(80, 300) / 100,
    analysis: Object.fromEntries([
      ['alcohol', rounded(random.between(11, 14.5))],
      ...typical.map((level, aroma) => [
        ids[aroma + 1],
        rounded(level * 3 ** random.between(-1, 1)),
      ]),
    ]),
    composition: [{ variety: random.pick(VARIETIES), vintage: 2025, share: 1 }],
  }));

  const recipes = times(wines, () => random.shuffled(bases).slice(0, random.whole(3, 4)));
  const takers = (base) => recipes.filter((recipe) => recipe.includes(base)).length;
  const minTransfer = 200;
  const targets = recipes.map((recipe, index) => {
    const draws = recipe.map((base) => ({ base, volume: (0.8 * base.volume) / takers(base) }));
    const total = draws.reduce((sum, { volume }) => sum + volume, 0);
    const mean = (of) =>
      draws.reduce((sum, { base, volume }) => sum + volume * of(base), 0) / total;
    const specFor = (id: string) => {
      const level = mean((base) => base.analysis[id]);
      const room = id === 'alcohol' ? 1.03 : 1.6;
      const desired = rounded(level * room ** random.between(-0.7, 0.7));
      const limits = { min: rounded(level / room), max: rounded(level * room) };
      return { ...limits, desired, weight: random.whole(1, 3) };
    };
    const { variety } = recipe[0].composition[0];
    const share = mean((base) => Number(base.composition[0].variety === variety));
    return {
      id: `W${index + 1}`,
      volume: {
        min: 100 * Math.floor(0.008 * total),
        desired: 100 * Math.ceil(0.011 * total),
        max: 100 * Math.ceil(0.012 * total),
      },
      specs: Object.fromEntries(ids.map((id) => [id, specFor(id)])),
      ...(rules && { shares: [{ variety, min: Math.floor(19 * share) / 20 }], maxSources: 5 }),
    };
  });

  const analytes = ids.map((id) => ({ id, tolerance: id === 'alcohol' ? 0.01 : 0.04 }));
  const name = `${wines} x ${tanks}, seed ${seed} (fictional)`;
  const pump = { minTransfer, transferLoss: rules ? 5 : 0 };
  return parseProblem({ format: 1, name, objective, ...pump, analytes, bases, targets }, name);
}

/**
 * A problem small enough to enumerate, with any mix of the format's rules. About half have no plan.
 * With `onStep`, every transfer is one of a few multiples of 100 L. `premixed` adds a pre-blend.
 */
export function tinyProblem(seed: number, { onStep = false, premixed = false } = {}) {
  const random = randomFrom(seed);
  const maybe = (probability: number, make: () => object) =>
    random.chance(probability) ? make() : {};
  const objective = random.pick(['profile', 'cost']);
  const bases = times(premixed ? 2 : 3, (index) => ({
    id: `T${index + 1}`,
    volume: (premixed ? 80 : 50) * random.whole(4, 14),
    price: random.whole(1, 5),
    analysis: { a: random.whole(100, 150) / 10, b: random.whole(1, 40) },
    composition: [{ variety: random.pick(VARIETIES), share: random.pick([1, 1, 0.6]) }],
    ...maybe(0.2, () => ({ heel: random.whole(10, 90) })),
    ...maybe(0.1, () => ({ minUse: 50 * random.whole(1, 4) })),
  }));
  const ruleFor = (isInPlace: boolean) => ({
    ...(isInPlace && { inPlace: true }),
    ...maybe(0.15, () => ({ [random.pick(['minShare', 'maxShare'])]: random.whole(1, 6) / 10 })),
    ...maybe(0.15, () => ({ [random.pick(['minVolume', 'maxVolume'])]: 50 * random.whole(1, 4) })),
    ...maybe(0.2, () => ({ extraCost: random.whole(-1, 2) / 2 })),
  });
  const targets = times(random.whole(1, 2), (index) => {
    const min = objective === 'cost' && random.chance(0.2) ? 0 : 100 * random.whole(2, 4);
    const max = Math.max(200, min + 100 * random.whole(0, 2));
    const low = random.whole(105, 125) / 10;
    const inPlace = random.chance(0.3) ? bases[index] : undefined;
    return {
      id: `W${index + 1}`,
      importance: random.pick([1, 1, 2]),
      salePrice: random.pick([0, 0, 3]),
      volume: { min, max, ...maybe(0.6, () => ({ desired: max })) },
      specs: {
        a: maybe(0.7, () => ({
          min: low,
          max: low + random.whole(3, 25) / 10,
          desired: low + 0.2,
        })),
        b: { desired: random.whole(5, 30), weight: random.whole(1, 3) },
        ...maybe(0.15, () => ({ price: { max: random.whole(2, 4) } })),
      },
      ...maybe(0.15, () => ({ ratios: [{ numerator: 'b', denominator: 'a', max: 2 }] })),
      ...maybe(0.25, () => ({
        shares: [{ variety: random.pick(VARIETIES), [random.pick(['min', 'max'])]: 0.4 }],
      })),
      ...maybe(0.2, () => ({ maxSources: random.whole(1, 2) })),
      ...maybe(0.4, () => ({
        sources: Object.fromEntries([
          ...bases.map((base) => [base.id, ruleFor(base === inPlace)]),
          ...(premixed ? [['P', ruleFor(false)]] : []),
        ]),
      })),
    };
  });
  const pump = {
    minTransfer: random.pick([0, 100, 150]),
    transferLoss: random.pick([0, 0, 10]),
    volumeStep: onStep ? 100 : random.pick([0, 0, 10]),
  };
  const analytes = [{ id: 'a', tolerance: 0.01 }, { id: 'b' }];
  const preblends = times(premixed ? 1 : 0, () => ({
    id: 'P',
    ...maybe(0.3, () => ({ capacity: 100 * random.whole(3, 8) })),
    ...maybe(0.3, () => ({
      specs: { b: { [random.pick(['min', 'max'])]: random.whole(10, 30) } },
    })),
    ...maybe(0.3, () => ({ sources: { T1: ruleFor(false), T2: ruleFor(false) } })),
  }));
  const file = { format: 1, objective, ...pump, analytes, bases, preblends, targets };
  return parseProblem(file, `tiny ${seed}`);
}
