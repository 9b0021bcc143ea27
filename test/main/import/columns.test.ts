import { describe, expect, it } from 'vitest';
import { describeReason } from '../../../src/domain/import/consequences.ts';
import { importing, lines, stockedWith } from '../../support/importing.ts';

const DAY = '2026-03-17';
const uuid = (n) => `3f2a9c1e-0b7d-4c55-9a10-00000000000${n}`;

describe('the column that names the vessel', () => {
  it.each([
    ['No.,Name', ['1,K4', '2,K9'], ['K4', 'K9']],
    ['tank_id,name', ['407,Cuve 4', '512,Cuve 9'], ['Cuve 4', 'Cuve 9']],
    ['id,code', [`${uuid(1)},K4`, `${uuid(2)},K9`], ['K4', 'K9']],
    ['Nr,Bezeichnung', ['1,F01', '2,F07'], ['F01', 'F07']],
    ['Tank,Name', ['1,CH25', '2,SY25'], ['1', '2']],
    ['Id,Name', ['K4,North', 'K9,South'], ['K4', 'K9']],
    ['No.,Location', ['1,Shed', '2,Shed'], ['1', '2']],
  ])('is told by the cells under %s', (headings, rows, codes) => {
    const { apply, litres } = importing();
    apply('stock', lines(`${headings},Capacity,Volume`, ...rows.map((row) => `${row},900,800`)));
    expect(Object.keys(litres()).sort()).toEqual(codes);
  });

  it.each([
    ['No.,Name', ['1,Merlot 2024', '2,Syrah 2025'], 'Name'],
    ['id,asset', ['1,K4', '2,K9'], 'asset'],
  ])('is asked under %s, until the book knows the vessels', (headings, rows, heading) => {
    const { apply, refusal } = importing();
    const file = lines(`${headings},Capacity,Volume`, ...rows.map((row) => `${row},900,800`));
    expect(refusal('stock', file)).toContain(`--column "${heading}=vessel"`);
    expect(stockedWith('1', '2').preview('stock', file).questions).toEqual([]);
    expect(
      apply('stock', file, { columns: [{ heading, role: 'vessel' }] }).counts.vesselAdded,
    ).toBe(2);
  });

  const labFile = (headings, ...rows) =>
    lines(`${headings},Date,pH`, ...rows.map((row) => `${row},${DAY},3.4`));

  it.each([
    ['Échantillon,Libellé', ['1,Essai collage', '2,Essai bois']],
    ['Campione,Nome campione', ['7,Prova A', '1,Prova B']],
    ['ID,Trial', ['1,Fining A', '2,Fining B']],
    ['Sample,Taken from', ['1,Tank 7', '2,Tank 1']],
  ])('is asked where samples are counted under %s', (headings, rows) => {
    expect(stockedWith('1', '2', '7').refusal('analyses', labFile(headings, ...rows))).toContain(
      'may only count the rows',
    );
  });

  it.each([
    ['Sample No,Description', ['1,Tank 7', '2,Tank 1'], ['7', '1']],
    ['Sample,Description', ['7,after racking', '2,before fining'], ['7', '2']],
    ['Tank,Sample name', ['1,Top', '2,Valve'], ['1', '2']],
    ['Sample,Analyst', ['1,Ann', '2,Bo'], ['1', '2']],
  ])('needs no question under %s', (headings, rows, codes) => {
    const results = stockedWith('1', '2', '7').results(labFile(headings, ...rows));
    expect(results.map((result) => result.split(' ')[0])).toEqual(codes);
  });
});

it('prefers names to row ids for orders, lots and varieties', () => {
  const { apply, book, held } = importing();
  apply('orders', lines('order_id,order_number,customer_id,buyer,volume_l', '81,SO-7,4,Shop,500'));
  expect(book.cellar().orders).toMatchObject([{ reference: 'SO-7', customer: 'Shop' }]);
  apply(
    'stock',
    lines('tank,capacity,volume,lot_id,wine,variety_id,grape', 'K1,900,800,17,Top red,3,Syrah'),
  );
  expect(held('K1').lot).toMatchObject({ name: 'Top red', composition: [{ variety: 'Syrah' }] });
});

