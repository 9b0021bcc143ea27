import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { readWorksheets } from '../../../src/main/import/worksheets/read-worksheets.ts';
import { fuzzing } from '../../support/fuzzing.ts';
import { importing, lines, stockedWith } from '../../support/importing.ts';

const sheetOf = (text, choices) =>
  readWorksheets({ name: 'file.csv', bytes: Buffer.from(text) }, undefined, choices)[0];
const cellsOf = (...given) =>
  sheetOf(...given).rows.map(({ cells }) => cells.map(({ text }) => text));
const cellar = (...rows) => lines('Vat,Lot,Volume (L),Note', ...rows, 'V9,Last,900,"a, b"', '');

describe('quotes', () => {
  it.each([
    ['"Les Pins" red,700,', '"Les Pins" red', undefined],
    ['"Pins, haut" red,700,x', '"Pins, haut" red', 'x'],
    ['"Pins" and "Clos",700,"x, y"', '"Pins" and "Clos"', 'x, y'],
    ['"Pins" red,700,hose 3"', '"Pins" red', 'hose 3"'],
    ['"the "Old" block, east",700,x', 'the "Old" block, east', 'x'],
    ['"Cuvée "Lise"",700,x', 'Cuvée "Lise"', 'x'],
    ['""Lise" cuvée",700,x', '"Lise" cuvée', 'x'],
    ['Red,700,"3" hose, new"', 'Red', '3" hose, new'],
    ['Red,700,"hose 3""', 'Red', 'hose 3"'],
    ['Red,700,"3\\" hose, new"', 'Red', '3" hose, new'],
    ['"say \\"a\\", b",700,x', 'say "a", b', 'x'],
    ['Red,700,"C:\\lab\\"', 'Red', 'C:\\lab\\'],
    [' "Red, dry" ,700, "x"', 'Red, dry', 'x'],
    ['"Red,700,"x, y"', 'Red', 'x, y'],
    ['"Red,700,hose 3"', 'Red', 'hose 3"'],
    ['",700,"', '"', '"'],
    [
      'Red,700,"racked, 3 March\nSO2, 20, then 10, twice"',
      'Red',
      'racked, 3 March\nSO2, 20, then 10, twice',
    ],
  ])('in %s', (written, lot, note) => {
    const [, row, last] = cellsOf(cellar(`V1,${written}`));
    expect(row).toEqual(['V1', lot, '700', ...(note ? [note] : [])]);
    expect(last).toEqual(['V9', 'Last', '900', 'a, b']);
  });

  it.each([
    ['an inch mark', ['V1,A,700,"rack soon', 'V2,B,600', 'V3,C,500,hose 3"']],
    ['a quoted cell', ['V1,A,700,"rack soon', 'V2,B,600,', 'V3,"C, D",500,']],
    ['an empty quoted cell', ['V1,"A,700,', 'V2,B,600,""', 'V3,C,500,']],
  ])('that are left open swallow no row up to %s', (_, rows) => {
    const { apply, litres } = stockedWith('V1', 'V2', 'V3', 'V9');
    const text = cellar(...rows);
    expect(cellsOf(text).map((row) => row[2])).toEqual(['Volume (L)', '700', '600', '500', '900']);
    expect(apply('stock', text).notes.items).toContainEqual({
      place: {},
      reason: { code: 'loneQuote', params: { lines: '2' } },
    });
    expect(litres()).toEqual({ V1: 700, V2: 600, V3: 500, V9: 900 });
  });

  it('as dittos on following lines repeat the cell above', () => {
    const { apply, held } = stockedWith('V1', 'V2', 'V3', 'V9');
    apply('stock', cellar('V1,Red,700,', 'V2,",600,', 'V3,",500,'));
    expect(held('V3')).toMatchObject({ volume: 500_000, lot: { name: 'Red' } });
  });

  it('round whole lines are taken off', () => {
    const table = [
      ['Vat', 'Lot', 'Volume'],
      ['V1', 'A; B', '7,5'],
    ];
    expect(cellsOf('"Vat;Lot;Volume"\n"V1;""A; B"";7,5"\n')).toEqual(table);
    expect(cellsOf('Vat;Lot;Volume\n"V1;""A; B"";7,5"\n')).toEqual(table);
  });

  it('round lines that look like rows are asked about', () => {
    const text = cellar('V1,A,700,"before:', 'V2,B,600,sold"');
    expect(importing().refusal('stock', text)).toMatch(
      /line 2.*runs to line 3.*--quoted-lines cell/s,
    );
    expect(cellsOf(text, { quotedLines: 'cell' })[1][3]).toBe('before:\nV2,B,600,sold');
    expect(cellsOf(text, { quotedLines: 'rows' })[2]).toEqual(['V2', 'B', '600', 'sold"']);
  });

  it('left open at the very end are a file cut short', () => {
    expect(importing().refusal('stock', '"Vat","Volume"\n"V1","70')).toContain('line 2: a quot');
  });

  it('that follow the rules are never mended', () => {
    const unit = fc.constantFrom('x', '3', '"', ',', ';', ', ', '\n', '\\', '(', ')');
    const cell = fc.string({ unit, maxLength: 7 }).map((text) => text.trim());
    const rows = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 });
    const property = fc.property(rows, fc.boolean(), (pairs, quotes) => {
      const table = [['Vat', 'Lot', 'Note', 'Volume'], ...pairs.map((pair) => ['V', ...pair, '7'])];
      expect(cellsOf(Papa.unparse(table, { quotes, delimiter: ';' }))).toEqual(table);
    });
    fc.assert(property, fuzzing(41, 500));
  });
});

