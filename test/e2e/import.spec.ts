import writeXlsxFile from 'write-excel-file/node';
import { rowsXml, rowXml, workbookParts, zipped } from '../support/workbooks.ts';
import { expect, test } from './application.ts';
import { Audit } from './audit.ts';
import {
  bringIn,
  choose,
  exportedLines,
  fixture,
  importFile,
  openScreen,
  press,
} from './intake.ts';
import { button } from './locators.ts';
import { cellsOf, dropFile } from './plan-screen.ts';

test.use({ startAt: '' });

const TWO_TANKS = { name: 'tanks.csv', text: 'Tank,Capacity,Volume\nT1,5000,4000\nT2,5000,3000' };

test('three files lead from the first start to a plan that keeps the varietal claim @main', async ({
  page,
}) => {
  await button(page, 'Import my stock').click();
  await importFile(page, 'Stock', fixture('cellar-stock.csv'));
  await expect(page.getByText('7 vessels holding')).toBeVisible();
  await expect(page.getByText('Next, import the analyses')).toBeVisible();
  await importFile(page, 'Analyses', fixture('cellar-lab.csv'));
  await importFile(page, 'Orders', fixture('cellar-orders.csv'));

  await press(page, 'Plan the open orders');
  await expect(button(page, 'Prepare the transfer sheet')).toBeEnabled();
  const recipeOf = async (order) => {
    await page.getByRole('tab', { name: order }).click();
    const [, ...lines] = await exportedLines(page, 'Export: Recipe');
    return lines
      .map((line) => line.split(','))
      .map(([tank, litres]) => ({ tank, litres: Number(litres) }));
  };
  const total = (recipe) => recipe.reduce((sum, { litres }) => sum + litres, 0);
  const varietal = await recipeOf('2026-114');
  const sauvignon = varietal.filter(({ tank }) => ['C01', 'C02'].includes(tank));
  expect(total(varietal)).toBeGreaterThanOrEqual(12_000);
  expect(total(sauvignon) / total(varietal)).toBeGreaterThanOrEqual(0.85 - 1e-9);
  expect(total(await recipeOf('2026-115'))).toBeGreaterThanOrEqual(17_000);
});

test('a file dropped in the demo goes to the user’s own book, and its ambiguous date is asked about', async ({
  page,
}) => {
  await button(page, 'Explore the demo').click();
  await expect(button(page, 'Leave the demo')).toBeVisible();
  await openScreen(page, 'Import');
  await expect(page.getByText('You are in the demo cellar')).toBeVisible();
  await dropFile(page, TWO_TANKS);
  await page.getByRole('dialog').getByRole('button', { name: 'Stock' }).click();
  await expect(button(page, 'Import into the demo')).toBeEnabled();
  await press(page, 'Import into my own book');
  await press(page, 'Import');
  await expect(page.getByText('2 vessels holding')).toBeVisible();

  await choose(page, 'Analyses', fixture('lab-ambiguous-date.csv'));
  await expect(page.getByText('the date “03/04/2026” is ambiguous')).toBeVisible();
  await expect(button(page, /^Import$/)).toBeDisabled();
  await press(page, 'Month first, 4 Mar 2026');
  await button(page, /^Undo/).click();
  await press(page, 'Day first, 3 Apr 2026');
  await expect
    .poll(() => cellsOf(page, 'What will change'))
    .toEqual([
      ['T1', 'Alcohol 12.5 % vol, 3 Apr 2026'],
      ['T2', 'Alcohol 13.1 % vol, 5 Apr 2026'],
    ]);
  await press(page, 'Import');
  await expect(page.getByText('2 results, up to 5 Apr 2026')).toBeVisible();
});