describe('a column of units', () => {
  it.each([
    ['Size,Size UoM,On hand,OnHandUnits', '50,hL,4000,L'],
    ['Capacity,Volume,Vol. unit,Cap. unit', '50,4000,L,hL'],
    ['Unit,Capacity,Unit,Volume', 'hL,50,L,4000'],
    ['Capacity,Volume,Unit 1,Unit 2', '50,4000,hL,L'],
    ['Capacity,,Volume,', '50,hL,4000,litres'],
    ['Capacité,Unité de capacité,Quantité,Mesuré en', '5000,L,40,hl'],
    ['Kapazität,Menge,Mengeneinheit', '50,40,hl'],
    ['Capacity (L),Contents,Measure', '5000,40,hL'],
    ['Volume,Capacity (L),U.M.', '40,5000,hL'],
    ['Capacity (L),Volume (L),Ullage,Ullage unit', '5000,4000,10,hL'],
  ])('is tied to its own column under %s', (headings, cells) => {
    const { apply, held } = importing();
    apply('stock', lines(`Tank,${headings}`, `T1,${cells}`));
    expect(held('T1')).toMatchObject({ volume: 4e6, vessel: { capacity: 5e6 } });
  });

  it('serves prices, orders and results', () => {
    const { apply, held, book } = importing();
    apply('stock', lines('Tank,Price per,Capacity (L),Volume (L),Price', 'T1,hL,900,800,150'));
    expect(held('T1').lot.price).toBe(1.5);
    apply('orders', lines('Order,Qty unit,Qty min,Qty max', 'A,hL,4,5'));
    expect(book.cellar().orders[0].volume).toMatchObject({ min: 4e5, max: 5e5 });
    apply(
      'analyses',
      lines('Tank,Date,Sugar,Malic,Malic unit,Sugar unit', `T1,${DAY},0.2,900,mg/L,g/100mL`),
    );
    apply(
      'analyses',
      lines('Tank,Date,LOQ,LOQ unit,Test,Result,Unit', `T1,${DAY},5,mg/L,Lactic,1.1,g/L`),
    );
    expect(
      book
        .cellar()
        .results.map(({ value }) => value)
        .sort(),
    ).toEqual([0.9, 1.1, 2]);
  });

  it('is asked about if the heading states another unit', () => {
    const { apply, refusal, litres } = importing();
    const file = lines('Tank,Capacity (L),Volume (L),Volume unit', 'T1,5000,40,hL', 'T2,900,800,L');
    expect(refusal('stock', file)).toContain('--column "Volume unit=unit"');
    apply('stock', file, { columns: [{ heading: 'Volume unit', role: 'unit' }] });
    expect(litres()).toEqual({ T1: 4000, T2: 800 });
  });

  it('is asked about for a blank, and the answer leaves the other rows alone', () => {
    const { apply, refusal, litres } = importing();
    const file = lines(
      'Tank,Capacity (L),Fill,Fill UOM',
      'T1,5000,40,hL',
      'T2,900,800,L',
      'T3,900,7,',
    );
    expect(refusal('stock', file)).toContain('--unit "Fill=hL"');
    apply('stock', file, { columns: [{ heading: 'Fill', unit: 'hL' }] });
    expect(litres()).toEqual({ T1: 4000, T2: 800, T3: 700 });
  });

  it.each(['Fill units', 'Counted in'])('is refused if %s has something else', (heading) => {
    const file = lines(`Tank,Capacity (L),Fill,${heading}`, 'T1,5000,40,cases', 'T2,5000,40,hl');
    expect(importing().refusal('stock', file)).toContain('“cases” does not fit');
  });
});

