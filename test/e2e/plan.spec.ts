import { expect, test } from './application.ts';
import { button } from './locators.ts';
import { cellsOf, chooseFile, settled, textOfSheet, verdict } from './plan-screen.ts';
import { fixture } from './problems.ts';
import { saveAndSolve } from './workbench.ts';

test('plans an example as the command does, and saves a sheet with every transfer @main', async ({
  page,
}) => {
  await button(page, /aromatic whites/).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('fictional');
  await expect(page.getByRole('status')).toContainText('Best possible (proved)');
  await settled(page);

  await page.getByRole('tab', { name: 'Transfers' }).click();
  await expect(page.getByRole('img', { name: 'Flow from tanks to wines' })).toBeVisible();
  const transfers = await cellsOf(page, 'Transfers');
  const sheet = await textOfSheet(page, button(page, 'Save the transfer sheet'));
  expect(transfers.length).toBeGreaterThan(3);
  for (const [tank, wine, volume] of transfers) {
    expect(sheet).toContain(wine);
    expect(sheet).toMatch(new RegExp(`${tank} [^L]*${volume}`));
  }
  const { plan } = await saveAndSolve(page);
  const solved = plan.transfers.map(({ from, to, volume }) => [
    from,
    to,
    `${volume.toLocaleString('en')} L`,
  ]);
  expect(transfers.toSorted()).toEqual(solved.toSorted());
});

test('draws the radar again for each wine, chosen from the keyboard', async ({ page }) => {
  await button(page, /aromatic whites/).click();
  await settled(page);
  const picture = () =>
    page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const first = await picture();

  await page.getByRole('tab', { name: 'Sauvignon' }).press('ArrowDown');
  await expect(page.getByRole('img', { name: /Profile of Chardonnay/ })).toBeVisible();
  await expect.poll(picture).not.toBe(first);
});

test('shows the recipe, the analyses and what is left for a wine made in place', async ({
  page,
}) => {
  await chooseFile(page, fixture('cases/in-place.json'));
  await settled(page);
  expect(await cellsOf(page, 'Recipe')).toEqual([
    ['T1 stays in its tank', '1,000 L', '', '83.3%', ''],
    ['T2', '200 L', '', '16.7%', ''],
  ]);
  const [[analyte, level]] = await cellsOf(page, 'Expected analyses');
  expect([analyte, level]).toEqual(['Alcohol', '12.5']);
  await expect(page.getByRole('textbox', { name: 'Alcohol · Minimum' })).toHaveValue('12.4');

  await page.getByRole('tab', { name: 'Tanks' }).click();
  const tanks = await cellsOf(page, 'What is left in each tank');
  expect(tanks.map((cells) => cells.slice(0, -1).filter(Boolean))).toEqual([
    ['T1', '1,000 L', '1,000 L', '0 L', '0%', 'Holds the blend', 'W1'],
    ['T2', '2,000 L', '210 L', '1,790 L', '90%', 'Partly drawn', 'W1'],
  ]);
  await page.goBack();
  await expect(page.getByRole('tab', { name: 'Wines' })).toHaveAttribute('aria-selected', 'true');
});

test('says when no blend can meet the limits, and offers no sheet', async ({ page }) => {
  await chooseFile(page, fixture('cases/pump-blocks.json'));
  await expect(verdict(page)).toContainText('No blend can meet these limits (proved)');
  expect(await cellsOf(page, 'Recipe')).toEqual([]);
  await expect(button(page, 'Save the transfer sheet')).toBeDisabled();
});

test('keeps names as typed, on the screen and on the sheet', async ({ page }) => {
  await chooseFile(page, fixture('problems/awkward-names.json'));
  await expect(page.getByRole('heading', { name: '<b>Œ & Ż', exact: true })).toBeVisible();
  await expect(page).toHaveTitle(/<b>Œ & Ż<\/b>/);
  await settled(page);
  await expect(page.getByRole('article')).toContainText(/Cost per litre\s*–/);
  const analytes = (await cellsOf(page, 'Expected analyses')).map(([name]) => name);
  expect(analytes).toEqual(['__proto__ <i>g/L', 'Constructor', '<img src=x>']);
  await button(page, 'Lock').click();
  for (const name of ['Wines', 'Tanks', 'Transfers', 'Adjustments', 'Compare', 'What was asked']) {
    const tab = page.getByRole('tab', { name });
    await tab.click();
    await expect(tab).toHaveAttribute('aria-selected', 'true');
    await expect(page.getByRole('tabpanel')).toContainText('__proto__');
    await expect(page.getByRole('main').locator('b, i, u, img')).toHaveCount(0);
  }
  expect(await textOfSheet(page, button(page, 'Save the transfer sheet'))).toContain('<b>Œ & Ż');
});

test('shows a pre-blend in the recipe, and its filling among the transfers', async ({ page }) => {
  await chooseFile(page, fixture('cases/preblend-beats-pump.json'));
  await settled(page);
  await expect(page.getByRole('table', { name: 'Recipe' })).toContainText(/Pre-blend · T\d/);
  await page.getByRole('tab', { name: 'Transfers' }).click();
  const routes = (await cellsOf(page, 'Transfers')).map(([from, to]) => `${from} ${to}`);
  expect(routes).toEqual(expect.arrayContaining(['T2 P1', 'P1 W1']));
});
