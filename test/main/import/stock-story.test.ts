import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { asOptions } from '../../../src/domain/failures/import-choices.ts';
import { describeEvent, summaryOf } from '../../../src/domain/import/stock/story.ts';
import { applyImport } from '../../../src/main/import/importer.ts';
import { addOperation } from '../../../src/main/store/ledger/operations.ts';
import { recallSheet, rememberSheet } from '../../../src/main/store/records/layouts.ts';
import { L, march, operation, transfer } from '../../support/book.ts';
import { importing, lines, reasonsOf, requestOf, TODAY } from '../../support/importing.ts';
import { issuedSheet, S2, W1 } from '../../support/issued-sheet.ts';

/** Each row is "code volume lot variety colour", with `-` for a blank. Every vat holds 9,000 L. */
function file(rows, title = '') {
  const cells = rows.split('; ').map((row) => {
    const [code, ...rest] = row
      .split(' ')
      .map((cell) => (cell === '-' ? '' : cell.replace('_', ' ')));
    return [code, 9000, ...rest, '', '', ''].slice(0, 6).join(';');
  });
  return lines(title, 'Vat;Size (L);Litres;Batch;Grape;Colour', ...cells);
}

const toldBy = ({ story }) => story.lines.map(({ event }) => describeEvent(event, 'en')).join('\n');
const optionsOf = ({ story }) =>
  story.lines.flatMap(({ alternatives }) => alternatives.map(({ choices }) => asOptions(choices)));

/** The wine in the first vat has 11% of alcohol, that in the second 12%, and so on. */
function cellarOf(rows, title = '') {
  const session = importing();
  session.apply('stock', file(rows, title));
  const results = rows.split('; ').flatMap((row, index) => {
    const [code, litres] = row.split(' ');
    return litres === '0' ? [] : `${code},${march(2)},${11 + index}`;
  });
  session.apply('analyses', lines('Tank,Date,Alcohol (% vol)', ...results));
  /** As "code litres alcohol", for the vessels that hold wine. */
  const state = () =>
    session.book
      .cellar()
      .holdings.filter(({ lot }) => lot)
      .map(({ vessel, volume, lot }) => {
        const level = lot.readings.get('alcohol')?.value;
        return `${vessel.code} ${volume / L} ${level === undefined ? '?' : Number(level.toFixed(2))}`;
      })
      .join('; ');
  const enter = (draft) => session.book.change((db) => addOperation(db, draft));
  return { ...session, state, enter };
}

