import { expect, test } from './application.ts';
import { tile } from './cellar-screen.ts';
import { button, tab, title } from './locators.ts';
import { cellsOf, textOfSheet } from './plan-screen.ts';

test.use({ startAt: '', inDemo: true });

test('traces a wine that is gone back to its sources, and one of them on to the customer @main', async ({
  page,
}) => {
  await tile(page, 'C16').click();
  await button(page, 'Trace its last wine').click();
  await expect(title(page)).toHaveText('RG-B');
  expect((await cellsOf(page, 'Where it went'))[0]).toEqual(
    expect.arrayContaining(['Dispatch', 'D-100', '40 hL']),
  );

  await page.getByRole('link', { name: 'C12 · RG-A' }).click();
  await expect(title(page)).toHaveText('RG-A');
  await tab(page, 'From receipt to bottle').click();
  await expect(page.getByRole('row', { name: /^Dispatch/ })).toContainText(
    /D-100.*40\shL\s*15\shL/,
  );

  await page.getByRole('link', { name: 'Back to the lots' }).click();
  await page.getByRole('searchbox').fill('c15 white');
  await page.getByRole('row', { name: /^SB-COL/ }).press('Enter');
  await tab(page, 'Label').click();
  expect((await cellsOf(page, 'What the label may claim')).slice(0, 2)).toEqual([
    ['One variety', 'Colombard', 'Not allowed', '63.15%', '85%'],
    ['Several varieties', 'Colombard, Sauvignon', 'Allowed', '100%', '100%'],
  ]);
});

test('draws up a register that balances, and saves it', async ({ page }) => {
  await page.getByRole('link', { name: 'Tracing' }).click();
  await tab(page, 'Blending register').click();
  await page.getByLabel('From', { exact: true }).fill('2099-01-01');
  await expect(page.getByText(/before it begins/)).toBeVisible();
  await page.getByLabel('From', { exact: true }).fill('2000-01-01');
  await expect(page.getByRole('definition')).toHaveText([
    '1,456 hL',
    '8 hL',
    '40 hL',
    '2.4 hL',
    '1,421.6 hL',
  ]);

  const text = await textOfSheet(page, button(page, 'Save as PDF'));
  expect(text).toContain('1,456 hL 8 hL 40 hL 2.4 hL 1,421.6 hL');
  expect(text).toContain('C16 · RG-B C12 · RG-A 15 hL');
  const download = page.waitForEvent('download');
  await button(page, 'Save as a workbook').click();
  expect((await download).suggestedFilename()).toMatch(/^Blending register 2000-01-01 .*\.xlsx$/);
});
