import { expect, test } from './application.ts';
import { fixture, importFile, openScreen, press } from './intake.ts';
import { button } from './locators.ts';
import { cellsOf, textOfSheet } from './plan-screen.ts';
import { recipe } from './workbench.ts';

test.use({ startAt: '' });

const confirm = (page, name) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true }).click();

/** In the unit on screen, from a text such as `1,234.5 L`. */
const figureIn = (text) => Number.parseFloat(text.replaceAll(',', ''));

test('three files lead to an issued sheet, volumes that differ, and a register that balances @main', async ({
  page,
}) => {
  test.slow();
  await button(page, 'Import my stock').click();
  await importFile(page, 'Stock', fixture('cellar-stock.csv'));
  await importFile(page, 'Analyses', fixture('cellar-lab.csv'));
  await importFile(page, 'Orders', fixture('cellar-orders.csv'));
  await press(page, 'Plan the open orders');
  await press(page, 'Prepare the transfer sheet');

  const vessel = page.getByLabel('Vessel 1 for 2026-115');
  await expect(vessel.locator('option:checked')).toHaveText(/^C07/);
  await vessel.selectOption({ index: 0 });
  await expect(page.getByText(/The vessels of 2026-115 are .* too small/)).toBeVisible();
  await expect(button(page, 'Issue the sheet')).toBeDisabled();
  await press(page, 'Propose again');
  await press(page, 'Issue the sheet');
  await confirm(page, 'Issue the sheet');

  await expect(page.getByRole('heading', { name: 'Sheet 1' })).toBeVisible();
  const stages = ['2026-114 into C06', '2026-115 into C07'];
  const printed = await textOfSheet(page, button(page, 'Save the cellar copy'));
  const planned = await cellsOf(page, stages[0]);
  for (const [, , , , volume] of [...planned, ...(await cellsOf(page, stages[1]))]) {
    expect(printed).toContain(volume);
  }

  await press(page, 'Record step 1');
  const actual = figureIn(planned[0][4]) + 7;
  await page.keyboard.type(String(actual));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('table', { name: stages[0] })).toContainText(/\+7\sL/);
  await press(page, 'Plan the remaining steps again');
  await press(page, 'Issue the revision');
  await confirm(page, 'Issue the revision');

  await expect(page.getByText(/revision 2 of/)).toBeVisible();
  for (const stage of stages) {
    await press(page, `Record as planned: ${stage}`);
    await confirm(page, 'Record');
    await expect(page.getByText(`${stage.split(' ')[0]} is blended`)).toBeVisible();
  }
  await expect(page.getByText('does not hold')).toBeHidden();
  await press(page, 'Dispatch 2026-114');
  const dispatched = figureIn(await page.getByLabel('Volume from C06').inputValue());
  await confirm(page, 'Dispatch');
  await expect(page.getByText('2026-114 is dispatched')).toBeVisible();

  await openScreen(page, 'Tracing');
  await page.getByRole('tab', { name: 'Blending register' }).click();
  const balance = page.getByRole('definition');
  await expect(balance).toHaveCount(5);
  const [opening, received, left, lost, closing] = (await balance.allInnerTexts()).map(figureIn);
  expect([opening + received, left, lost]).toEqual([46_570, dispatched, 0]);
  expect(closing).toBe(46_570 - dispatched);
  expect(await textOfSheet(page, button(page, 'Save as PDF'))).toContain(
    `${actual.toLocaleString('en-GB')} L`,
  );
});

test('the demo’s first sheet is its plan, and a wine that the lab fails leaves only with a yes', async ({
  page,
}) => {
  await button(page, 'Explore the demo cellar').click();
  await openScreen(page, 'Orders');
  await press(page, 'Plan the open orders');
  const planned = Object.values(await recipe(page));
  await press(page, 'Prepare the transfer sheet');
  await press(page, 'Issue the sheet');
  await confirm(page, 'Issue the sheet');
  await expect(page.getByRole('heading', { name: 'Sheet 1' })).toBeVisible();
  const pumped = (await cellsOf(page, 'D-101 into C18')).slice(0, -1).map((cells) => cells[4]);
  expect(pumped.sort()).toEqual(planned.sort());
  await press(page, 'Record as planned: D-101 into C18');
  await confirm(page, 'Record');
  await expect(page.getByText('D-101 is blended')).toBeVisible();

  await openScreen(page, 'Analyses');
  await page.getByRole('row', { name: /^C18 / }).getByRole('gridcell').first().click();
  await page.keyboard.type('13.2');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByText('1 cell saved')).toBeVisible();
  await page.goBack();
  await page.getByRole('tab', { name: 'Wines' }).click();
  await button(page, 'Français').click();
  await expect(page.getByText('L’étiquette de D-101 ne tient pas')).toBeVisible();
  await expect(page.getByRole('row', { name: /^Titre alcoométrique/ }).first()).toContainText(
    /13,2\s*\+[01](,\d\d?)?\s*12\sà\s13/,
  );

  await button(page, 'English').click();
  await press(page, 'Dispatch D-101');
  await page.getByLabel('Volume from C18').fill('60');
  await expect(page.getByLabel('This is the last load')).not.toBeChecked();
  await page.getByLabel('Let it leave all the same').check();
  await confirm(page, 'Dispatch');
  await expect(page.getByText('D-101 is partly dispatched')).toBeVisible();
  await openScreen(page, 'Orders');
  await expect(page.getByRole('row', { name: /D-101/ })).toContainText(
    /Blended\s+60\shL gone\s+Label does not hold/,
  );
});
