import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { expect, test } from './application.ts';
import { dialog, fill, press, save } from './cellar-screen.ts';
import { button, row } from './locators.ts';
import { cellsOf } from './plan-screen.ts';

test.use({ startAt: '#/settings' });

const openTab = (page, name) => page.getByRole('tab', { name }).click();
const input = (page, label) => page.getByLabel(label, { exact: true });

async function enter(page, label, text) {
  await input(page, label).fill(text);
  await input(page, label).press('Enter');
  await expect(page.getByRole('status')).toHaveText('Saved.');
}

test('sets up a winery: its pump, label rules, analytes and names @main', async ({ page }) => {
  await input(page, 'Smallest transfer').pressSequentially('x');
  await input(page, 'Lost in the hoses').fill('2.5');
  await expect(page.getByRole('alert')).toHaveText('This is not a number.');
  await input(page, 'Smallest transfer').fill('120');
  await openTab(page, 'Label rules');

  await enter(page, 'One variety', '90');
  await expect(page.getByRole('tab', { name: 'European Union' })).toContainText('Edited');
  await openTab(page, 'United States');
  await expect(input(page, 'One variety')).toHaveValue('75');
  await openTab(page, 'European Union');
  await button(page, 'Reset…').click();
  await save(page, 'Reset the rules');
  await expect(input(page, 'One variety')).toHaveValue('85');

  await openTab(page, 'Analytes');
  await button(page, 'Add an analyte').click();
  await fill(page, { Name: 'ALCOHOL' });
  await press(page, 'Save');
  await expect(dialog(page).getByRole('alert')).toHaveText('Another analyte has this name.');
  await fill(page, { Name: 'Oak score', Unit: '/10', Tolerance: '10' });
  await save(page);
  await expect(row(page, 'Oak score')).toContainText(/\/10\s*10%.*Your own/);

  await openTab(page, 'Varieties and origins');
  for (const values of [{ Variety: 'Syrah' }, { Variety: 'Shiraz', 'Synonym of': 'Syrah' }]) {
    await button(page, 'Add a variety').click();
    await fill(page, values);
    await save(page);
  }
  await row(page, 'Shiraz Syrah').click();
  await fill(page, { 'Synonym of': 'None' });
  await save(page);
  await expect(row(page, 'Shiraz')).not.toContainText('Syrah');

  await openTab(page, 'General');
  await expect(input(page, 'Smallest transfer')).toHaveValue('120');
  await expect(input(page, 'Lost in the hoses')).toHaveValue('2.5');
});

test('restores a saved copy, undoes that, and recovers from a damaged book', async ({ page }) => {
  async function expectRestored(winery) {
    await save(page, 'Restore the book');
    await openTab(page, 'General');
    await expect(input(page, 'Name')).toHaveValue(winery);
    await openTab(page, 'Backups');
  }
  const choose = (name, buffer) =>
    page.locator('[type=file]').setInputFiles({ name, mimeType: 'application/x-sqlite3', buffer });

  await enter(page, 'Name', 'Before');
  await openTab(page, 'Backups');
  const download = page.waitForEvent('download');
  await button(page, 'Save a copy').click();
  const copy = readFileSync(await (await download).path());
  await openTab(page, 'General');
  await enter(page, 'Name', 'After');

  await openTab(page, 'Backups');
  await choose('letter.sqlite', Buffer.from('Dear customer'));
  await press(page, 'Restore the book');
  await expect(dialog(page).getByRole('alert')).toContainText('letter.sqlite');
  await press(page, 'Cancel');
  await choose('copy.sqlite', copy);
  await expectRestored('Before');
  await button(page, 'Undo the last restore').click();
  await expectRestored('After');

  const [, path] = /Kept in (.*)\.backups/.exec(await page.getByText('Kept in').innerText());
  writeFileSync(`${path}.new`, 'not a book');
  renameSync(`${path}.new`, path);
  await expect(page.getByRole('alert')).toContainText('Your book cannot be used');
  await button(page, 'Restore…').last().click();
  await expectRestored('Before');
  const lastOccasion = async () => (await cellsOf(page, 'Backups'))[0][1];
  await expect.poll(lastOccasion).toBe('A book that could not be read');
});
