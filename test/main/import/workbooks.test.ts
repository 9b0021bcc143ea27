import { describe, expect, it } from 'vitest';
import { importing } from '../../support/importing.ts';
import {
  rowsXml,
  rowXml,
  stylesXml,
  workbookOf,
  workbookParts,
  zipped,
} from '../../support/workbooks.ts';

const HEADINGS = ['Vat', 'Capacity (L)', 'Volume (L)'];
const stockOf = (volume, vat = 'V1') => rowsXml(HEADINGS, [vat, 9000, volume]);
const codesOf = ({ items }) => items.map(({ reason }) => reason.code);

describe('as exporters write it', () => {
  const parts = workbookParts([stockOf(700, 'Fût 1')]);
  const renamed = (rename) =>
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [rename(path), xml]));
  const edited = (edit) =>
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, edit(xml)]));

  it.each([
    ['backslashes', renamed((path) => path.replaceAll('/', '\\'))],
    ['a leading slash', renamed((path) => `/${path}`)],
    ['a folder round it', renamed((path) => `Stock/${path}`)],
    ['no xl folder', renamed((path) => path.slice(3))],
    ['a roundabout target', edited((xml) => xml.replace('Target="', 'Target="..\\xl\\'))],
    ['an absolute target', edited((xml) => xml.replace('Target="', 'Target="/xl/'))],
    ['UTF-16', edited((xml) => Buffer.from(`\ufeff${xml}`, 'utf16le'))],
    [
      'Latin-1',
      edited((xml) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`, 'latin1')),
    ],
    [
      'prefixes',
      edited((xml) =>
        xml.replace(/<(\/?)(?=\w)/g, '<$1x:').replaceAll('<x:c>', '<x:c xmlns:r="u">'),
      ),
    ],
    [
      'a text given twice, with its pronunciation',
      edited((xml) => xml.replace('<v>Fût 1</v>', '$&<is><t>Fût 1</t><rPh><t>fu</t></rPh></is>')),
    ],
  ])('a workbook is read with %s', (_, written) => {
    const { apply, litres } = importing();
    apply('stock', zipped(written));
    expect(litres()).toEqual({ 'Fût 1': 700 });
  });

  it.each(['', '<x15:workbookPr/>', '<extLst><ext><x15:workbookPr/></ext></extLst>'])(
    'days count from 1904, beside “%s”',
    (later) => {
      const lab = workbookParts([rowsXml(['Vat', 'Date', 'pH'], ['V1', [44638, 1], 3.4])]);
      const workbook = lab['xl/workbook.xml'].replace(
        '>',
        `><workbookPr date1904="true"/>${later}`,
      );
      const bytes = zipped({
        ...lab,
        'xl/workbook.xml': workbook,
        'xl/styles.xml': stylesXml([14]),
      });
      expect(importing().results(bytes)).toEqual(['V1 2026-03-19 ph 3.4']);
    },
  );

  it('what is struck out, or formatted by a condition, gets a note', () => {
    const sheet = `${rowsXml(HEADINGS, [['V1', 1], 9000, 700])}<cfRule dxfId="1"/>`;
    const styles = `<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf fontId="1"/></cellXfs>
      <dxfs><dxf/><dxf><numFmt numFmtId="164" formatCode="\\&lt;0"/></dxf></dxfs></styleSheet>`;
    const { notes } = importing().apply(
      'stock',
      zipped({ ...workbookParts([sheet]), 'xl/styles.xml': styles }),
    );
    expect(codesOf(notes)).toEqual(expect.arrayContaining(['struckOut', 'conditionalFormat']));
  });
});

describe('what is hidden', () => {
  const withRow = (attributes, after = '') =>
    workbookOf(
      stockOf(700) + rowXml(['V2', 9000, 600]).replace('<row', `<row ${attributes}`) + after,
    );

  it.each([
    ['a filter', withRow('hidden="1"', '<autoFilter><filterColumn/></autoFilter>')],
    ['a closed group', withRow('hidden="true" outlineLevel="1"')],
  ])('by %s is read with a note, unless the user leaves it out', (_, bytes) => {
    const { apply, litres } = importing();
    expect(codesOf(apply('stock', bytes, { hidden: 'skip' }).skipped)).toEqual(['hiddenSkipped']);
    expect(litres()).toEqual({ V1: 700 });
    expect(apply('stock', bytes).notes.items.map(({ reason }) => reason)).toContainEqual({
      code: 'hiddenRead',
      params: { lines: '3', headings: [] },
    });
    expect(litres()).toEqual({ V1: 700, V2: 600 });
  });

  it.each(['hidden="1"', 'ht="0"', 'ht="0.75"'])(
    'by hand, with %s, is asked about',
    (attributes) => {
      const { apply, refusal, litres } = importing();
      expect(refusal('stock', withRow(attributes))).toMatch(
        /line 3.*--hidden read.*--hidden skip/s,
      );
      apply('stock', withRow(attributes), { hidden: 'read' });
      expect(litres()).toEqual({ V1: 700, V2: 600 });
    },
  );

  it.each(['hidden="1"', 'width="0"'])(
    'in a column, with %s, is asked about if it would be read',
    (how) => {
      const { apply, refusal, held } = importing();
      const withColumn = (heading) =>
        workbookOf(
          `<col min="4" max="16384" ${how}/>${rowsXml([...HEADINGS, heading], ['V1', 9000, 700, 'Old'])}`,
        );
      expect(refusal('stock', withColumn('Lot'))).toContain('column “Lot”');
      apply('stock', withColumn('Lot'), { hidden: 'skip' });
      expect(held('V1').lot.name).not.toBe('Old');
      expect(refusal('stock', withColumn('Helper'))).toBeUndefined();
    },
  );

  it('as a whole sheet is listed, and read only if it is chosen', () => {
    const { apply, refusal, litres } = importing();
    const workbook = (shown) => {
      const parts = workbookParts([shown, stockOf(600, 'V2')], ['Front', 'Data']);
      const listing = parts['xl/workbook.xml'].replace('name="Data"', '$& state="veryHidden"');
      return zipped({ ...parts, 'xl/workbook.xml': listing });
    };
    expect(refusal('stock', workbook(rowsXml(['Fictional cellar'])))).toContain('--sheet "Data"');
    expect(apply('stock', workbook(stockOf(700)), { sheet: 'data' }).ready).toBe(true);
    expect(litres()).toEqual({ V2: 600 });
    expect(codesOf(apply('stock', workbook(stockOf(700))).skipped)).toEqual(['hiddenSheet']);
  });
});

describe('a sheet for each period', () => {
  const workbook = (names, sheetOf = (index) => stockOf(100 * (index + 1))) =>
    zipped(
      workbookParts(
        names.map((_, index) => sheetOf(index)),
        names,
      ),
    );

  it.each([
    [['Oct 2025', 'Feb 2026', 'Dec 2025'], 1],
    [['août 26', 'juil. 26', 'sept. 25'], 0],
    [['November', 'Januar', 'Dezember'], 1],
    [['Existencias marzo', 'Existencias abril'], 1],
    [['2026-10', '2026-09', '2025-12'], 0],
    [['202609', '202610'], 1],
    [['Week 9', 'Week 10', 'Week 8'], 1],
    [['KW52', 'KW01'], 1],
    [['2026-W07', '2025-W50'], 0],
    [['S09', 'S12', 'S11'], 1],
    [['Q4 2025', 'Q1 2026'], 1],
    [['2e trimestre 2026', '1er trimestre 2026'], 0],
    [['Stock 28.02.2026', 'Stock 07.03.2026', 'Stock 02.03.2026'], 1],
    [['2026_03_09', '2026_03_02'], 0],
    [['9 March', '16 March', '23 Feb'], 1],
    [['2024', '2025'], 1],
  ])('of %j, the newest stock is read', (names, newest) => {
    const { apply, litres } = importing();
    const { skipped } = apply('stock', workbook(names));
    expect(litres()).toEqual({ V1: 100 * (newest + 1) });
    expect(codesOf(skipped)).toEqual(names.slice(1).map(() => 'olderSheet'));
  });

  it.each([
    [['Before', 'After']],
    [['Current', 'May 2026', 'April 2026']],
    [['May', 'May (2)']],
    [['January', 'May', 'September']],
    [['03-04-2026', '04-03-2026']],
    [['November 2026', 'March 2027']],
  ])('of %j, the user is asked', (names) => {
    const { apply, refusal, litres } = importing();
    const message = refusal('stock', workbook(names));
    for (const name of names) expect(message).toContain(`--sheet "${name}"`);
    apply('stock', workbook(names), { sheet: names[0], dates: 'mdy' });
    expect(litres()).toEqual({ V1: 100 });
  });

  it.each([
    [['North', 'South'], { V0: 700, V1: 700 }],
    [['2024', '2025'], { V0: 700, V1: 700 }],
    [['Reds May', 'Whites April'], { V0: 700, V1: 700 }],
    [['May', 'April'], { V0: 700 }],
  ])('%j with no vessel in common give %j', (names, expected) => {
    const { apply, litres } = importing();
    apply(
      'stock',
      workbook(names, (index) => stockOf(700, `V${index}`)),
    );
    expect(litres()).toEqual(expected);
  });

  it('the newest counts though it lacks a column, but not while it is blank', () => {
    const { apply, litres } = importing();
    apply('stock', workbookOf(stockOf(800)));
    const sheets = [stockOf(700), rowsXml(['Vat', 'Volume (L)'], ['V1', 650]), stockOf('')];
    const { skipped } = apply(
      'stock',
      workbook(['April', 'May', 'June'], (index) => sheets[index]),
    );
    expect(litres()).toEqual({ V1: 650 });
    expect(codesOf(skipped)).toEqual(['olderSheet', 'unfilledSheet']);
  });

  it('results take the day of their sheet, or else only the newest take the day given', () => {
    const { results } = importing();
    const lab = (names) =>
      workbook(names, (index) => rowsXml(['Vat', 'pH'], ['V1', 3 + index / 2]));
    expect(results(lab(['04.05.2026', '27.04.2026']))).toEqual([
      'V1 2026-05-04 ph 3',
      'V1 2026-04-27 ph 3.5',
    ]);
    expect(results(lab(['mai', 'avril']), { date: '2026-05-30' })).toEqual(['V1 2026-05-30 ph 3']);
  });

  it('dated results are read from every sheet', () => {
    const sheetOf = (index) =>
      rowsXml(['Vat', 'Date', 'pH'], ['V1', `2026-0${4 + index}-09`, 3 + index / 2]);
    expect(importing().results(workbook(['April', 'May'], sheetOf))).toHaveLength(2);
  });
});
