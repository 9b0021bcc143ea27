import { readFileSync } from 'node:fs';
import { expect, test } from './application.ts';
import { press as confirm } from './cellar-screen.ts';
import { openScreen, press } from './intake.ts';
import { button } from './locators.ts';
import { settled, cellsOf, chooseFile, textOfSheet, verdict } from './plan-screen.ts';
import { enter, field, openTab, recipe, rivals, saveAndSolve } from './workbench.ts';

test('cures a dose under the pump minimum in one click, and takes that back', async ({ page }) => {
  const file = new URL('../fixtures/cases/preblend-beats-pump.json', import.meta.url);
  const blocked = { ...JSON.parse(readFileSync(file, 'utf8')), preblends: [] };
  await chooseFile(page, { name: 'blocked.json', text: JSON.stringify(blocked) });
  await expect(verdict(page)).toContainText('No blend can meet');
  await button(page, 'Add this pre-blend').click();
  await expect(verdict(page)).toContainText('Best possible');

  await openTab(page, 'Pre-blends');
  expect(Object.keys(await recipe(page))).toContain('T2');
  const { plan } = await saveAndSolve(page);
  expect(plan.preblends).toMatchObject([{ id: 'Mix 1' }]);
  expect(plan.wines.map(({ analysis }) => Math.round(analysis.oak))).toEqual([100, 100]);
  await button(page, /^Undo/).click();
  await expect(verdict(page)).toContainText('No blend can meet');
});

test('compares numbers of base blends, and adopts one by keyboard', async ({ page }) => {
  const problem = { ...JSON.parse(rivals.text), volumeStep: 0 };
  problem.targets[1].specs.alcohol.max = 12;
  await chooseFile(page, { ...rivals, text: JSON.stringify(problem) });
  await openTab(page, 'Pre-blends');
  await openTab(page, 'How many base blends?');
  await button(page, 'Compare').click();
  await button(page, 'Compare again').waitFor();
  const rows = await cellsOf(page, 'Base blends');
  expect(rows.map(([count]) => count)).toEqual(['At most 1', 'At most 2', 'No limit']);
  expect(Number.parseFloat(rows[0][1])).toBeGreaterThanOrEqual(Number.parseFloat(rows[2][1]));

  await page.getByRole('row', { name: /^At most 1/ }).press('Enter');
  await expect(verdict(page)).toContainText(rows[0][1]);
  await openTab(page, 'Wines');
  expect(await recipe(page)).toEqual({ Base: '1,000 L' });
});

/** A recipe lists only the sources in use until asked, and each new plan may change those. */
async function force(page, source: string) {
  await settled(page);
  const others = button(page, /^Show \d+ other tank/);
  if (await others.isVisible()) await others.click();
  await button(page, `Force ${source}`).click();
}

test.describe('in the demo cellar', () => {
  test.use({ startAt: '' });

  test('takes a pre-blend from its vessel to the bench, the sheet and the trace', async ({
    page,
  }) => {
    await button(page, 'Explore the demo cellar').click();
    await openScreen(page, 'Plan');
    await press(page, 'Plan the open orders');
    await openTab(page, 'Pre-blends');
    await button(page, 'Add a pre-blend').click();
    await field(page, 'Name').fill('C01');
    await confirm(page, 'Save');
    await expect(page.getByRole('dialog')).toContainText('already has this name');
    await field(page, 'Name').fill('Lift');
    await page.getByLabel('Vessel', { exact: true }).selectOption({ index: 1 });
    await confirm(page, 'None');
    for (const tank of ['C01', 'C02']) await page.getByLabel(tank, { exact: true }).check();
    await expect(page.getByRole('listitem').filter({ hasText: 'D-103' })).toContainText(
      'No, because of C01 and C02',
    );
    await confirm(page, 'Save');
    await enter(field(page, 'Capacity'), '20');
    for (const tank of ['C01', 'C02']) await force(page, tank);
    await openTab(page, 'Wines');
    await force(page, 'Lift');
    expect(Object.keys(await recipe(page))).toContain('Lift');

    await openTab(page, 'Tasting');
    await button(page, 'Bench recipes').click();
    expect(await textOfSheet(page, button(page, 'Save as PDF'))).toMatch(
      /First mix the pre-blend Lift.*C0[12].*Then blend the wine/,
    );

    await press(page, 'Prepare the transfer sheet');
    await expect(page.getByLabel(/for Lift/).locator('option:checked')).toHaveText(/^C16/);
    for (const name of ['D-102', 'D-103', 'D-104']) {
      await page.getByRole('checkbox', { name }).uncheck();
    }
    await press(page, 'Issue the sheet');
    await confirm(page, 'Issue the sheet');
    expect(await textOfSheet(page, button(page, 'Save the cellar copy'))).toContain('Lift');
    for (const blend of ['Lift', 'D-101']) {
      await button(page, new RegExp(`^Record .*${blend} into .* as planned`)).click();
      await confirm(page, 'Record');
    }
    await expect(page.getByText('D-101 is blended')).toBeVisible();

    await openScreen(page, 'Tracing');
    await page.getByRole('searchbox').fill('D-101');
    await page.getByRole('row', { name: /^D-101/ }).press('Enter');
    await expect(page.getByRole('link', { name: 'C16 · Lift' }).first()).toBeVisible();
  });
});
