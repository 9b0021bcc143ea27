import { expect, test } from './application.ts';
import { dialog, field, fill, press, save } from './cellar-screen.ts';
import { button, row } from './locators.ts';
import { cellsOf, verdict } from './plan-screen.ts';
import { enter, openTab } from './workbench.ts';

const references = async (page) =>
  (await cellsOf(page, 'Orders')).map(([cell]) => cell.replace(/^Select (.*) \1$/, '$1'));

test.describe('in the demo', () => {
  test.use({ startAt: '#/orders', inDemo: true });

  test('plans the selected orders, with what was left out and what the label lacks @main', async ({
    page,
  }) => {
    await row(page, 'D-102').click();
    await fill(page, { Variety: 'Colombard', 'Variety 2': 'Merlot', 'Label rules': 'Australia' });
    await fill(page, { 'Variety 3': 'Ugni blanc', 'Variety 4': 'Sauvignon' });
    await expect(dialog(page).getByRole('list')).toContainText('Ugni blanc and Sauvignon together');
    await save(page);

    await page.getByLabel('Select D-102').check();
    await button(page, 'Plan the selected order').click();
    await expect(button(page, 'Prepare the transfer sheet')).toBeEnabled();
    await expect(page.getByRole('article').getByText('the wine has no Merlot')).toBeVisible();
    await expect(page.getByText('Cost per hectolitre')).toBeVisible();
    const [[tank, volume]] = await cellsOf(page, 'Recipe');
    expect(tank).toMatch(/^C\d\d [A-Z]+-\w · /);
    expect(volume).toMatch(/ hL$/);

    await openTab(page, 'Notes');
    await expect(page.getByText('1 lot left out')).toBeVisible();
    await page.getByText('Left out of D-102, with no result for 3MH: B02.').click();
    await expect(page.getByRole('region', { name: 'Lots left out' })).toContainText('B02 CH-F');
  });

  test('warns of a claim as it is typed, and asks what kind of origin it is', async ({ page }) => {
    await row(page, 'D-103').click();
    await fill(page, { Variety: 'Merlto', Origin: 'Val des Aulnes IGP' });
    const warnings = page.getByRole('status', { name: 'Warnings about the claims' });
    await expect(warnings).toHaveText(/^\s*No lot[^?]*Do you mean “Merlot”\?\s*$/);
    await fill(page, { Origin: 'Plateau' });
    await expect(warnings).toContainText('what kind of origin');
    await fill(page, { 'Kind of origin': 'PGI, state or county' });
    await fill(page, { Country: 'France' });
    await expect(dialog(page).getByRole('list')).toContainText('100% from France');
    await save(page);
    await page.getByLabel('Select D-103').check();
    await button(page, 'Plan the selected order').click();
    await openTab(page, 'Notes');
    await expect(page.getByRole('region', { name: 'Claims to look at' })).toContainText(
      '“Plateau”',
    );
  });

  test('never shows a green plan once a claim is dropped, and holds to the law', async ({
    page,
  }) => {
    await page.getByLabel('Select D-101').check();
    await button(page, 'Plan the selected order').click();
    await button(page, 'Exclude C01 from').click();
    const why = page.getByRole('region', { name: 'Why there is no plan' });
    await expect(why).toContainText(/120\shL Order\s*Departs from the order/);
    await expect(why.getByRole('button').last()).toHaveText('Drop the claim “Sauvignon”');
    await button(page, 'Drop the claim').click();
    await expect(verdict(page)).toContainText(/^\s*D-101 cannot carry its label/);
    await expect(verdict(page).locator('.good')).toHaveCount(0);
    await expect(page.getByRole('article')).toContainText('The label cannot say “Sauvignon”');

    await enter(page.getByRole('textbox', { name: 'Total SO₂ · Maximum' }), '250');
    await expect(page.getByRole('alert')).toContainText('the legal ceiling is 200');
    await page.keyboard.press('Escape');
    await openTab(page, 'Notes');
    await expect(page.getByRole('tabpanel')).toContainText('must be at least 85%');
    await expect(page.getByRole('tabpanel')).not.toContainText('no fault found');
  });

  test('copies an order, departs from its style and mends each contradiction', async ({ page }) => {
    await page.getByRole('searchbox').fill('export SAUVIGNON');
    await row(page, 'D-101').press('Enter');
    await press(page, 'Duplicate');
    await expect(field(page, 'Reference')).toHaveValue('D-101 (2)');
    await expect(row(page, /^Alcohol/)).toContainText(/from the style\s*10.6 to 13.7\s*11.5/);

    await press(page, 'Change Alcohol for this order');
    await expect(field(page, 'Alcohol, minimum')).toBeFocused();
    await press(page, 'Add a share limit');
    await page.keyboard.type('sauvignon');
    await fill(page, { Maximum: '50', 'Minimum volume': '150', Alcohol: '14' });
    await press(page, 'Save');
    await expect(dialog(page).getByRole('alert')).toHaveText([
      'Above the maximum.',
      'Below the minimum.',
      /This needs 13.5 to 14.5/,
      /at least 85% Sauvignon/,
    ]);

    await fill(page, { Maximum: '95', 'Minimum volume': '125', 'Alcohol, maximum': '14' });
    await save(page);
    await expect(row(page, 'D-101 (2)')).toContainText(/125\shL to 140\shL/);
    await expect.poll(() => references(page)).toEqual(['D-101', 'D-101 (2)']);

    await row(page, 'D-101 (2)').click();
    await expect(row(page, /^Alcohol/)).toContainText('replaces the style’s');
    await press(page, 'Save as a style');
    const naming = page.getByRole('dialog', { name: 'Save as a style' });
    await naming.getByLabel('Name').fill('Riper white');
    await naming.getByRole('button', { name: 'Save' }).click();
    await expect(naming).toBeHidden();
    await expect(field(page, 'Style').locator(':checked')).toHaveText('Riper white');
    await expect(row(page, /^Alcohol/)).toContainText('from the style');
    await save(page);

    await row(page, 'D-101 (2)').click();
    await press(page, 'Delete…');
    await save(page, 'Delete the order');
    await expect.poll(() => references(page)).toEqual(['D-101']);

    await page.getByRole('tab', { name: 'Wine styles' }).click();
    await row(page, 'Aromatic white').click();
    await press(page, 'Delete…');
    await press(page, 'Delete the style');
    await expect(dialog(page).getByRole('alert')).toContainText('cannot be deleted');
  });
});

