import { expect, test } from './application.ts';
import { button } from './locators.ts';
import { textOfSheet, verdict } from './plan-screen.ts';

test.use({ startAt: '#/orders', inDemo: true });

test('a wine that has lost its claim is issued only with a yes, and its sheet says so @main', async ({
  page,
}) => {
  const lostClaim = 'The label cannot say “Sauvignon”';
  await page.getByLabel('Select D-101').check();
  await button(page, 'Plan the selected order').click();
  await button(page, 'Exclude C01 from').click();
  await button(page, 'Drop the claim').click();
  await expect(verdict(page)).toContainText('D-101 cannot carry its label');
  await button(page, 'Prepare the transfer sheet').click();
  await expect(page.getByText('D-101 departs from its order')).toBeVisible();
  await expect(page.getByText('meets its order')).toBeHidden();

  await button(page, 'Issue the sheet').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText(lostClaim);
  await dialog.getByRole('button', { name: 'Issue the sheet' }).click();
  await expect(dialog.getByRole('alert')).toContainText('has not been accepted');
  await dialog.getByLabel('Yes, issue it').check();
  await dialog.getByRole('button', { name: 'Issue the sheet' }).click();
  expect(await textOfSheet(page, button(page, 'Save the cellar copy'))).toContain(lostClaim);
});
