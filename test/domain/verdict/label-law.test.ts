import { describe, expect, it } from 'vitest';
import { wordingFor } from '../../../src/domain/plan/wording.ts';
import { describeClaimWarning } from '../../../src/domain/planning/claim-warnings.ts';
import { planningFor } from '../../../src/domain/planning/planning.ts';
import { requirementsOf } from '../../../src/domain/requirements/requirements.ts';
import { describeDeparture, describeUnchecked } from '../../../src/domain/verdict/describe.ts';
import { departuresOf } from '../../../src/domain/verdict/judge.ts';
import { heldWine } from '../../../src/domain/verdict/judged-wine.ts';
import { cellarOf, holding, march, opening, order, result } from '../../support/book.ts';

const origins = [
  ['France'],
  ['Spain'],
  ['Gers', 'France', 'indication'],
  ['Tarn', 'France'],
  ['Cahors', 'France', 'appellation'],
  ['La Mancha', 'Spain'],
  ['IGP Aude'],
  ['Hill'],
  ['Oregon'],
  ['Dundee AVA', 'Oregon'],
].map(([name, within = null, kind = null]) => ({ name, within, kind }));

const partsBy = (trait) => (shares) =>
  Object.entries(shares).map(([name, percent]) => ({ [trait]: name, share: percent / 100 }));
const [from, of] = [partsBy('origin'), partsBy('variety')];

/** What stands against the label, in English. What is only unchecked starts with "?". */
function faults(wine, composition, more = {}) {
  const cellar = cellarOf({
    origins,
    orders: [order(wine)],
    operations: [opening(1, 1000, { composition, colour: wine.colour })],
  });
  const asked = requirementsOf(cellar, cellar.orders[0]).filter(({ source }) => source === 'label');
  const judged = departuresOf(asked, { ...heldWine(cellar, holding(cellar, 'T1').lot), ...more });
  const english = wordingFor('en');
  return [
    ...judged.departures.map((one) => describeDeparture(one, english)),
    ...judged.unchecked.map((one) => `? ${describeUnchecked(one, english)}`),
  ];
}

const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

function planned(wine, ...lots) {
  const operations = lots.map(({ composition, colour }, index) =>
    opening(index + 1, 5000, { composition, colour }),
  );
  const results = lots.flatMap(({ levels = {} }, index) =>
    Object.entries(levels).map(([analyte, value]) => result(index + 1, 2, analyte, value)),
  );
  const { problem, notes } = planningFor(
    cellarOf({ origins, operations, results, orders: [order(wine)] }),
    march(3),
  );
  const warnings = notes.flatMap(({ code, params }) =>
    code === 'claim.doubtful' ? params.warning : [],
  );
  return { ...problem.targets[0], warnings };
}

describe('an EU origin', () => {
  it.each([
    ['Vin de France', { Gers: 86, 'La Mancha': 14 }, [/^The label.*from Vin de France is 86%/]],
    ['France', { Gers: 50, Cahors: 50 }, []],
    ['France', { Gers: 86, Hill: 14 }, [/^\?.*country/]],
    ['AOC Cahors', { Cahors: 100 }, []],
    ['Cahors', { Cahors: 99, Gers: 1 }, [/^The label.*99%/]],
    ['IGP Gers', { Gers: 85, Tarn: 15 }, []],
    ['Gers', { Gers: 84, Tarn: 16 }, [/^The label.*84%/]],
    ['Gers', { Gers: 86, 'La Mancha': 14 }, [/^The label.*from France is 86%/]],
    ['Gers', { Gers: 86, Hill: 14 }, [/^\?.*country/]],
    ['Gers', { Gers: 86 }, [/^\?.*composition/]],
    ['Aude', { 'IGP Aude': 90, Tarn: 10 }, [/^\?.*country/]],
    ['Aude', { 'IGP Aude': 100 }, []],
    ['AOP Aude', { 'IGP Aude': 100 }, [/^The label.* 0%/]],
    ['Tarn', { Tarn: 90, Gers: 10 }, [/^\?.*kind/]],
    ['Hill', { Hill: 80, Gers: 20 }, [/^The label.*80%/]],
    ['Hill', { Hill: 100 }, []],
  ])('%s, claimed for %j', (origin, shares, expected) => {
    expect(faults({ claims: { origin } }, from(shares))).toEqual(matching(...expected));
  });

  it('is not taken for a PDO when the book has it as a PGI', () => {
    const claims = { origin: 'Gers', appellation: true };
    expect(faults({ claims }, from({ Gers: 100 }))).toEqual(matching(/^\?.*disagree/));
  });

  it('gives the solver its own share and that of its country', () => {
    expect(planned({ claims: { origin: 'Gers' } }, {}).shares).toEqual([
      { origin: 'Gers', min: 0.85 },
      { origin: ['France', 'Gers', 'Tarn', 'Cahors'], min: 1 },
    ]);
  });

  it.each([
    ['Gers', []],
    ['France', [/^The label.*may not mix/]],
    ['Hill', [/^\?.*kind/]],
  ])('%s decides whether a rosé may be from red and white', (origin, expected) => {
    const found = faults({ colour: 'rose', claims: { origin } }, from({ [origin]: 100 }), {
      fromRedAndWhite: true,
    });
    expect(found).toEqual(matching(...expected));
  });

  it('that is a country keeps red lots out of a rosé that takes white ones', () => {
    const rose = (origin) => ({
      colour: 'rose',
      otherColours: ['red', 'white'],
      claims: { origin },
    });
    const lots = [{ colour: 'red' }, { colour: 'white' }];
    expect(planned(rose('France'), ...lots).sources).toEqual({ T2: {} });
    expect(planned(rose('Gers'), ...lots).sources).toBeUndefined();
  });
});

