import { describe, expect, it } from 'vitest';
import { listBackups } from '../../../src/main/store/file/backups.ts';
import { Book } from '../../../src/main/store/book.ts';
import { scratchBookPath } from '../../support/book.ts';
import { importing, lines, reasonsOf } from '../../support/importing.ts';

describe('a first file', () => {
  it.each([
    ['the least', lines('vessel,capacity,volume', 'T1,5000,4000'), 4000],
    [
      'units after commas',
      lines('"N° cuve";"Contenance, hl";"Volume actuel, hl"', 'T1;50;40,5'),
      4050,
    ],
    ['a unit in one heading', lines('Cuve;Capacité (hL);Volume', 'T1;50;40'), 4000],
    [
      'a unit in the title',
      lines('État de cave (en hL)', 'Cuve;Capacité;Volume au 31/12', 'T1;500;400'),
      40_000,
    ],
    ['units in the cells', lines('Tank,Capacity,Volume', 'T1,50 hL,"4 000 L"'), 4000],
    [
      'headings in camel case',
      lines('VesselCode,CapacityLitres,VolumeLitres', 'T1,5000,4000'),
      4000,
    ],
    [
      'thousands of litres throughout',
      lines('Tank;Capacity (L);Volume (L)', 'T1;12.000;11.250', 'T2;8.000;7.600'),
      11_250,
    ],
    [
      'a million blank lines at the end',
      lines('Tank,Capacity,Volume', 'T1,5000,4000', ',,\n'.repeat(1e6)),
      4000,
    ],
    ['kilolitres', lines('Vessel,Size (kL),Volume (m³)', 'T1,45,44.2'), 44_200],
    [
      'a column of units',
      lines('Tank,Capacity,Volume,Unit', 'T0,5000,4000,L', 'T1,500,400,hL'),
      40_000,
    ],
    [
      'a closing volume',
      lines('Tank,Capacity,Opening volume,Closing volume', 'T1,5000,3000,2000'),
      2000,
    ],
    ['gallons', lines('Tank #,Size (gal),Current Gallons', 'T1,"5,000","1,000"'), 3785.412],
    [
      'thousands beside a small number',
      lines('Tank ID,Capacity,Volume', 'T1,"5,000","4,250"', 'B1,225,empty'),
      4250,
    ],
    [
      'a level in percent beside the volume',
      lines('Tank,Capacity,Volume %,Volume', 'T1,5000,80,4000'),
      4000,
    ],
    [
      'a table in Markdown',
      lines('| Tank | Capacity | Volume |', '|---|---|---|', '| T1 | 5000 | 4000 |'),
      4000,
    ],
  ])('reads %s', (_, text, expected) => {
    const { apply, litres } = importing();
    apply('stock', text);
    expect(litres().T1).toBe(expected);
  });

  it('reads a spreadsheet with sections, totals and a footer', () => {
    const { apply, held, litres } = importing();
    const { skipped, notes } = apply(
      'stock',
      lines(
        'Bulk wine inventory,,,,,,,,',
        'Tank,Wine,Type,Varietal,Vintage,AVA,Capacity (gal),Gallons,$/gal,Alcohol',
        'North cellar',
        'T-1,24 Cab,Red,"85% Cabernet Sauvignon, 15% Merlot",\'24,Napa Valley,"2,500","2,000",$37.85,14.2',
        'T-2,House,White,Chardonnay/Viognier,NV,,550,100,,13',
        'Subtotal,,,,,,"3,050","2,100"',
        ',,,,,TOTAL,"3,050","2,100"',
        'Printed on,12/1/2026',
      ),
    );
    expect(Object.keys(litres())).toEqual(['T-1', 'T-2']);
    expect(held('T-1').lot).toMatchObject({
      name: '24 Cab',
      colour: 'red',
      price: expect.closeTo(10, 2),
    });
    expect(held('T-1').lot.composition[1]).toEqual({
      variety: 'Merlot',
      vintage: 2024,
      origin: 'Napa Valley',
      share: 0.15,
    });
    expect(held('T-2').lot).toMatchObject({ price: null, composition: [] });
    expect(reasonsOf(skipped)).toEqual([
      '1 outsideTable',
      '3 noValues',
      '5 noShares',
      '6 total',
      '7 total',
      '8 outsideTable',
    ]);
    expect(notes.items).toMatchObject([
      { place: { heading: 'Alcohol' }, reason: { code: 'holdsAnalyses' } },
    ]);
  });

  const blend = [
    { variety: 'Merlot', share: 0.7 },
    { variety: 'Malbec', share: 0.3 },
  ];

  it.each([
    ['Variety 1,% 1,Variety 2,% 2,Variety 3,% 3', 'Merlot,70,Malbec,30,,', { composition: blend }],
    ['Variety,Variety %', 'Merlot,70%', { composition: blend.slice(0, 1) }],
    ['Variety', 'Merlot - Malbec', { composition: [] }],
    ['Variety,Vintage', 'Red blend,V25', { composition: [{ vintage: 2025, share: 1 }] }],
    ['Variety,Vintage', 'Merlot.,2024-25', { composition: [{ variety: 'Merlot', share: 1 }] }],
    ['Cost (¢/L)', '185', { price: 1.85 }],
    ['Prix (€/L)', '1€65', { price: 1.65 }],
    ['Valeur (€)', '25', { price: null }],
  ])('reads the lot under %s from %s', (headings, cells, lot) => {
    const { apply, held } = importing();
    apply('stock', lines(`Tank,Capacity,Volume,${headings}`, `T1,5000,4000,${cells}`));
    expect(held('T1').lot).toMatchObject(lot);
    expect(held('T1').lot.composition).toEqual(lot.composition ?? []);
  });

  it.each([
    ['Colour', ['R', 'W', 'ditto'], ['red', 'white', 'white']],
    ['Type', ['Red', 'Sparkling', 'White'], ['red', null, 'white']],
  ])('reads the colours of a column %s from %j', (heading, cells, colours) => {
    const { apply, book } = importing();
    const rows = cells.map((cell, index) => `T${index},5000,4000,${cell}`);
    apply('stock', lines(`Tank,Capacity,Volume,${heading}`, ...rows, 'All tanks,15000,12000,'));
    expect(book.cellar().holdings.map(({ lot }) => lot.colour)).toEqual(colours);
  });

  it('reads a row for each part of a wine', () => {
    const { apply, held } = importing();
    apply(
      'stock',
      lines(
        'Tank,Capacity,Volume,Vintage,Variety,%',
        'T1,5000,4000,2025,Merlot,70',
        ',,,,Malbec,30',
      ),
    );
    expect(held('T1').lot.composition).toEqual([
      { variety: 'Merlot', vintage: 2025, share: 0.7 },
      { variety: 'Malbec', vintage: 2025, share: 0.3 },
    ]);
  });

  it.each([
    ['Cuve;Capacité;Volume\nC1;120;112,5', '--unit "Capacité=hL"'],
    ['Tank,Capacity (L),Volume (L)\nT1,12.000,11.250', '--decimal ,'],
    [
      'Tank,Capacity,Volume,Variety\nT1,5000,4000,Merlot\n,,,Malbec',
      'line 3, column “Variety”: “Share” is needed',
    ],
    ['Cuve;Contenance;Volume\nC1;500;400', '--unit "Contenance=hL"'],
    ['Cuve;Capacité (L);Volume (L);Couleur\nC1;500;400;R', '“R” is not one colour'],
    ['Tank,Capacity (L),Volume (cases)\nT1,5000,100', '--unit "Volume (cases)=L"'],
    ['Cuve;Capacité (L);Volume (L);Prix\nC1;5000;4000;165', '--unit "Prix=hL"'],
    ['Tank;Capacity (hL);Volume (hL)\nT1;1200;1,048', '--decimal ,'],
    ['Tank,Capacity,Volume,Volume\nT1,5000,4000,3000', '--column "Volume #2=ignore"'],
    ['Tank,Holds,Volume\nT1,5000,4000', '--column "Holds=capacity"'],
    [
      'Tank,Capacity,Volume\nT1,5000,6000',
      'line 2, column “Volume”: 6,000\u00a0L is more than the capacity',
    ],
    ['Tank,Capacity,Volume\nT1,5000,-5', '“-5” is not a possible value'],
    ['Tank,Capacity,Volume\nT1,5000,40 kg', '“40 kg” is not a number'],
    ['Tank,Capacity,Volume\nT1,,4000', '“Capacity” is needed'],
    ['Tank,Capacity,Volume\nT1,5000,4000\nt1,5000,3000', 'line 3: “T1” is already on line 2'],
    ['Tank,Capacity,Volume,Variety\nT1,5000,4000,Merlot 70% Malbec 40%', 'more than 100%'],
    ['Tank,Capacity,Volume', 'no row to import'],
  ])('refuses %j', (text, message) => {
    const { refusal, litres } = importing();
    expect(refusal('stock', text)).toContain(message);
    expect(litres()).toEqual({});
  });
});

