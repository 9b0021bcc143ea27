import type { Page } from '@playwright/test';
import { expect, test } from './application.ts';
import { exportedLines, fixture, importFile, openScreen, press } from './intake.ts';
import { button } from './locators.ts';

test.use({ startAt: '' });

async function openGrid(page: Page, stock) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Import my stock').click();
  await importFile(page, 'Stock', stock);
  await openScreen(page, 'Analyses');
  await page.getByLabel('Day', { exact: true }).fill('2026-04-02');
  await page.getByRole('grid', { name: '2 Apr 2026' }).getByRole('gridcell').first().click();
}

async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

const cellsOfVessel = (page: Page, code: string) =>
  page.getByRole('row', { name: new RegExp(`^${code} `) }).getByRole('gridcell');

test('results are typed by keyboard, and none is lost to a mistake or a reload @main', async ({
  page,
}) => {
  await openGrid(page, fixture('cellar-stock.csv'));
  await page.keyboard.type('12,9\n12.3\nabc\n');
  await expect(page.getByRole('alert')).toContainText('C03, Alcohol “abc” is not a result');
  await page.keyboard.press('Tab');
  await page.keyboard.type('3.21');

  await press(page, 'Add an analyte');
  await page.getByLabel('Analyte', { exact: true }).selectOption('Malic acid');
  await press(page, 'Add');
  await expect(page.getByLabel('C04, Malic acid')).toBeFocused();
  await page.keyboard.type('<0.05');

  const warned = page.waitForEvent('dialog').then((dialog) => dialog.accept());
  await page.reload();
  await warned;
  await press(page, 'Save 4 cells');
  await expect(page.getByText('4 cells saved')).toBeVisible();
  await press(page, 'Go to the cell');
  await page.keyboard.type('11.1');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByText('1 cell saved')).toBeVisible();

  expect(await exportedLines(page, 'Export')).toEqual([
    'Vessel,Date,Analyte,Qualifier,Result,Unit,Applies to',
    'C01,2026-04-02,Alcohol,,12.9,% vol,present wine',
    'C02,2026-04-02,Alcohol,,12.3,% vol,present wine',
    'C03,2026-04-02,Alcohol,,11.1,% vol,present wine',
    'C04,2026-04-02,pH,,3.21,,present wine',
    'C04,2026-04-02,Malic acid,<,0.05,g/L,present wine',
  ]);
});

test('a block is pasted at the cursor of a long grid, and a table by its headings and codes', async ({
  page,
}) => {
  const tanks = Array.from({ length: 500 }, (_, index) => `T${index + 1},5000,4000`);
  await openGrid(page, { name: 'tanks.csv', text: ['Tank,Capacity,Volume', ...tanks].join('\n') });
  await page.keyboard.press('ControlOrMeta+ArrowDown');
  await paste(page, '12,5\t3,4\r\n13\t3,5\r\n');
  await expect(page.getByText('Nothing was pasted')).toBeVisible();
  await page.keyboard.press('ArrowUp');
  await paste(page, '99\t9\r\n');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(button(page, /^Save$/)).toBeDisabled();
  await paste(page, '12,5\t3,4\r\n13\t3,5\r\n');
  await press(page, 'Save 4 cells');
  await expect(cellsOfVessel(page, 'T500')).toHaveText(['13', '3.5', '', '', '', '', '']);
  await expect(cellsOfVessel(page, 'T500').first()).toBeInViewport();
  expect(await page.getByRole('row').count()).toBeLessThan(50);

  await paste(page, 'Cuve\tpH\tTAV\tAT\r\nT2\t3,61\t1,42\t11\r\nX9\t3,5\t12\t4\r\n');
  await press(page, 'g/L H₂SO₄');
  await expect(page.getByText('no vessel was recognised: “X9”')).toBeVisible();
  await expect(page.getByRole('alert')).toContainText('T2, Alcohol “1,42” is unusual');
  await press(page, '14.2');
  await press(page, 'Keep 11');
  await press(page, 'Save 3 cells');
  await expect(cellsOfVessel(page, 'T2').nth(2)).toHaveText('11');

  await paste(page, 'Cuve\tDate\tpH\r\nT3\t2026-04-02\t3,3\r\n');
  await press(page, 'Import');
  await expect(cellsOfVessel(page, 'T3').nth(1)).toHaveText('3.3');
  await expect(cellsOfVessel(page, 'T2').nth(0)).toHaveText('14.2');
  await expect(cellsOfVessel(page, 'T2').nth(1)).toHaveText('3.61');

  await press(page, 'Add an analyte');
  await page.getByLabel('Analyte', { exact: true }).selectOption('Another, of my own…');
  await page.getByLabel('Name').fill('Zinc');
  await press(page, 'Add');
  await expect(page.getByLabel('T2, Zinc')).toBeFocused();
  await expect(page.getByLabel('T2, Zinc')).toBeInViewport();
});

test('a result goes to the wine that was sampled, and can be moved', async ({ page, server }) => {
  await server.call('book.start');
  const ids = [];
  for (const code of ['A1', 'A2']) {
    const vesselId = await server.call('vessels.save', { vessel: { code, capacity: 9e6 } });
    const opening = { kind: 'opening', date: '2026-04-01', vesselId, volume: 3e6, lot: {} };
    await server.call('operations.add', { operation: opening });
    ids.push(vesselId);
  }
  const draws = [{ vesselId: ids[1], volume: 3e6 }];
  const blend = { kind: 'transfer', date: '2026-04-02', vesselId: ids[0], draws };
  await server.call('operations.add', { operation: blend });
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(`${server.address}#/analyses/2026-04-02`);
  const alcohol = (when) => cellsOfVessel(page, `A1 ${when} the blend from A2`).first();

  await page.getByRole('gridcell').first().click();
  await page.keyboard.type('15\n11\n');
  await expect(page.getByRole('alert')).toHaveText('When was A1 sampled?');
  await press(page, /after the blend from A2/);
  await press(page, 'Save 2 cells');
  await alcohol('after').click();
  await press(page, 'Move the sample');
  await page.getByRole('menuitem', { name: 'It was taken before' }).click();
  await press(page, 'Save 2 cells');
  await expect(alcohol('before')).toHaveText('15');
  await expect(alcohol('after')).toHaveText('13');
  await expect(alcohol('after').getByRole('img')).toHaveAccessibleName(/predicted/i);

  await paste(page, 'A1\t13.1');
  await press(page, /after the blend from A2/);
  await press(page, 'Save 1 cell');
  await expect(alcohol('after')).toHaveText('13.1');
  await expect(alcohol('before')).toHaveText('15');

  await page.getByLabel('Day', { exact: true }).fill('2099-01-01');
  await page.getByLabel('Search').focus();
  await expect(page.getByRole('alert')).toHaveText('A result cannot be dated after today.');
  await expect(page.getByRole('grid', { name: '2 Apr 2026' })).toBeVisible();
});

test('a result that a file has dated in the future can be found and cleared', async ({ page }) => {
  await button(page, 'Import my stock').click();
  await importFile(page, 'Stock', fixture('cellar-stock.csv'));
  const text = 'Tank,Date,Alcohol (% vol)\nC01,2090-04-02,12.5';
  await importFile(page, 'Analyses', { name: 'lab.csv', text });
  await openScreen(page, 'Analyses');
  await page.getByLabel('Days with results').selectOption('2 Apr 2090');
  await page.getByRole('grid', { name: '2 Apr 2090' }).getByRole('gridcell').first().click();
  await page.keyboard.press('Delete');
  await press(page, 'Save 1 cell');
  await expect(page.getByLabel('Days with results')).toBeHidden();
});
