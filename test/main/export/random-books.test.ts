import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyteSchema } from '../../../src/domain/book/analyses/analyte.ts';
import { Samples } from '../../../src/domain/book/analyses/samples.ts';
import {
  isBlankSpec,
  profileOver,
  styleSchema,
  tightestShares,
} from '../../../src/domain/book/orders/profile.ts';
import { settingsSchema } from '../../../src/domain/book/settings.ts';
import { IMPORT_KINDS } from '../../../src/domain/import/fields.ts';
import { TABLES_OF_BOOK } from '../../../src/main/export/book-tables.ts';
import { tableFile } from '../../../src/main/export/table-file.ts';
import { Book } from '../../../src/main/store/book.ts';
import { addOperation } from '../../../src/main/store/ledger/operations.ts';
import { saveAnalyte } from '../../../src/main/store/records/analytes.ts';
import { saveOrder } from '../../../src/main/store/records/orders.ts';
import { enterResult } from '../../../src/main/store/records/results.ts';
import { saveSettings } from '../../../src/main/store/records/settings.ts';
import { saveStyle } from '../../../src/main/store/records/styles.ts';
import { saveVessel } from '../../../src/main/store/records/vessels.ts';
import {
  failureOf,
  L,
  march,
  opening,
  operation,
  order,
  result,
  tank,
  transfer,
} from '../../support/book.ts';
import { importing, reasonsOf } from '../../support/importing.ts';
import { IS_QUICK } from '../../support/quick.ts';

const ANALYTES = ['alcohol', 'total-acidity', 'malic-acid', 'Oak'];
const orNull = (arbitrary) => fc.option(arbitrary, { freq: 2 });
const thousandths = (min, max) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
const colour = orNull(fc.constantFrom('red', 'white', 'rose'));
const variety = fc.constantFrom('Gamay', 'Pinot noir', 'Müller-Thurgau');
const part = fc.record({
  variety: orNull(variety),
  vintage: orNull(fc.constantFrom(2024, 2025)),
  origin: fc.constantFrom(null, 'Val Clair', 'Mont-d’Or'),
});
const known = (traits) =>
  Object.fromEntries(Object.entries(traits).filter(([, value]) => value !== null));

const profile = fc.record({
  specs: fc.uniqueArray(
    fc.record({
      analyteId: fc.constantFrom(...ANALYTES),
      min: orNull(thousandths(0, 4)),
      desired: orNull(thousandths(1, 9)),
      max: orNull(thousandths(5, 14)),
      weight: fc.constantFrom(1, 1, 2.5),
    }),
    { selector: (spec) => spec.analyteId },
  ),
  hue: fc.record({ min: orNull(fc.constant(0.4)), max: orNull(thousandths(1, 2)) }),
  shares: fc.array(
    fc
      .tuple(part, fc.constantFrom({ min: 0.1 }, { max: 0.6 }, { min: 0.255, max: 1 }))
      .map(([traits, limits]) => ({
        ...traits,
        variety: traits.vintage ? traits.variety : 'Gamay',
        ...limits,
      })),
    { maxLength: 2 },
  ),
});

const vesselId = fc.integer({ min: 1, max: 4 });
const levels = fc.array(fc.constantFrom([0, '<'], [0.05, '<'], [1.048], [4.2], [12.5], [13, '>']), {
  minLength: 3,
  maxLength: 4,
});
const lot = fc.record({
  name: fc.constantFrom(null, 'North', 'South'),
  colour,
  price: orNull(thousandths(0, 9)),
  composition: part.map((traits) => [
    { ...known(traits), variety: traits.variety ?? 'Gamay', share: 1 },
  ]),
});