test('a corrected column and sheet are remembered, a faulty file writes nothing, and a known one adds nothing', async ({
  page,
}) => {
  const stock = (...rows) => ({
    name: 'stock.csv',
    text: ['Tank,Capacity (L),Dip', ...rows].join('\n'),
  });
  await button(page, 'Import my stock').click();
  await choose(page, 'Stock', stock('T1,5000,40'));
  await page.getByLabel('Read Dip as').selectOption('Volume');
  await page.getByLabel('Unit of Dip').selectOption('hL');
  await expect(page.getByText('Opening stock of 40 hL')).toBeVisible();
  await page.getByLabel('Show volumes in hectolitres').uncheck();
  await expect(page.getByText('Opening stock of 4,000 L')).toBeVisible();
  await press(page, 'Import');

  await choose(page, 'Stock', stock('T2,5000,30', 'T3,5000,plenty'));
  await expect(page.getByLabel('Unit of Dip')).toHaveValue('hL');
  await expect(page.getByText('Line 3, column “Dip”: “plenty” is not a number.')).toBeVisible();
  await press(page, 'Cancel');
  await expect(page.getByText('1 vessel holding 4,000 L')).toBeVisible();

  await choose(page, 'Stock', stock('T1,5000,40'));
  await expect(page.getByText('This adds nothing')).toBeVisible();
  await press(page, 'Back');

  const sheets = ['North', 'South'].map((sheet) => ({
    sheet,
    data: [
      ['Tank', 'Capacity', 'Volume'],
      [`${sheet} 1`, 5000, 1000],
    ],
  }));
  const workbook = { name: 'sites.xlsx', text: await writeXlsxFile(sheets).toBuffer() };
  const sheet = page.getByRole('combobox', { name: /^Sheet/ });
  await choose(page, 'Stock', workbook);
  await sheet.selectOption('South');
  await press(page, 'Import');
  await expect(page.getByText('2 vessels holding 5,000 L')).toBeVisible();
  await choose(page, 'Stock', workbook);
  await expect(sheet).toHaveValue('South');
  await press(page, 'Back');
  expect((await exportedLines(page, 'Template'))[0]).toMatch(/^Vessel,Capacity/);
});

test('the user says which sheet holds, and leaves out what a filter hides', async ({ page }) => {
  const filtered = rowXml(['T2', 5000, 900]).replace('<row', '<row hidden="1"');
  const sheets = [4000, 3000].map(
    (volume) =>
      `${rowsXml(['Tank', 'Capacity (L)', 'Volume (L)'], ['T1', 5000, volume])}${filtered}<filterColumn/>`,
  );
  await button(page, 'Import my stock').click();
  await choose(page, 'Stock', {
    name: 'stock.xlsx',
    text: zipped(workbookParts(sheets, ['Before', 'After'])),
  });
  await button(page, 'Read “After”').click();
  await expect(page.getByRole('combobox', { name: /^Sheet/ })).toHaveValue('After');
  await button(page, 'Leave out what is hidden').click();
  await expect(page.getByText('Hidden: line 3')).toBeVisible();
  await press(page, 'Import');
  await expect(page.getByText('1 vessel holding 3,000 L')).toBeVisible();
});

test('a weekly file’s guesses can be changed, and a sample given its vessel', async ({ page }) => {
  await button(page, 'Import my stock').click();
  const heading = 'Tank,Capacity (L),Volume (L),Lot';
  await bringIn(
    page,
    'Stock',
    heading,
    'T-1,9000,4000,P1',
    'T2,9000,0,',
    'T3,9000,2000,P2',
    'T4,9000,700,P3',
  );
  const rows = ['T1,9000,0,', 'T2,9000,3980,P1', 'T3,9000,1500,Q9'];
  await choose(page, 'Stock', { name: 'week.csv', text: [heading, ...rows].join('\n') });
  await expect(page.getByText('T-1 racked to T2; 1 new wine; 1 code respelt')).toBeVisible();
  await new Audit(page).screen('The story of a stock file', 'main');
  await press(page, 'The whole cellar, so they are empty');
  await button(page, /^Change: T3 holds/).click();
  await page.getByRole('menuitem', { name: 'From other vessels' }).click();
  await page.getByRole('dialog').getByLabel('T3').check();
  await page.getByRole('dialog').getByLabel('T4').check();
  await press(page, 'Use these');
  await expect(page.getByText('T-1 racked to T2; T3 and T4 blended in T3')).toBeVisible();
  await press(page, 'Import');
  await expect(page.getByText('4 vessels holding 5,480 L')).toBeVisible();

  await choose(page, 'Analyses', {
    name: 'lab.csv',
    text: 'Sample,Date,pH\nOld vines,2099-01-05,3.4',
  });
  await expect(page.getByRole('combobox', { name: 'Old vines' })).toBeVisible();
  await new Audit(page).screen('A sample with no vessel', 'main');
  await page.getByRole('combobox', { name: 'Old vines' }).selectOption('T2');
  await expect
    .poll(() => cellsOf(page, 'What will change'))
    .toEqual([['T2', 'pH 3.4, 5 Jan 2099']]);
});
