import { test as base, expect } from './application.ts';
import { Audit } from './audit.ts';
import { press as confirm, tile } from './cellar-screen.ts';
import { choose, fixture, openScreen, press } from './intake.ts';
import { button, row, title } from './locators.ts';
import { chooseFile, dropFile, settled } from './plan-screen.ts';
import { blockedByPump } from './problems.ts';
import { openTab, rivals } from './workbench.ts';

const test = base.extend<{ audit: Audit }>({ audit: ({ page }, use) => use(new Audit(page)) });

test.use({ startAt: '' });

test('the first start, the import, the settings and the help @main', async ({ page, audit }) => {
  await button(page, 'Import my stock').waitFor();
  await audit.screen('First start');
  await button(page, 'Import my stock').press('Enter');
  await audit.screen('Import');
  await choose(page, 'Stock', fixture('cellar-stock.csv'));
  await page.getByRole('table', { name: 'What will change' }).waitFor();
  await audit.screen('Review of a file', 'main');
  await press(page, 'Import');
  await page.getByText('is imported').waitFor();

  await openScreen(page, 'Settings');
  await audit.screen('Settings', 'main');
  await audit.tabs('Settings', {
    Analytes: () => audit.dialog(button(page, 'Add an analyte')),
    'Varieties and origins': () => audit.dialog(button(page, 'Add a variety')),
  });
  await openScreen(page, 'Help');
  await audit.screen('Help', 'main');
  await audit.dialog(button(page, 'About Assemblage'));
});

test.describe('in the demo', () => {
  test.use({ inDemo: true });

  test('the cellar, its analyses, orders and tracing', async ({ page, audit }) => {
    await tile(page, 'C01').waitFor();
    await audit.screen('Cellar');
    await audit.dialog(button(page, 'Add a vessel'));
    await audit.dialog(button(page, 'Record an operation'));
    await audit.tabs('Views');
    await openTab(page, 'Table');
    await row(page, /^C15/).press('Enter');
    await expect(title(page)).toBeFocused();
    await audit.screen('Vessel', 'main');
    await audit.dialog(button(page, 'Edit the lot'));
    await audit.tabs('Details', { History: () => audit.dialog(row(page, /Blend/).first()) });

    await openScreen(page, 'Analyses');
    await audit.screen('Analyses', 'main');
    await openScreen(page, 'Orders');
    await audit.screen('Orders', 'main');
    await audit.dialog(row(page, 'D-101'));
    await audit.tabs('Orders', { 'Wine styles': () => audit.dialog(row(page, 'Aromatic white')) });

    await openScreen(page, 'Tracing');
    await audit.screen('Tracing', 'main');
    await audit.tabs('Views');
    await openTab(page, 'Lots');
    await row(page, /^RG-B/).press('Enter');
    await audit.screen('Lot', 'main');
    await audit.tabs('Views');
  });

  test('a scenario and its sheet', async ({ page, audit }) => {
    await openScreen(page, 'Plan');
    await audit.screen('Plan', 'main');
    await audit.dialog(button(page, 'New scenario'));
    await press(page, 'Plan the open orders');
    await settled(page);
    await audit.screen('Wines', 'main');
    await openTab(page, 'Notes');
    await audit.screen('Notes', '[role=tabpanel]');

    await press(page, 'Prepare the transfer sheet');
    await page.getByText('These steps can be carried out').waitFor();
    await audit.screen('Draft', 'main');
    await audit.dialog(button(page, 'Issue the sheet'));
    await press(page, 'Issue the sheet');
    await confirm(page, 'Issue the sheet');
    await button(page, 'Save the cellar copy').waitFor();
    await audit.screen('Sheet', 'main');
    await audit.dialog(button(page, /^Record step 1$/));
    await audit.tabs('Views of the sheet');
    await openScreen(page, 'Sheets');
    await audit.screen('Sheets', 'main');
  });
});

test.describe('on the plan screen', () => {
  test.use({ startAt: '#/plan' });

  test('a conflict, and each tab of the plan that cures it', async ({ page, audit }) => {
    await chooseFile(page, blockedByPump());
    await settled(page);
    await audit.screen('Conflict', 'main');
    await button(page, 'Add this pre-blend').press('Enter');
    await expect(page.locator('main :focus')).toBeVisible();
    await settled(page);
    await audit.dialog(button(page, /^Limits on/).first());
    await audit.dialog(button(page, /^More$/));
    await audit.tabs('Views of the plan', {
      'Pre-blends': async () => {
        await audit.dialog(button(page, 'Add a pre-blend'));
        await audit.dialog(button(page, 'Add a limit'));
        await audit.tabs('Pre-blends');
      },
      Tasting: async () => {
        await audit.dialog(button(page, 'Bench recipes'));
        await audit.tabs('Tasting');
      },
      Questions: () => audit.tabs('Questions'),
    });

    await dropFile(page, rivals);
    await openTab(page, 'Wines');
    await audit.dialog(button(page, 'Adjust Alcohol'));
  });
});