const books = fc.record({
  settings: fc.record({ labelPreset: fc.constantFrom('eu', 'us', 'au') }),
  acidity: fc.constantFrom('g/L H2SO4', 'g/L tartaric', 'meq/L'),
  lots: fc.array(fc.tuple(lot, levels), { minLength: 3, maxLength: 3 }),
  steps: fc.array(
    fc.record({
      kind: fc.constantFrom('rack', 'rack', 'draw', 'draw', 'empty', 'receive', 'sample', 'sample'),
      ...{ from: vesselId, to: vesselId, nextDay: fc.boolean(), lot, levels },
    }),
    { minLength: 5, maxLength: 10 },
  ),
  style: fc.record({ colour, profile }),
  orders: fc.array(
    fc.record({
      status: fc.constantFrom('open', 'open', 'blended', 'dispatched', 'cancelled'),
      volume: fc.record({
        min: orNull(fc.constant(999)),
        desired: fc.integer({ min: 1000, max: 9e6 }),
      }),
      maxPrice: orNull(thousandths(0, 9)),
      styleId: fc.constantFrom(1, 1, null),
      claims: fc
        .record({
          preset: orNull(fc.constantFrom('eu', 'us')),
          varieties: fc.uniqueArray(variety, { maxLength: 2 }),
          vintage: orNull(fc.constant(2025)),
          origin: fc.constantFrom(
            null,
            'Val Clair',
            'AOP Mont-d’Or',
            'IGP Hautes-Terres',
            'France',
          ),
          appellation: fc.boolean(),
          alcohol: orNull(fc.constant(12.5)),
        })
        // No origin is both a PGI and a PDO.
        .filter(({ origin, appellation }) => !appellation || !origin?.startsWith('IGP')),
      ...{ colour, profile },
    }),
    { minLength: 1, maxLength: 3 },
  ),
});

function bookOf({ settings, acidity, lots, steps, style, orders }, volumeUnit) {
  const book = Book.inMemory();
  const sample = (id, day, measured) =>
    book.change((db) => {
      const samples = new Samples(book.cellar());
      for (const [index, [value, qualifier]] of measured.entries()) {
        enterResult(db, samples, result(id, day, ANALYTES[index], value, qualifier));
      }
    });
  book.change((db) => {
    saveSettings(db, settingsSchema.parse({ ...settings, volumeUnit }));
    saveAnalyte(db, analyteSchema.parse({ id: 'Oak', name: 'Oak', unit: 'mg/L' }));
    saveAnalyte(db, analyteSchema.parse({ id: 'total-acidity', name: '-', shownUnit: acidity }));
    for (const code of ['T1', 'T2', 'T3', 'T4']) saveVessel(db, tank(code));
    for (const [index, [wine]] of lots.entries()) addOperation(db, opening(index + 1, 2000, wine));
    saveStyle(db, styleSchema.parse({ name: 'House', ...style }));
    for (const [index, draft] of orders.entries())
      saveOrder(db, order({ reference: `K${index}`, ...draft }));
  });
  for (const [index, [, measured]] of lots.entries()) sample(index + 1, 1, measured);

  let day = 1;
  for (const { kind, from, to, nextDay, lot: wine, levels: measured } of steps) {
    if (nextDay) day++;
    const held = book.cellar().holdings[from - 1].volume / L;
    const drafts = {
      rack: () => transfer(day, { [from]: held || 1 }, to),
      draw: () => transfer(day, { [from]: 337 }, to),
      empty: () => operation('gauge', day, to, { volume: 0 }),
      receive: () => operation('receipt', day, to, { volume: 1234 * L, lot: wine }),
    };
    if (kind === 'sample') sample(to, day, measured);
    else failureOf(() => book.change((db) => addOperation(db, drafts[kind]())));
  }
  return book;
}