describe('a total', () => {
  const told = (kind, ...rows) =>
    importing()
      .apply(kind, lines(...rows))
      .notes.items.filter(({ reason }) => reason.code === 'totalDisagrees')
      .map(({ place, reason }) => `${place.line} ${place.heading} ${reason.params.sum}`);
  const HEADINGS = 'Tank;Colour;Capacity (L);Volume (L)';
  const ROWS = ['A;red;900;800', 'B;white;900;500', 'C;red;900;300'];
  const [A, B, C] = ROWS;

  // Each has % for a figure that is right or wrong.
  it.each([
    ['at the foot', [HEADINGS, ...ROWS, 'TOTAL;;2700;%'], 1600, 5],
    ['in German', [HEADINGS, ...ROWS, 'Summe;;;%'], 1600, 5],
    ['with no label', [HEADINGS, ...ROWS, ';;2700;%'], 1600, 5],
    ['on top', [HEADINGS, 'Totale;;;%', ...ROWS], 1600, 2],
    ['in the title', ['Total volume: % L', HEADINGS, ...ROWS], 1600, 1],
    ['beside its label', [HEADINGS, ...ROWS, 'Total volume;%'], 1600, 5],
    [
      'of a section',
      [HEADINGS, A, 'Sous-total;;;800', B, C, 'Sous-total;;;%', 'Total;;;1600'],
      800,
      6,
    ],
    ['of a section, with no label', [HEADINGS, A, B, ';;1800;%', C, 'S/Total;;;300'], 1300, 4],
    ['of a colour', [HEADINGS, ...ROWS, 'Total reds;;;%', 'Total;;;1600'], 1100, 5],
    ['of several blocks', [HEADINGS, A, HEADINGS, B, C, 'Grand total;;;%'], 1600, 6],
  ])('%s is checked against its rows', (_, rows, sum, line) => {
    const stating = (figure) => rows.map((row) => row.replace('%', figure));
    expect(told('stock', ...stating(sum))).toEqual([]);
    expect(told('stock', ...stating(sum + 40))).toEqual([`${line} Volume (L) ${sum}`]);
  });

  it('is checked for orders, and for a column that is not imported', () => {
    const rows = ['A;500;900;80', 'B;700;100;60', 'Total;1300;1100;70'];
    expect(told('orders', 'Order;Volume (L);Deposit;Paid %', ...rows)).toEqual([
      '4 Volume (L) 1200',
      '4 Deposit 1000',
    ]);
  });

  it('may be rounded, in another unit, or count a vessel of several rows once', () => {
    const rounded = ['A;90;80,4', 'B;90;50,4', 'Total;180;131'];
    expect(told('stock', 'Tank;Capacity (hL);Volume (hL)', ...rounded)).toEqual([]);
    const mixed = ['A;900;8;hL', 'B;900;500;L', 'Total;1800;13;hL'];
    expect(told('stock', 'Tank;Capacity (L);Volume;Unit', ...mixed)).toEqual([]);
    const parts = [
      'A;900;800;Syrah;60',
      'A;900;800;Merlot;40',
      'B;900;500;Syrah;100',
      'Total;1800;1300',
    ];
    expect(told('stock', 'Tank;Capacity (L);Volume (L);Variety;%', ...parts)).toEqual([]);
  });

  it('is pointed out under a label that is not known', () => {
    const { notes } = importing().apply('stock', lines(HEADINGS, ...ROWS, 'Whole shed;;2700;1600'));
    expect(notes.items).toMatchObject([{ place: { line: 5 }, reason: { code: 'likeTotal' } }]);
  });

  it('says both figures', () => {
    const { notes } = importing().apply('stock', lines(HEADINGS, ...ROWS, 'Total;;2700;6100'));
    expect(describeReason(notes.items[0].reason, 'en')).toMatch(
      /“6100”, but the rows add up to 1,600\sL/,
    );
  });
});