describe('the next file', () => {
  it.each([
    ['a racking with a loss', 'A 4300 P1; B 0', 'A 0; B 4110 P1', 'B 4110 11', 'A racked to B'],
    [
      'a racking from a blank row',
      'A 4300 P1; B 0',
      'A -; B 4300 P1',
      'B 4300 11',
      'A racked to B',
    ],
    [
      'a racking from a row that is left out',
      'A 4300 P1; B 0',
      'B 4290 p-01',
      'B 4290 11',
      'A racked to B',
    ],
    [
      'a racking that seems to gain',
      'A 4300 P1; B 0',
      'A 0; B 4400 P1',
      'B 4400 11',
      'A racked to B',
    ],
    [
      'a chain',
      'A 4300 P1; B 3100 P2; C 0',
      'A 0; B 4300 P1; C 3090 P2',
      'B 4300 11; C 3090 12',
      'A racked to B; B racked to C',
    ],
    [
      'a swap',
      'A 9000 P1; B 9000 P2',
      'A 9000 P2; B 8990 P1',
      'A 9000 12; B 8990 11',
      'B racked to A; A racked to B',
    ],
    [
      'one lot into two',
      'A 4300 P1; B 0; C 0',
      'B 3000 P1; C 1280 P1',
      'B 3000 11; C 1280 11',
      'Part of A racked to B; Part of A racked to C',
    ],
    [
      'a lot in two vats, of which one moves',
      'A 4300 P1; B 4300 P1; C 0',
      'A 4300 P1; C 4280 P1',
      'A 4300 11; C 4280 12',
      'B racked to C',
    ],
    [
      'a chain within one lot',
      'A 4300 P1; B 2100 P1; C 0',
      'A 0; B 4300 P1; C 2100 P1',
      'B 4300 11; C 2100 12',
      'A racked to B; B racked to C',
    ],
    [
      'a lot that is put together',
      'A 3000 P1; B 1000 P1; C 0',
      'A 0; B 0; C 3990 P1',
      'C 3990 11.25',
      'A and B racked to C',
    ],
    [
      'two vats of a lot that cannot be told apart',
      'A 3000 P1; B 3000 P1; C 0; D 0',
      'A 0; B 0; C 3000 P1; D 3000 P1',
      'C 3000 ?; D 3000 ?',
      '2 emptied; 2 new wines',
    ],
    [
      'a blend',
      'A 3000 P1; B 5000 P2; C 0',
      'A 0; B 4000 P2; C 3980 Q9',
      'B 4000 12; C 3980 11.25',
      'A and B blended in C',
    ],
    [
      'a blend in place',
      'A 3000 P1; B 5000 P2',
      'A 4000 P1; B 4000 P2',
      'A 4000 11.25; B 4000 12',
      'A and B blended in A',
    ],
    [
      'a blend in two vats',
      'A 3000 P1; B 1000 P2; C 0; D 0',
      'A 0; B 0; C 2500 Q9; D 1500 Q9',
      'C 2500 11.25; D 1500 11.25',
      'A and B blended in C; A and B blended in D',
    ],
    [
      'a volume that two blends would give',
      'A 3000 P1; B 1000 P2; C 1000 P3; D 0',
      'A 0; B 0; C 0; D 4000 Q9',
      'D 4000 ?',
      '3 emptied; 1 new wine',
    ],
    [
      'a purchase as large as two sales',
      'A 3000 P1 Gamay; B 1000 P2 Gamay; C 0',
      'A 0; B 0; C 4000 Q9 Tannat',
      'C 4000 ?',
      '2 emptied; 1 new wine',
    ],
    [
      'a rise that nothing explains',
      'A 3000 P1; B 5000 P2',
      'A 4500 P1; B 1000 P2',
      'A 4500 ?; B 1000 12',
      '1 gauged; 1 topped up',
    ],
    [
      'a racking with no names',
      'A 4300 - Gamay; B 2000 - Chenin; C 0',
      'B 2000 - Chenin; C 4250 - Gamay',
      'B 2000 12; C 4250 11',
      'A racked to C',
    ],
    [
      'a swap with no names',
      'A 4000 - Gamay; B 4000 - Chenin',
      'A 4000 - Chenin; B 4000 - Gamay',
      'A 4000 12; B 4000 11',
      'B racked to A; A racked to B',
    ],
    [
      'a racking with nothing but volumes',
      'A 4300; B 0',
      'A 0; B 4290',
      'B 4290 11',
      'A racked to B',
    ],
    [
      'a full vat after another, with nothing but volumes',
      'A 9000; B 0',
      'A 0; B 9000',
      'B 9000 ?',
      '1 emptied; 1 new wine',
    ],
    [
      'another colour at the same volume',
      'A 4300 - - red',
      'A 4300 - - white',
      'A 4300 ?',
      '1 new wine',
    ],
    [
      'another variety under the same name',
      'A 4300 P1 Gamay',
      'A 4300 P1 Tannat',
      'A 4300 ?',
      '1 new wine',
    ],
    [
      'the next lot of a series',
      'A 4300 VG-24-A Gamay',
      'A 4300 VG-24-B Gamay',
      'A 4300 ?',
      '1 new wine',
    ],
    ['a name with one more digit', 'A 4300 3.1', 'A 4300 3.10', 'A 4300 ?', '1 new wine'],
    ['a respelt lot', 'A 4300 VG-2024-A', 'A 4100 vg24a', 'A 4100 11', '1 lot renamed'],
    ['a misspelt lot', 'A 4300 Viognier_Haut', 'A 4100 Viogner_Haut', 'A 4100 11', '1 lot renamed'],
    [
      'an abridged variety',
      'A 4300 - Cabernet_Franc',
      'A 4280 - Cab_Franc',
      'A 4280 11',
      '1 gauged',
    ],
    [
      'a renamed lot',
      'A 4300 VG-24-A Gamay',
      'A 4300 Les_Roches Gamay',
      'A 4300 11',
      '1 lot renamed',
    ],
    [
      'respelt codes',
      'V-01 4300 P1; V-02 2000 P2',
      'v1 4300 P1; V_02 1500 P7',
      'V-01 4300 11; V-02 1500 ?',
      '1 new wine; 2 codes respelt',
    ],
    [
      'codes that gain a word',
      '1 4300 P1; 2 2000 P2',
      'Cuve_1 4300 P1; Cuve_2 1990 P2',
      '1 4300 11; 2 1990 12',
      '1 gauged; 2 codes respelt',
    ],
    [
      'codes that lose a word of another language',
      'Vasca_1 4300 P1; Depósito_2 2000 P2',
      'V1 4300 P1; D2 1990 P2',
      'Depósito 2 1990 12; Vasca 1 4300 11',
      '1 gauged; 2 codes respelt',
    ],
    ['an abridged lot', 'A 4300 26_Chardonnay', 'A 4290 26_Chard', 'A 4290 11', '1 lot renamed'],
    ['a lot with one more letter', 'A 4300 CAB26', 'A 4290 CABF26', 'A 4290 ?', '1 new wine'],
    [
      'codes that only look alike',
      'V1 4300 P1; 3.1 2000 P2',
      'V11 100 P3; 3.10 200 P4',
      '3.1 2000 12; 3.10 200 ?; V1 4300 11; V11 100 ?',
      '2 new wines',
    ],
  ])('shows %s', (_, first, next, expected, summary) => {
    const { apply, state } = cellarOf(first);
    const { story } = apply('stock', file(next));
    expect([state(), summaryOf(story, 'en')]).toEqual([expected, summary]);
    expect(apply('stock', file(next)).changes.total).toBe(0);
  });

  it('swaps through one retired vessel, week after week', () => {
    const { apply, book, state } = cellarOf('A 4000 P1; B 6000 P2');
    apply('stock', file('A 6000 P2; B 4000 P1'));
    apply('stock', file('A 4000 P1; B 6000 P2'));
    expect(state()).toBe('A 4000 11; B 6000 12');
    expect(book.cellar().vessels.slice(2)).toMatchObject([{ code: 'Transit', retired: true }]);
  });

  it('leaves what it does not list, says what may be counted twice, and can be told otherwise', () => {
    const { apply, preview, state } = cellarOf('A 3000 P1; B 1000 P2; C 0; D 500 P4');
    const next = file('C 4000 Q9; D 500 P4');
    expect(toldBy(preview('stock', next))).toMatch(
      /A and B, where .* whole cellar\?\n.*C may have come from A and B/,
    );
    expect(optionsOf(preview('stock', next))).toEqual([
      '--lists whole',
      '--lists part',
      '--wine "C=A+B"',
    ]);
    expect(preview('stock', next).counts).toEqual({ opening: 1 });
    apply('stock', next, { lists: 'whole' });
    expect(state()).toBe('C 4000 11.25; D 500 14');
  });

  it('does not empty a left-out vat for a little of its lot', () => {
    const { apply, state } = cellarOf('A 4300 P1');
    expect(toldBy(apply('stock', file('B 900 P1')))).toContain('counted twice');
    expect(state()).toBe('A 4300 11; B 900 ?');
  });

  it.each([
    ['A 0; B 4300 P1', { wines: [{ vessel: 'B', from: [] }] }, 'B 4300 ?'],
    ['A 0; B 4300 Q9', { wines: [{ vessel: 'b', from: ['a'] }] }, 'B 4300 11'],
    ['A 4000 Q9 Tannat', { wines: [{ vessel: 'A', from: ['A'] }] }, 'A 4000 11'],
    ['A 4300 P1; B 4300 P1', { wines: [{ vessel: 'B', from: ['A'] }] }, 'A 4300 ?; B 4300 11'],
    ['North 4300 Q9', { vessels: [{ name: 'North', vessel: 'A' }] }, 'A 4300 ?'],
    ['A- 100 Q9', { vessels: [{ name: 'A-', vessel: 'A-' }] }, 'A 4300 11; A- 100 ?'],
  ])('reads %j as it is told', (next, choices, expected) => {
    const { apply, state } = cellarOf('A 4300 P1 Gamay; B 0');
    apply('stock', file(next), choices);
    expect(state()).toBe(expected);
  });

  it.each([
    [{ wines: [{ vessel: 'A', from: ['Z'] }] }, 'no vessel “Z”'],
    [{ wines: [{ vessel: 'A', from: ['B'] }] }, 'no wine can have come from “B”'],
    [{ wines: [{ vessel: 'B', from: ['A'] }] }, 'shows no wine in “B”'],
    [{ vessels: [{ name: 'B', vessel: 'A' }] }, '“A” is already on line 3'],
  ])('refuses the choice %j', (choices, message) => {
    expect(cellarOf('A 4300 P1; B 0').refusal('stock', file('A 4000 P1; B 0'), choices)).toContain(
      message,
    );
  });
});