describe('a later file', () => {
  function stocked(book) {
    const session = importing(book);
    session.apply(
      'stock',
      lines(
        'Tank,Capacity,Volume,Heel,Lot,Variety,Vintage,Price',
        ...['T1', 'T2', 'T3'].map((code) => `${code},5000,4000,20,Lot ${code},Merlot,2025,2`),
      ),
    );
    session.apply('analyses', lines('Tank,Date,pH', 'T1,2026-11-01,3.4', 'T2,2026-11-01,3.5'));
    return session;
  }

  it('becomes operations, and leaves alone what it does not name', () => {
    const { apply, book, held, litres } = stocked();
    const later = lines('Tank,Volume,Lot,Variety,Price', 'T1,3900,,,2.2', 'T2,1000,New,Syrah,');
    apply('stock', later);
    expect(
      book
        .cellar()
        .entries.slice(3)
        .map(({ operation }) => operation.kind),
    ).toEqual(['gauge', 'relabel', 'gauge', 'receipt']);
    expect(litres()).toEqual({ T1: 3900, T2: 1000, T3: 4000 });
    expect(held('T1')).toMatchObject({
      vessel: { heel: 20_000 },
      lot: { name: 'Lot T1', price: 2.2 },
    });
    expect([held('T1').lot.readings.size, held('T2').lot.readings.size]).toEqual([1, 0]);
    expect(held('T2').lot).toMatchObject({
      price: null,
      composition: [{ variety: 'Syrah', share: 1 }],
    });
    expect(apply('stock', later)).toMatchObject({ counts: {}, unchanged: 2 });
  });

  it('keeps the vintage when only the variety is corrected', () => {
    const { apply, held } = stocked();
    apply('stock', lines('Tank,Variety', 'T1,Malbec'));
    expect(held('T1').lot.composition).toEqual([{ variety: 'Malbec', vintage: 2025, share: 1 }]);
  });

  it('changes nothing if the ledger refuses its last line', () => {
    const { refusal, litres } = stocked();
    expect(refusal('stock', lines('Tank,Capacity,Volume', 'T1,5000,10', 'T2,3000,3000'))).toContain(
      'T2',
    );
    expect(litres().T1).toBe(4000);
  });

  it('is preceded by a backup, unless it changes nothing', () => {
    const path = scratchBookPath();
    const { apply, preview } = stocked(Book.open(path, { create: true }));
    const backups = () => listBackups(path).filter(({ reason }) => reason === 'import').length;
    const [before, later] = [backups(), lines('Tank,Volume', 'T1,3000')];
    preview('stock', later);
    apply('stock', later);
    apply('stock', later);
    expect(backups()).toBe(before + 1);
  });
});