/** All that the manual promises to bring back, with numbers cut to eight digits. */
function promisedOf({ holdings, orders, styles, settings }) {
  const sorted = (items) => items.map((item) => JSON.stringify(item, rounded)).sort();
  const rounded = (_, value) =>
    typeof value === 'number' ? Math.round(value * 1e7 + 0.123) : value;
  return {
    holdings: sorted(
      holdings.map(({ vessel, volume, lot: wine }) => [
        [vessel.code, vessel.capacity, volume, wine?.name, wine?.colour, wine?.price],
        sorted(
          (wine?.composition ?? []).map((each) => [
            each.variety,
            each.vintage,
            each.origin,
            each.share,
          ]),
        ),
        sorted(
          [...(wine?.readings ?? [])].map(([id, level]) => [
            id,
            level.value,
            level.qualifier?.[0],
            level.measuredOn,
          ]),
        ),
      ]),
    ),
    orders: sorted(
      orders.map(({ styleId, profile: own, claims, ...terms }) => {
        const style = styles.find(({ id }) => id === styleId);
        const { specs, hue, shares } = profileOver(style?.profile, own);
        return [
          { ...terms, colour: terms.colour ?? style?.colour ?? null, hue },
          { ...claims, preset: claims.preset ?? settings.labelPreset },
          sorted(specs.filter((spec) => !isBlankSpec(spec))),
          sorted([...tightestShares(shares).values()]),
        ];
      }),
    ),
  };
}

const exported = async (book, kind, language = 'en', format = 'csv') =>
  (await tableFile(TABLES_OF_BOOK[kind](book.cellar(), language), format, language)).bytes;

const DIALECTS = ['en', 'fr'].flatMap((language) =>
  ['csv', 'xlsx'].flatMap((format) => ['L', 'hL', 'gal'].map((unit) => [language, format, unit])),
);

it.each(DIALECTS)('brings a random book back in %s, as %s, in %s', (language, format, unit) =>
  fc.assert(
    fc.asyncProperty(books, fc.boolean(), async (drawn, hasStyle) => {
      const [same, fresh] = [importing(bookOf(drawn, unit)), importing()];
      const original = same.book.cellar();
      if (hasStyle) {
        fresh.book.change((db) => {
          saveAnalyte(db, analyteSchema.parse({ id: 'Oak', name: 'Oak', unit: 'mg/L' }));
          saveStyle(db, original.styles[0]);
        });
      }
      const nothing = { changes: { items: [] } };
      for (const kind of IMPORT_KINDS) {
        const bytes = await exported(same.book, kind, language, format);
        expect(same.apply(kind, bytes)).toMatchObject({ ...nothing, skipped: { items: [] } });
        const { notes } = fresh.apply(kind, bytes);
        expect(fresh.preview(kind, bytes)).toMatchObject(nothing);
        if (kind !== 'analyses') continue;
        const blends = original.holdings.filter(({ lot: wine }) =>
          wine?.readings.values().some(({ basis }) => basis === 'predicted'),
        );
        expect(
          notes.items
            .filter(({ reason }) => reason.code === 'predicted')
            .map(({ reason }) => reason.params.code),
        ).toEqual(blends.map(({ vessel }) => vessel.code));
      }
      expect(promisedOf(fresh.book.cellar())).toEqual(promisedOf(original));
    }),
    {
      seed: DIALECTS.findIndex((each) => `${each}` === `${[language, format, unit]}`),
      numRuns: IS_QUICK ? 1 : 3,
      endOnFailure: true,
    },
  ),
);

it('gives an old export’s predictions to no wine, once the blend has gone', async () => {
  const { book, apply } = importing();
  book.change((db) => {
    for (const id of [1, 2, 3]) saveVessel(db, tank(`T${id}`));
    for (const id of [1, 2]) addOperation(db, opening(id, 100));
    addOperation(db, transfer(3, { 1: 50, 2: 50 }, 3));
  });
  apply('analyses', `Tank,Date,pH,Malic\nT1,${march(2)},3.2,n.d.\nT2,${march(2)},3.4,<LQ`);
  const [english, french] = [
    await exported(book, 'analyses'),
    await exported(book, 'analyses', 'fr'),
  ];
  expect(Buffer.from(english).toString()).toContain('T1,2026-03-02,Malic acid,,not detected,g/L');
  expect(Buffer.from(french).toString()).toContain(';;non détecté;g/L');

  book.change((db) => {
    addOperation(db, operation('gauge', 4, 3, { volume: 0 }));
    addOperation(db, operation('receipt', 5, 3, { volume: L, lot: {} }));
  });
  const { changes, skipped } = apply('analyses', english);
  expect([changes.total, ...reasonsOf(skipped)]).toEqual([0, '6 workedOut', '7 workedOut']);
});
