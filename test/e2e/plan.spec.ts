import { expect, test } from './application.ts';
import { button, cellsOf, planFile, textOfSheet } from './plan-screen.ts';
import { fixture } from './problems.ts';

test('plans an example, and saves a sheet with every transfer on the screen', async ({ page }) => {
  await button(page, /aromatic whites/).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('fictional');
  expect(await cellsOf(page, 'Wines to make')).toHaveLength(3);

  await button(page, 'Plan the blends').dblclick();
  await expect(page.getByRole('status')).toContainText('Best possible (proved)');
  await expect(button(page, 'Plan again')).toBeVisible();

  await page.getByRole('tab', { name: 'Transfers' }).click();
  await expect(page.getByRole('img', { name: 'Flow from tanks to wines' })).toBeVisible();
  const transfers = await cellsOf(page, 'Transfers');
  const sheet = await textOfSheet(page, button(page, 'Save the transfer sheet'));
  expect(transfers.length).toBeGreaterThan(3);
  for (const [tank, wine, volume] of transfers) {
    expect(sheet).toContain(wine);
    expect(sheet).toMatch(new RegExp(`${tank} [^L]*${volume}`));
  }
});

test('draws the radar again for each wine, chosen from the keyboard', async ({ page }) => {
  await button(page, /aromatic whites/).click();
  await button(page, 'Plan the blends').click();
  await expect(button(page, 'Plan again')).toBeVisible();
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
  await planFile(page, fixture('cases/in-place.json'));
  await expect(button(page, 'Plan again')).toBeVisible();
  expect(await cellsOf(page, 'Recipe')).toEqual([
    ['T1 stays in its tank', '1,000 L', '83.3%'],
    ['T2', '200 L', '16.7%'],
  ]);
  expect(await cellsOf(page, 'Expected analyses')).toEqual([
    ['Alcohol', '12.5', 'at least 12.4', ''],
  ]);

  await page.getByRole('tab', { name: 'Tanks' }).click();
  expect(await cellsOf(page, 'What is left in each tank')).toEqual([
    ['T1', '1,000 L', '1,000 L', '0 L', '0%', 'Holds the blend', 'W1'],
    ['T2', '2,000 L', '210 L', '1,790 L', '90%', 'Partly drawn', 'W1'],
  ]);
  await page.goBack();
  await expect(page.getByRole('tab', { name: 'Wines' })).toHaveAttribute('aria-selected', 'true');
});

test('says when no blend can meet the limits, and offers no sheet', async ({ page }) => {
  await planFile(page, fixture('cases/pump-blocks.json'));
  await expect(page.getByRole('status')).toContainText('No blend can meet these limits (proved)');
  await expect(page.getByRole('table', { name: 'Wines to make' })).toBeVisible();
  await expect(button(page, 'Save the transfer sheet')).toHaveCount(0);
});

test('keeps names as typed, on the screen and on the sheet', async ({ page }) => {
  await planFile(page, fixture('problems/awkward-names.json'));
  await expect(page.getByRole('heading', { name: '<b>Œ & Ż', exact: true })).toBeVisible();
  await expect(page).toHaveTitle(/<b>Œ & Ż<\/b>/);
  await expect(page.getByRole('article')).toContainText(/Cost per litre\s*Not known/);
  const analytes = (await cellsOf(page, 'Expected analyses')).map(([name]) => name);
  expect(analytes).toEqual(['__proto__', 'Constructor', '<img src=x>']);
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await expect(tab).toHaveAttribute('aria-selected', 'true');
    await expect(page.getByRole('tabpanel')).toContainText('__proto__');
    await expect(page.getByRole('main').locator('b, i, u, img')).toHaveCount(0);
  }
  expect(await textOfSheet(page, button(page, 'Save the transfer sheet'))).toContain('<b>Œ & Ż');
});
