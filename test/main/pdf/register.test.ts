import { expect, test } from 'vitest';
import { registerOf } from '../../../src/domain/tracing/register.ts';
import { registerWorkbook } from '../../../src/main/export/register.ts';
import { readWorksheets } from '../../../src/main/import/worksheets/read-worksheets.ts';
import { MOST_REGISTER_LINES, renderRegister } from '../../../src/main/pdf/register.ts';
import { cellarOf, failureOf, L, march, opening, operation, transfer } from '../../support/book.ts';
import { pdfPages, pdfText } from '../../support/pdf.ts';

const period = { from: march(1), to: march(31) };
const cellar = cellarOf({
  settings: { winery: 'Domaine fictif' },
  operations: [
    opening(1, 9000, { name: '=Hill' }),
    operation('receipt', 2, 2, { volume: 500 * L, lot: { name: 'Bought' } }),
    ...Array.from({ length: 60 }, (_, index) =>
      transfer(3, { 1: 101 + index }, 2, { lotName: 'W' }),
    ),
    operation('dispatch', 4, 2, { volume: 2000 * L }),
    operation('loss', 5, 1, { volume: 12 * L, note: 'Leak\nat the valve' }),
  ],
});
const register = registerOf(cellar, period);
const pdfOf = (shown, language) => renderRegister(shown, cellar.settings, language, march(31));

test('the PDF has the balance and every line, under its heading', async () => {
  const pages = pdfPages((await pdfOf(register, 'en')).bytes);
  const text = pages.join('\n');
  expect(text).toMatch(/Domaine fictif\s+Blending register.*From 1 Mar 2026 to 31 Mar 2026/s);
  expect(text).toContain('9,000 L 500 L 2,000 L 12 L 7,488 L');
  expect(text).toContain('T1 9,000 L – – 7,830 L – 12 L 1,158 L');
  for (let index = 0; index < 60; index++) {
    expect(text).toContain(`${index + 3} T2 · W T1 · =Hill ${101 + index} L`);
  }
  expect(text).toContain('Loss T1 · =Hill −12 L Leak at the valve');
  expect(pages[1]).toContain('Date No. Into From');
});

test('the PDF of a quiet period says so, in French too', async () => {
  const quiet = registerOf(cellar, { from: march(20), to: march(21) });
  expect(pdfText((await pdfOf(quiet, 'fr')).bytes)).toContain('Entrées et sorties\nRien sur cette');
});

test('a register that is too long for a PDF is refused before any work', () => {
  const long = { ...register, blends: Array(MOST_REGISTER_LINES).fill(register.blends[0]) };
  expect(failureOf(() => pdfOf(long, 'en')).code).toBe('register.tooLong');
});

test('the workbook has a sheet for each part, with figures in the user’s unit', async () => {
  const file = await registerWorkbook(register, 'hL', 'en');
  expect(file.name).toBe('Blending register 2026-03-01 2026-03-31.xlsx');
  const [balance, blends, movements] = readWorksheets(file).map(({ rows }) =>
    rows.map(({ cells }) => cells.map(({ value, text }) => value ?? text)),
  );
  expect(balance.at(-1)).toEqual(['Total', 90, 5, 78.3, 78.3, 20, 0.12, 74.88]);
  expect([blends.length, movements.length]).toEqual([62, 4]);
  expect(blends.at(-1).slice(1, 8)).toEqual([62, 'Transfer', 'T2', 'W', 'T1', '=Hill', 1.6]);
});