describe('the day of a file', () => {
  const dayOf = (contents, choices?) => importing().preview('stock', contents, choices).story?.day;
  const dated = (heading, ...days) =>
    lines(
      `Tank,Capacity,Volume,${heading}`,
      ...days.map((day, index) => `T${index},900,800,${day}`),
    );

  it.each([
    [file('A 1', 'État de cave au 16 mars 2026'), march(16)],
    [file('A 1', 'Inventory as of 2026-03-16, printed 2026-03-18'), march(16)],
    [file('A 1', 'Week from 10/03/2026 to 16/03/2026'), march(16)],
    [file('A 1', 'Bulk wine 12/03/2026'), march(12)],
    [file('A 1', 'Tank report 16-Mar-26'), march(16)],
    [file('A 1', 'Position on March 16th, 2026'), march(16)],
    [file('A 1', 'Stock at 16 March'), march(16)],
    [file('A 1', 'Cave au 30 décembre'), '2025-12-30'],
    [file('A 1', 'Bestand am 9. März'), march(9)],
    [file('A 1', 'Existencias a 9 de marzo'), march(9)],
    [file('A 1', 'Kellerliste 09.03.2026'), march(9)],
    [file('A 1', 'Stand 16.03.2026, gedruckt am 18.03.2026'), march(16)],
    [file('A 1', 'Giacenze al 16/03/2026 - stampato il 18/03/2026'), march(16)],
    [lines('Week ending Mar 16th, 2026', 'Tank,Capacity,Volume', 'A,900,800'), march(16)],
    [
      lines('As of March 16, 2025,,', 'Printed 2026-03-18', 'Tank,Capacity,Volume', 'A,900,800'),
      '2025-03-16',
    ],
    [file('A 1', 'Récolte 2025 - situation au 16/03/2026'), march(16)],
    [file('A 1', '2025 harvest, inventory at 2026-03-16'), march(16)],
    [file('A 1', 'CellarSoft 4.2.19'), TODAY],
    [file('A 1', 'Harvest began 2026-09-01'), TODAY],
    [lines('Cuve;Capacité (L);Volume au 16/03/2026 (L)', 'A;900;800'), march(16)],
    [dated('As of', '2026-03-15', '', '2026-03-16'), march(16)],
    [dated('Date inventaire', '16.03.2026'), march(16)],
    ...[
      'Stichtag',
      'Bestandsdatum',
      'Fecha de inventario',
      'Data giacenza',
      'Data do inventário',
    ].map((heading) => [dated(heading, '16/03/2026'), march(16)]),
    [dated('Fecha de llenado', '16/03/2026'), TODAY],
    [dated('Date', '2025-10-02', '2026-03-16'), TODAY],
    [dated('Fill date', '2026-03-16'), TODAY],
  ])('of %j is %s', (contents, day) => expect(dayOf(contents)).toBe(day));

  it('can be its worksheet’s name, or be given', async () => {
    const data = [
      ['Tank', 'Capacity', 'Volume'],
      ['A', 900, 800],
    ];
    expect(dayOf(await writeXlsxFile([{ sheet: '16 March 2026', data }]).toBuffer())).toBe(
      march(16),
    );
    expect(dayOf(file('A 1', 'Stock 03/04/2026'), { date: march(9) })).toBe(march(9));
  });

  it('is asked if it is ambiguous or yet to come', () => {
    const { refusal } = importing();
    expect(refusal('stock', file('A 1', 'Stock 03/04/2026'))).toContain('--dates dmy');
    expect(refusal('stock', file('A 1', 'Stock 2026-12-31'))).toContain(`--date ${TODAY}`);
  });

  it('is, of two readings, the one that is within days of the last stock', () => {
    const { preview, refusal } = cellarOf('A 4000 P1', 'Stock 28/03/2026');
    expect(preview('stock', file('A 1', 'Stock 04/03/2026')).story.day).toBe('2026-04-03');
    expect(refusal('stock', file('A 1', 'Stock 06/07/2026'))).toContain('--dates dmy');
  });

  it('is the latest, or the one given, of several', () => {
    const history = lines(
      'Date,Tank,Capacity,Volume',
      '2026-03-02,A,900,800',
      '2026-03-02,B,900,700',
      '2026-03-09,A,900,600',
    );
    const [latest, first] = [importing(), importing()];
    expect(reasonsOf(latest.apply('stock', history).skipped)).toEqual(['2 otherDay', '3 otherDay']);
    first.apply('stock', history, { date: march(2) });
    expect([latest.litres(), first.litres()]).toEqual([{ A: 600 }, { A: 800, B: 700 }]);
  });
});