test.describe('in French', () => {
  test.use({ locale: 'fr-FR', startAt: '#/settings' });

  test('keeps typed numbers through two saves, in units that must be converted', async ({
    page,
  }) => {
    await page.getByLabel('Volumes en').selectOption('Gallons américains');
    await page.getByRole('tab', { name: 'Paramètres d’analyse' }).click();
    await row(page, 'Acidité totale').click();
    await fill(page, { Unité: 'g/L tartaric' });
    await save(page, 'Enregistrer');

    await page.getByRole('link', { name: 'Commandes' }).click();
    await button(page, 'Ajouter la première commande').click();
    await fill(page, { 'Paramètre à ajouter': 'Acidité totale' });
    await press(page, 'Ajouter le paramètre');
    const typed = {
      Référence: '=Cuvée <b>1',
      'Volume souhaité': '1234,5',
      'Prix plafond': '6,35',
      Degré: '12,5',
      'Acidité totale, souhaité': '6,15',
      'Acidité totale, poids': '0,25',
      'Teinte, maximum': '0,725',
    };
    await fill(page, typed);
    for (let saves = 0; saves < 2; saves++) {
      await save(page, 'Enregistrer');
      await page.reload();
      await row(page, '=Cuvée <b>1').click();
      for (const [label, text] of Object.entries(typed)) {
        await expect(field(page, label)).toHaveValue(text);
      }
    }
  });
});