describe('in the US', () => {
  const pinot = (origin, share) => ({ variety: 'Pinot', vintage: 2024, origin, share });

  it.each([
    [{ varieties: ['Pinot'] }, [pinot('Oregon', 1)], [/only beside an origin/]],
    [{ varieties: ['Pinot', 'Gamay'] }, of({ Pinot: 60, Gamay: 40 }), [/only beside an origin/]],
    [
      { varieties: ['Pinot'], origin: 'Oregon' },
      [pinot('Dundee AVA', 0.75), pinot('Hill', 0.25)],
      [],
    ],
    [
      { varieties: ['Pinot'], origin: 'Oregon' },
      [
        pinot('Oregon', 0.7),
        pinot('Hill', 0.2),
        { variety: 'Gamay', origin: 'Oregon', share: 0.1 },
      ],
      [/Pinot.*70%/],
    ],
    [
      { varieties: ['Pinot'], origin: 'Dundee' },
      [pinot('Dundee AVA', 0.8), pinot('Hill', 0.2)],
      [/only beside an origin/, /Dundee.*85%/],
    ],
    [
      { vintage: 2024, origin: 'Hill' },
      [pinot('Hill', 0.9), { vintage: 2023, origin: 'Hill', share: 0.1 }],
      [/^\?.*2024.*kind/],
    ],
  ])('the label %j is judged', (claims, composition, expected) => {
    expect(faults({ claims: { ...claims, preset: 'us' } }, composition)).toEqual(
      matching(...expected),
    );
  });

  it.each([
    [15.5, 14.5, 16],
    [16, 15, 16],
    [16.5, 16.01, 17.5],
    [20.5, 19.5, 21],
    [21.5, 21.01, 22.5],
  ])('a stated %d stays in its tax class, from %d to %d', (alcohol, min, max) => {
    const { specs } = planned({ claims: { preset: 'us', alcohol } }, { levels: { alcohol } });
    expect(specs.alcohol).toMatchObject({ min, max });
  });
});

it.each([
  ['us', 0, 350],
  ['us', 100, 350],
  ['au', 34, 250],
  ['au', 35, 300],
])('%s holds a wine of at least %d g/L of sugar to %d mg/L of SO2', (preset, min, max) => {
  const wine = {
    colour: 'white',
    claims: { preset },
    profile: { specs: [{ analyteId: 'sugar', min }] },
  };
  const lot = { colour: 'white', levels: { sugar: 120, 'total-so2': 100 } };
  expect(planned(wine, lot).specs['total-so2'].max).toBe(max);
});

it.each([
  [{ Shiraz: 75, Mataro: 13, Grenache: 12 }, []],
  [{ Shiraz: 40, Mataro: 60 }, [/in this order/]],
  [{ Shiraz: 80, Mataro: 6, Grenache: 14 }, [/Grenache, which is not named, as Mataro/]],
  [{ Shiraz: 80, Mataro: 10, Grenache: 10 }, [/not named/]],
  [{ Shiraz: 80, Mataro: 8 }, [/^\?/]],
  [{ Shiraz: 70, Mataro: 20 }, []],
])('an Australian Shiraz Mataro of %j is judged', (shares, expected) => {
  const claims = { preset: 'au', varieties: ['Shiraz', 'Mataro'] };
  expect(faults({ claims }, of(shares))).toEqual(matching(...expected));
});

describe('planning warns', () => {
  const lots = [
    {
      levels: { alcohol: 12 },
      composition: [
        { variety: 'Cabernet Sauvignon', vintage: 2024, origin: 'Cahors', share: 0.6 },
        { variety: 'Malbec', vintage: 2024, origin: 'Cahors', share: 0.4 },
      ],
    },
    { levels: { alcohol: 13 }, composition: [{ variety: 'Merlot', origin: 'IGP Aude', share: 1 }] },
  ];

  it.each([
    [{ varieties: ['merlot'], vintage: 2024, origin: 'Cahors AOC', alcohol: 13.5 }, []],
    [{ varieties: ['Merlto'] }, [/Do you mean “Merlot”/]],
    [{ varieties: ['Merlot', 'Cab Sauv'] }, [/Do you mean “Cabernet Sauvignon”/]],
    [{ varieties: ['Syrah'] }, [/has any “Syrah”\.$/]],
    [{ varieties: ['Malbec'] }, [/needs 85% of “Malbec”, and the best lot has 40%/]],
    [{ vintage: 2042 }, [/has any “2042”/]],
    [{ origin: 'AOP Cahor' }, [/Do you mean “Cahors”/]],
    [{ origin: 'AOP Aude' }, [/from IGP Aude, which the book keeps apart/]],
    [{ origin: 'Aude' }, [/no country for “Aude”/]],
    [{ origin: 'France' }, [/no country for IGP Aude/]],
    [{ alcohol: 14 }, [/13.5 to 14.5, and the lots have 12 to 13/]],
    [{ varieties: ['Merlot'], preset: 'us' }, [/must claim an origin/]],
  ])('of %j', (claims, expected) => {
    const { warnings } = planned({ claims }, ...lots);
    const said = (language) => warnings.map((one) => describeClaimWarning(one, language));
    expect(said('en')).toEqual(matching(...expected));
    expect(said('fr').filter((text) => said('en').includes(text))).toEqual([]);
  });
});
