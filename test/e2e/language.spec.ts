import { expect, test } from './application.ts';
import { button } from './locators.ts';
import { cellsOf, textOfSheet } from './plan-screen.ts';

test.use({ locale: 'fr-CA' });

test('speaks the language of the browser, down to the figures and the sheet @main', async ({
  page,
}) => {
  await expect(page.locator('html')).toHaveAttribute('lang', 'fr');
  await button(page, /moindre coût/).click();
  await expect(page.getByRole('status')).toContainText('Le meilleur possible (prouvé)');
  const [[, volume]] = await cellsOf(page, 'Recette');
  expect(volume).toMatch(/^\d+ \d{3} L$/);
  expect(await textOfSheet(page, button(page, 'Enregistrer la fiche'))).toMatch(
    /fiche de transfert/i,
  );
});

test('changes language without losing the plan, and remembers the choice', async ({ page }) => {
  await button(page, /moindre coût/).click();
  await expect(page.getByRole('status')).toContainText('prouvé');
  await button(page, 'English').click();
  await expect(page.getByRole('status')).toContainText('Best possible (proved)');

  await page.reload();
  await expect(page.getByRole('status')).toContainText('Best possible (proved)');
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
});
