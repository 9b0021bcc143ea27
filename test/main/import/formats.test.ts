import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { importing, lines } from '../../support/importing.ts';

const TEXT = lines(
  'Cuve;Capacité (hL);Volume (hL);Lot;Prix (€/hL)',
  'Fût 7;2,25;2,2;"Cœur; ""A""";165',
  '',
);
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('text', () => {
  it.each([
    ['UTF-8 with a byte-order mark', `\ufeff${TEXT}`],
    ['decomposed accents', TEXT.normalize('NFD')],
    ['UTF-16', utf16(`\ufeff${TEXT}`)],
    ['UTF-16 with no mark', utf16(TEXT)],
    ['big-endian UTF-16', utf16(TEXT).swap16()],
    ['Windows-1252', Buffer.from(TEXT.replace('€', '\x80').replace('œ', '\x9c'), 'latin1')],
    [
      'one stray Windows-1252 byte',
      Buffer.from(TEXT.replace('û', '~')).map((byte) => (byte === 0x7e ? 0xfb : byte)),
    ],
    ['old Mac line ends', TEXT.replaceAll('\n', '\r')],
    ['tabs', TEXT.replace(/;(?! )/g, '\t')],
    ['a space after each separator', TEXT.replace(/;(?! )/g, '; ')],
    ['a byte-order mark on a later line', TEXT.replace('\nFût 7', '\n\ufeff"Fût 7"')],
    ['a separator line', `sep=;\n${TEXT}`],
    ['a title with commas', `Stock, chai 1, lundi\n\n${TEXT};;;;\n`],
    ['a blank first column', TEXT.replace(/^(?=.)/gm, ';')],
  ])('reads %s', (_, contents) => {
    const { apply, held } = importing();
    apply('stock', contents);
    expect(held('Fût 7')).toMatchObject({
      volume: 220_000,
      lot: { name: 'Cœur; "A"', price: 1.65 },
    });
  });

  it('counts the lines inside quotes', () => {
    const text = lines('Tank,Capacity,Volume,Note', 'T1,500,400,"two', 'lines"', '', 'T2,500,x');
    expect(importing().refusal('stock', text)).toContain('line 5');
  });
});

describe('a workbook', () => {
  const workbook = () =>
    writeXlsxFile([
      { sheet: 'Read me', data: [['Fictional cellar']] },
      {
        sheet: 'Tanks',
        data: [
          ['Tank', 'Capacity (hL)', 'Volume (hL)'],
          [{ value: 10, format: '0000' }, 2, 1.048],
          [10, 2, 1],
        ],
      },
      {
        sheet: 'Lab',
        data: [
          ['Tank', 'Date', 'Alcohol'],
          [
            '0010',
            { value: new Date('2026-04-03'), format: 'dd/mm/yyyy' },
            { value: 0.135, format: '0.0%' },
          ],
        ],
      },
    ]).toBuffer();

  it('gives each kind its sheet, and each cell as its format shows it', async () => {
    const { apply, litres, results } = importing();
    const bytes = await workbook();
    expect(apply('stock', bytes).skipped.items.map(({ place }) => place.sheet)).toEqual([
      'Read me',
      'Lab',
    ]);
    expect(litres()).toEqual({ '0010': 104.8, 10: 100 });
    expect(results(bytes)).toEqual(['0010 2026-04-03 alcohol 13.5']);
  });

  it('is refused for a formula that was never calculated', async () => {
    const rows = [
      ['Tank', 'Capacity', 'Volume'],
      ['T1', 5000, { type: 'Formula', value: 'B2-40' }],
    ];
    expect(importing().refusal('stock', await writeXlsxFile(rows).toBuffer())).toContain(
      '“=B2-40” is not a number',
    );
  });

  it('is refused when cut short, or asked for a sheet that it lacks', async () => {
    const { refusal } = importing();
    expect(refusal('stock', (await workbook()).subarray(0, 900))).toContain('damaged');
    expect(refusal('stock', await workbook(), { sheet: 'Vats' })).toContain(
      'only Read me, Tanks and Lab',
    );
  });
});

it.each([
  ['an empty file', () => ' \n', 'the file is empty'],
  ['xls', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), '.xls'],
  ['PDF', () => '%PDF-1.7', 'a PDF'],
  ['another archive', () => zipSync({ 'content.xml': strToU8('<a/>') }), 'other than an xlsx'],
  [
    'other bytes',
    () => Uint8Array.from({ length: 999 }, (_, index) => (index * 37) % 256),
    'neither text',
  ],
  [
    'another code page',
    () => Buffer.from('Tank,Lot\nT1,\xcc\xe5\xf0\xeb\xee', 'latin1'),
    'line 2: the text encoding',
  ],
  [
    'rows that name no vessel',
    () => 'Tank,Capacity,Volume\n,500,400',
    'line 2: “Vessel” is needed',
  ],
  ['an open quote', () => 'Tank,Volume\n"T1,5,4\nT2,6', 'line 2: a quotation mark'],
])('refuses %s', (_, contents, message) => {
  expect(importing().refusal('stock', contents())).toContain(message);
});
