import { expect, test } from './application.ts';
import { fill, press as confirm } from './cellar-screen.ts';
import { bringIn, openScreen, press } from './intake.ts';
import { button, row, title } from './locators.ts';
import { settled, cellsOf, chooseFile, textOfSheet, verdict } from './plan-screen.ts';
import { enter, field, openTab, recipe, rivals, saveAndSolve } from './workbench.ts';

test('cures a dose under the pump minimum, then takes a base blend from bench to trace @main', async ({
  page,
  server,
}) => {
  await server.call('book.start', { minTransfer: 200_000 });
  await bringIn(
    page,
    'Stock',
    'Vessel,Capacity (L),Volume (L),Heel (L)',
    ...['T1,5000,5000,0', 'T2,500,500,0', 'V1,1000,0,0', 'V2,1000,0,0', 'V3,2100,0,20'],
  );
  await bringIn(page, 'Analyses', 'Vessel,Date,Alcohol', 'T1,2026-01-15,11', 'T2,2026-01-15,15');
  await bringIn(
    page,
    'Orders',
    'Reference,Volume min (L),Volume max (L),Alcohol min,Alcohol max',
    ...['W1', 'W2'].map((wine) => `${wine},1000,1000,11.4,11.45`),
  );
  await press(page, 'Plan the open orders');
  await expect(verdict(page)).toContainText('No blend can meet');
  await expect(page.getByText(/^Mix .* of T2.* first, in V\d/)).toBeVisible();
  await button(page, 'Add this pre-blend').click();
  await expect(verdict(page)).toContainText('Best possible');
  const { plan } = await saveAndSolve(page);
  expect(plan.preblends).toMatchObject([{ id: 'Mix 1' }]);
  await button(page, /^Undo \(/).click();
  await expect(verdict(page)).toContainText('No blend can meet');

  await openTab(page, 'Pre-blends');
  await openTab(page, 'How many base blends?');
  await row(page, /^At most 1/).click();
  await expect(verdict(page)).toContainText('Best possible');
  await settled(page);
  await openTab(page, 'Transfers');
  await expect(page.getByRole('img', { name: 'Flow from tanks to wines' })).toContainText('Base');
  const routes = (await cellsOf(page, 'Transfers')).map((cells) => `${cells[0]} ${cells.at(-2)}`);
  expect(routes).toEqual(['T1 Base 1', 'T2 Base 1', 'Base 1 W1', 'Base 1 W2']);

  await openTab(page, 'Tasting');
  await button(page, 'Bench recipes').click();
  expect(await textOfSheet(page, button(page, 'Save as PDF'))).toMatch(
    /First mix the pre-blend Base.*T2.*Then blend the wine/,
  );

  await press(page, 'Prepare the transfer sheet');
  await press(page, 'Issue the sheet');
  await confirm(page, 'Issue the sheet');
  expect(await textOfSheet(page, button(page, 'Save the cellar copy'))).toMatch(
    /Base 1 Into V3.*Mix well.*W1 Into V\d.*V3 1,000 L/,
  );
  await expect(page.getByRole('table', { name: /^W1 into/ })).toContainText('After step 3');
  for (const blend of ['Base 1', 'W1']) {
    await button(page, new RegExp(`^Record as planned: .*${blend} into`)).click();
    await confirm(page, 'Record');
  }
  await expect(page.getByText('W1 is blended')).toBeVisible();

  await openScreen(page, 'Tracing');
  await row(page, /^W1/).press('Enter');
  await page.getByRole('link', { name: 'V3 · Base' }).first().click();
  await expect(title(page)).toHaveText('Base 1');
  const sources = (await cellsOf(page, 'Where it came from')).map(([, lot]) => lot.slice(0, 2));
  expect(sources.sort()).toEqual(['T1', 'T2']);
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
  test.use({ inDemo: true });

  test('adds a pre-blend with its vessel, tanks and limits', async ({ page }) => {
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
    await button(page, 'Add a limit').click();
    await fill(page, { Origin: 'Coteaux de Brume', Minimum: '80' });
    await confirm(page, 'Save');
    await openTab(page, 'Wines');
    await settled(page);
    // The plan may already draw on it, and then the same button pins it.
    await button(page, /^(Force|Pin) .*Lift/).click();
    await settled(page);
    expect(Object.keys(await recipe(page))).toContain('Lift');
    await openTab(page, 'Pre-blends');
    const { C01, C02 } = await recipe(page);
    expect(parseFloat(C01)).toBeGreaterThanOrEqual(4 * parseFloat(C02));

    await press(page, 'Prepare the transfer sheet');
    await expect(page.getByLabel(/for Lift/).locator('option:checked')).toHaveText(/^C16/);
  });
});
