import fc from 'fast-check';
import { expect, it } from 'vitest';
import { announcedOrder, readDate } from '../../../src/domain/import/cells/date.ts';

const SEEDED = { seed: 12, numRuns: 500 };

it.each([
  '2026-02-24',
  '2026/2/24',
  '20260224',
  '2026-02-24T23:30:00-08:00',
  '24/02/2026',
  '24.02.26',
  '2/24/2026 2:05 PM',
  '24/02/2026 à 14h30',
  '24 Feb 2026',
  '24-Feb-26',
  'February 24th, 2026',
  'mardi 24 février 2026',
  '24 févr. 2026',
  'mar. 24 févr. 2026',
  '24FEB2026',
  '46077',
  '46077,6',
  '46 077',
])('reads %s', (text) => {
  expect(readDate(text)).toMatchObject({ kind: 'date', day: '2026-02-24' });
});

it.each(['31/02/2026', '13/13/2026', '2026', '24/02', 'March 2026', '12.5', 'soon', '0026-02-24'])(
  'refuses %s',
  (text) => {
    expect(readDate(text)).toEqual({ kind: 'invalid' });
  },
);

it('leaves 03/04/2026 open until it is told the order', () => {
  expect(readDate('03/04/2026')).toEqual({
    kind: 'ambiguous',
    readings: { dmy: '2026-04-03', mdy: '2026-03-04' },
  });
  expect(readDate('03/04/2026', 'mdy').day).toBe('2026-03-04');
  expect(readDate('04/04/2026').day).toBe('2026-04-04');
});

it('does not take a year in front for a day', () => {
  expect(readDate('26-04-02').readings).toEqual({ dmy: '2002-04-26', ymd: '2026-04-02' });
});

it('finds the order in a heading', () => {
  expect(['Date (JJ/MM/AAAA)', 'Date mm/dd/yy', 'Date'].map(announcedOrder)).toEqual([
    'dmy',
    'mdy',
    undefined,
  ]);
});

it('reads days as each locale prints them, and never as another day', () => {
  const date = fc.date({
    min: new Date('1990-01-01'),
    max: new Date('2060-01-01'),
    noInvalidDate: true,
  });
  const locale = fc.constantFrom(['en-GB', 'dmy'], ['en-US', 'mdy'], ['fr-FR', 'dmy']);
  fc.assert(
    fc.property(
      date,
      locale,
      fc.constantFrom('short', 'medium', 'long', 'full'),
      (moment, [name, order], dateStyle) => {
        const text = moment.toLocaleDateString(name, { dateStyle, timeZone: 'UTC' });
        const day = moment.toISOString().slice(0, 10);
        expect(readDate(text, order).day).toBe(day);
        expect([day, undefined]).toContain(readDate(text).day);
      },
    ),
    SEEDED,
  );
});

it('gives a real day or none for any text', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom('1', '2', '0', '31', '2026', '/', '-', ' ', ':', 'mar') }),
      (text) => {
        const { day = '2000-01-01' } = readDate(text, 'dmy');
        expect(new Date(day).toISOString().slice(0, 10)).toBe(day);
      },
    ),
    SEEDED,
  );
});
