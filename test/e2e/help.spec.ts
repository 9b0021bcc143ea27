import { expect, test } from './application.ts';
import { button } from './locators.ts';

test.use({ startAt: '#/help' });

test('the guide turns to a section, keeps it on reload, and follows the language @main', async ({
  page,
}) => {
  const heading = (name) => page.getByRole('heading', { name });
  await page.getByRole('link', { name: 'Print the sheet' }).click();
  await expect(heading('Print the sheet')).toBeFocused();
  await page.reload();
  await expect(heading('Print the sheet')).toBeInViewport();
  await expect(page.getByText('Click Issue the sheet, and confirm.')).toBeVisible();

  await button(page, 'Français').click();
  await expect(heading('Imprimer la fiche')).toBeVisible();
});
