import { expect, test } from './application.ts';
import { fixture, importFile, openScreen, press } from './intake.ts';
import { button } from './locators.ts';
import { cellsOf, textOfSheet } from './plan-screen.ts';

test.use({ startAt: '' });

const confirm = (page, name) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true }).click();

/** In the unit on screen, from a text such as `1,234.5 L`. */
const figureIn = (text) => Number.parseFloat(text.replaceAll(',', ''));

test('three files lead to an issued sheet, volumes that differ, and a register that balances', async ({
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
    await press(page, `Record ${stage} as planned`);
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
