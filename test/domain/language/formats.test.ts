import { expect, test } from 'vitest';
import { languageOf } from '../../../src/domain/language/language.ts';
import { formatsFor } from '../../../src/domain/language/texts.ts';

test.each([
  ['number', [1234.5678, 2], '1,234.57', '1\u202f234,57'],
  ['number', [-1e-9], '0', '0'],
  ['measure', [12.3456, '% vol'], '12.35\u00a0% vol', '12,35\u00a0% vol'],
  ['measure', [123456.7], '123,457', '123\u202f457'],
  ['measure', [1.23456e-7], '0.0000001235', '0,0000001235'],
  ['litres', [12345.67], '12,345.7\u00a0L', '12\u202f345,7\u00a0L'],
  ['litres', [0.375], '0.375\u00a0L', '0,375\u00a0L'],
  ['percent', [0.8512], '85.1%', '85,1\u00a0%'],
  ['money', [1.5], '1.50', '1,50'],
  ['date', ['2026-03-01'], '1 Mar 2026', '1 mars 2026'],
  ['list', [['A', 'B', 'C']], 'A, B and C', 'A, B et C'],
  ['quote', ['T1'], '“T1”', '«\u00a0T1\u00a0»'],
])('%s writes %j as %s', (format, values, english, french) => {
  expect(formatsFor('en')[format](...values)).toBe(english);
  expect(formatsFor('fr')[format](...values)).toBe(french);
});

test.each([
  ['fr', 'fr'],
  ['fr-CA', 'fr'],
  ['FR_fr.UTF-8', 'fr'],
  ['frr', 'en'],
  ['de-DE', 'en'],
  [undefined, 'en'],
])('the locale %s reads %s', (locale, language) => {
  expect(languageOf(locale)).toBe(language);
});