describe('a file of a past day', () => {
  const on = (day, rows) => file(rows, `Stock ${march(day)}`);
  const start = () => cellarOf('A 4000 P1; B 2000 P2; C 0', `Stock ${march(2)}`);
  const load = (day, vesselId, litres) =>
    operation('dispatch', day, vesselId, { volume: litres * L });

  it('is remembered beside a choice of worksheet', () => {
    const { book } = start();
    const workbook = { kind: 'stock', sheets: ['East', 'West'] };
    book.change((db) => rememberSheet(db, workbook, 'West'));
    expect(book.read((db) => recallSheet(db, workbook))).toBe('West');
  });

  it('gives its new wine the results that came since', () => {
    const { apply, state } = start();
    apply('analyses', lines('Tank,Date,Alcohol (% vol)', `A,${march(11)},14`));
    apply('stock', on(9, 'A 3000 P7; B 1000 P8'));
    expect(state()).toBe('A 3000 14; B 1000 ?');
  });

  it('changes nothing after a later one, even where that changed nothing', () => {
    const { apply, state } = start();
    apply('stock', on(16, 'A 4000 P1; B 0; C 2000 P2'));
    expect(toldBy(apply('stock', on(9, 'A 3900 P1; B 0; C 2000 P2; D 500 P5')))).toContain(
      'later stock, of 16 Mar',
    );
    expect(apply('stock', on(2, 'A 4000 P1; B 2000 P2; C 0')).changes.total).toBe(0);
    expect(state()).toBe('A 4000 11; C 2000 12');
  });

  it('does not name the vessel that stood in for a swap', () => {
    const { apply } = start();
    apply('stock', on(16, 'A 2000 P2; B 4000 P1; C 0'));
    expect(toldBy(apply('stock', on(9, 'A 3900 P1; B 2000 P2')))).toMatch(/nothing in A and B$/);
  });

  it('does not take away the wine that an undated file has brought since', () => {
    const { apply, state } = start();
    apply('stock', file('C 700 P3'));
    apply('stock', on(2, 'A 4000 P1; B 2000 P2; C 0'));
    expect(state()).toBe('A 4000 11; B 2000 12; C 700 ?');
  });

  it.each([9, 10])(
    'comes before the work of the %ith that it does not show, however often',
    (day) => {
      const { apply, enter, state } = start();
      enter(load(day, 1, 1000));
      const morning = on(9, 'A 3980 P1; B 0; C 2000 P2');
      apply('stock', morning);
      expect(apply('stock', morning).changes.total).toBe(0);
      expect(state()).toBe('A 2980 11; C 2000 12');
    },
  );

  it('comes after the work of its day that it shows', () => {
    const { apply, enter, state } = start();
    enter(load(9, 1, 1000));
    apply('stock', on(9, 'A 2980 P1'));
    expect(state()).toBe('A 2980 11; B 2000 12');
  });

  it('does not enter again a racking that the book has later', () => {
    const { apply, enter, state } = start();
    enter(transfer(10, { 1: 4000 }, 3));
    expect(toldBy(apply('stock', on(9, 'A 0; B 1900 P2; C 4000 P1')))).toContain(
      'changes nothing in A and C',
    );
    expect(state()).toBe('B 1900 12; C 4000 11');
  });
});