describe('a separator in a heading', () => {
  const lab = (heading) =>
    lines(`Vat,Date,${heading},pH,Total SO2 (mg/L)`, 'V1,2026-05-04,12.5,3.4,80');
  const RESULTS = ['alcohol 12.5', 'ph 3.4', 'total-so2 80'].map((end) => `V1 2026-05-04 ${end}`);

  it.each(['Alcohol (% vol, 20 °C)', 'Alcohol [NIR, 20 °C, % vol]', 'Alcohol, % vol'])(
    'leaves %s whole',
    (heading) => {
      expect(cellsOf(lab(heading))[0]).toEqual(['Vat', 'Date', heading, 'pH', 'Total SO2 (mg/L)']);
    },
  );

  it('is asked about where one sign alone points to it', () => {
    const { refusal, results } = importing();
    expect(refusal('analyses', lab('Alcohol,% vol'))).toMatch(
      /“Alcohol,% vol”.*--split-headings join/s,
    );
    expect(results(lab('Alcohol,% vol'), { splitHeadings: 'join' })).toEqual(RESULTS);
    expect(cellsOf(lab('Alcohol,% vol'), { splitHeadings: 'keep' })[0]).toHaveLength(6);
  });

  it('gets a note where only the short rows point to it', () => {
    expect(sheetOf(lab('Alcohol,NIR')).notes[0].reason.code).toBe('shortRows');
  });

  it('is mended in a row too', () => {
    expect(cellsOf(cellar('V1,Red (top, east),700,x'))[1]).toEqual([
      'V1',
      'Red (top, east)',
      '700',
      'x',
    ]);
  });
});

describe('tables from two laboratories', () => {
  const first = ['Vat\tDate\tAlcohol\tEster (µg/L)', 'V1\t05/14/2026\t12.5\t1.250'];
  const second = (day, headings = 'Cuve\tPrélèvement\tThiol (ng/L)') => [
    headings,
    `V2\t${day}\t3,125`,
  ];

  it('do not settle each other’s decimal mark, and each is answered apart', () => {
    const { refusal, results } = importing();
    const text = lines(...first, ...second('2026-05-15'));
    expect(refusal('analyses', text)).toContain('--decimal "Thiol (ng/L)=,"');
    for (const choices of [
      { decimal: ',' },
      { decimals: [{ heading: 'Thiol (ng/L)', mark: ',' }] },
    ]) {
      expect(results(text, choices).map((row) => row.split(' ').at(-1))).toEqual([
        '12.5',
        '1.25',
        '3.125',
      ]);
    }
  });

  it('do not, even under the same headings', () => {
    const headings = 'Vat\tDate\tAlcohol\tThiol (ng/L)';
    const text = lines(headings, 'V1\t2026-05-14\t12.5\t800', headings, 'V2\t2026-05-15\t\t3,125');
    expect(importing().refusal('analyses', text)).toContain('“3,125” is ambiguous');
  });

  it('do not settle each other’s dates', () => {
    const text = lines(...first, ...second('04/05/2026'));
    expect(importing().refusal('analyses', text)).toContain('--dates dmy');
    const days = importing()
      .results(text, { dates: 'dmy', decimal: ',' })
      .map((row) => row.split(' ')[1]);
    expect(days).toEqual(['2026-05-14', '2026-05-14', '2026-05-04']);
  });
});
