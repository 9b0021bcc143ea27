import { describe, expect, it } from 'vitest';
import { numberFormatOf } from '../../../src/main/import/worksheets/number-format.ts';
import { importing } from '../../support/importing.ts';
import { rowsXml, stylesXml, workbookParts, zipped } from '../../support/workbooks.ts';

const EUROS = '_-* #,##0.00\\ [$€-40C]_-;\\-* #,##0.00\\ [$€-40C]_-;_-* "-"??\\ [$€-40C]_-;_-@_-';

it.each([
  ['0.00', 4.2, '4.20', 4.2],
  ['0.0', 12.46, '12.46', 12.46],
  ['0', 0.1 + 0.2, '0.3', 0.1 + 0.2],
  ['#,##0', 7300, '7300', 7300],
  ['#\\ ##0" L"', 7300, '7300 L', 7300],
  ['#\\ ##0" L"', 73, '73 L', 73],
  ['#"."##0', 7300, '7300', 7300],
  ['#', 0, '-', 0],
  ['[$-407]0.00', 4.2, '4.20', 4.2],
  ['"F"@', 4, 'F4', 4],
  ['[=0]"ND";@', 1.125, '1.125', 1.125],
  ['\\B000', 4, 'B004', 4],
  ['"Vat "0', 4, 'Vat 4', 4],
  ['"2025-"000', 4, '2025-004', 4],
  ['00\\-000', 25012, '25-012', undefined],
  ['0\\.00" hL"', 7350, '73.50 hL', undefined],
  ['0.0\\ \\h\\L_)', 7.5, '7.5 hL', 7.5],
  ['0 hL', 73, '73 hL', 73],
  ['0.00 g/L', 1.2, '1.20 g/L', 1.2],
  ['General" gal"', 59.5, '59.5 gal', 59.5],
  ['[Blue]"≤ "0.0', 2, '≤ 2.0', 2],
  ['[<0.2]"<0.2";0.00', 0.07, '<0.2', undefined],
  ['[<0.2]"<0.2";0.00', 0.7, '0.70', 0.7],
  ['[>=1000]0.0,"kL";0" L"', 7350, '7.35kL', 7.35],
  ['[>=1000]0.0,"kL";0" L"', 735, '735 L', 735],
  ['0.0,"k"', 7350, '7350', 7350],
  ['0.00;\\<0.00', -0.1, '<0.10', 0.1],
  ['0.0;(0.0)', -2, '-2.0', -2],
  ['0.0;[Red]0.0', -2, '-2.0', -2],
  ['0.0', -2, '-2.0', -2],
  ['0.0;-0.0;"ND"', 0, 'ND', undefined],
  ['[=1]"red";[=2]"white";General', 2, 'white', undefined],
  [EUROS, 0, '-', 0],
  [EUROS, 1.5, '1.50 €', 1.5],
  ['0.0%', 0.128, '12.8%', 12.8],
  ['0.0"%"', 12.8, '12.8%', 12.8],
  ['# ?/?', 2.25, '2.25', 2.25],
  ['0.0E+00', 7350, '7350', 7350],
  ['[$-F800]dddd\\,\\ mmmm\\ dd', 46100, '2026-03-19', undefined],
  ['d/m/yy h:mm', 46100.75, '2026-03-19 18:00:00', undefined],
  ['yyyy', 45500, '2024', undefined],
  ['h:mm', 0.375, '9:00', 0.375],
])('the format %s shows %s as %s', (code, stored, text, value) => {
  expect(numberFormatOf(code).number(stored, 0)).toEqual({ text, value });
});

describe('in a workbook', () => {
  const workbook = (formats, ...rows) =>
    zipped({ ...workbookParts([rowsXml(...rows)]), 'xl/styles.xml': stylesXml(formats) });

  it('codes, volumes and prices are what the cells show', () => {
    const { apply, litres, held } = importing();
    const bytes = workbook(
      [2, '\\V00', '0\\ "hL"_)', '"hL "0', '"F-"@', EUROS, 41],
      ['Vat', 'Capacity', 'Volume', 'Price (€/hL)'],
      [
        [1.2, 1],
        [80, 3],
        [73, 3],
        [150, 6],
      ],
      [
        [5, 2],
        [80, 4],
        [12, 4],
      ],
      [
        ['9', 5],
        [80, 3],
        [0, 7],
      ],
    );
    apply('stock', bytes);
    expect(litres()).toMatchObject({ '1.20': 7300, V05: 1200 });
    expect(held('1.20').lot.price).toBe(1.5);
    expect(held('F-9')).toMatchObject({ volume: 0, vessel: { capacity: 8_000_000 } });
  });

  it('limits stay limits, a masked zero is no result, and the later sample of a day is kept', () => {
    const bytes = workbook(
      [22, '\\>0', '[<0.2]"<0.2";0.0', '0.0;;', '"pH "0.00'],
      ['Tank', 'Date', 'Total SO2 (mg/L)', 'Sugar (g/L)', 'pH'],
      ['V1', [46100.75, 1], [250, 2], [0.04, 3], [3.4, 5]],
      ['V1', [46100.25, 1], 90],
      ['V2', [46100, 1], 80, [0, 4]],
    );
    expect(importing().results(bytes)).toEqual([
      'V1 2026-03-19 total-so2 >250',
      'V1 2026-03-19 sugar <0.2',
      'V1 2026-03-19 ph 3.4',
      'V2 2026-03-19 total-so2 80',
    ]);
  });

  it.each([
    [';;;', 'maskedValue', 7000],
    ['0,', 'scaledValue', 7],
    ['0 "open', 'unreadFormat', 7000],
  ])('the format %s gets a note', (code, note, volume) => {
    const { apply, litres } = importing();
    const bytes = workbook([code], ['Vat', 'Capacity (L)', 'Volume (L)'], ['V1', 8000, [7000, 1]]);
    expect(apply('stock', bytes).notes.items.map(({ reason }) => reason.code)).toContain(note);
    expect(litres()).toEqual({ V1: volume });
  });
});