describe('with a sheet', () => {
  function withSheet() {
    const sheet = issuedSheet();
    const bring = (rows, choices = {}) =>
      applyImport(sheet.books.own(), {
        ...requestOf('stock', lines('Tank,Volume (L),Lot', ...rows), choices),
        today: march(25),
      });
    return { ...sheet, bring };
  }
  const BLENDED = ['M1,1500,Merlot', 'S2,5500,Syrah', 'W1,4990,AS-26-01', 'X6,5900,Merlot'];

  it('its work waits for its steps, and the finished wine survives another name', () => {
    const { bring, finish, litresIn, reserved, cellar } = withSheet();
    expect(toldBy(bring(BLENDED))).toContain('the work of sheet 1');
    expect(['M1', 'W1', 'X6'].map(litresIn)).toEqual([6000, 0, 5900]);
    finish();
    bring(BLENDED);
    expect(['M1', 'S2', 'W1'].map(litresIn)).toEqual([1500, 5500, 4990]);
    expect(reserved(W1)).toBe(4990);
    expect(cellar().holdings[W1 - 1].lot.readings.get('alcohol').value).toBeCloseTo(12.2);
  });

  it('the user can say that it is other work, and is told what the sheet loses', () => {
    const { bring, litresIn } = withSheet();
    expect(toldBy(bring(BLENDED, { despiteSheets: [1] }))).toContain('Sheet 1 counts on W1');
    expect(litresIn('W1')).toBe(4990);
  });

  it('a finished wine follows a racking, and its loss is told', () => {
    const { bring, finish, reserved } = withSheet();
    finish();
    expect(toldBy(bring(['W1,0,', 'S2,4990,A']))).not.toContain('finished wine');
    expect(reserved(S2)).toBe(4990);
    expect(toldBy(bring(['S2,2000,Other']))).toContain('finished wine of order “A”');
  });
});

it('an unmatched sample can be given its vessel', () => {
  const { apply, preview, state } = cellarOf('A 4300 P1');
  const results = lines('Sample,Date,Alcohol (% vol)', `Old vines,${march(5)},13.5`);
  expect(preview('analyses', results).unmatched).toEqual(['Old vines']);
  apply('analyses', results, { vessels: [{ name: 'old vines', vessel: 'A' }] });
  expect(state()).toBe('A 4300 13.5');
});

it('warns when every volume is off as by a wrong unit, and not when one is', () => {
  const { apply } = cellarOf('A 5000 x; B 4000 y; C 3000 z');
  expect(toldBy(apply('stock', file('A 5000 x; B 4000 y; C 300 z')))).not.toContain('unit');
  expect(toldBy(apply('stock', file('A 50 x; B 38 y; C 3 z')))).toContain('a factor of 100');
});

it('takes the date under the table only if the file has no other', () => {
  const dayOf = (title) =>
    importing().apply('stock', `${file('A 5000 x', title)}\nPrinted ${march(9)}`).story.day;
  expect([dayOf(''), dayOf(`Stock at ${march(7)}`)]).toEqual([march(9), march(7)]);
});
