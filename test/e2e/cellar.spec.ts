import { renameSync, writeFileSync } from 'node:fs';
import { expect, test } from './application.ts';
import { dialog, field, fill, press, save, tile } from './cellar-screen.ts';
import { button, row, tab } from './locators.ts';
import { cellsOf } from './plan-screen.ts';

test.use({ startAt: '' });

test('looks round the demo, by keyboard too, and leaves it with nothing kept @main', async ({
  page,
}) => {
  await button(page, 'Explore the demo cellar').click();
  await expect(page.getByRole('complementary')).toContainText('fictional');
  await expect(tile(page, 'C01')).toHaveAccessibleName(
    /White, SB-A, Sauvignon, 114\shL of 120\shL/,
  );

  await page.getByRole('searchbox').fill('HERON colombard');
  await expect(tile(page, 'C01')).toBeHidden();
  await tile(page, 'C03').focus();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('C15');
  await row(page, /^pH/).click();
  await expect(row(page, /^pH/)).toContainText(/predicted\s*estimated/);
  await expect(page.getByRole('img', { name: 'pH over time' })).toBeVisible();

  await page.getByRole('link', { name: 'Back to the cellar' }).click();
  await expect(page.getByRole('searchbox')).toHaveValue('HERON colombard');
  await page.getByRole('searchbox').clear();
  await tab(page, 'Table').click();
  await button(page, 'Volume').dblclick();
  expect((await cellsOf(page, 'Vessels'))[0][0]).toBe('C07');

  await button(page, 'Leave the demo').click();
  await button(page, 'Start an empty book').click();
  await expect(page.getByRole('heading', { name: 'Your cellar has no vessel yet' })).toBeVisible();
});

test('keeps a book by hand, and mends its past', async ({ page }) => {
  await button(page, 'Start an empty book').click();
  await button(page, 'Add a vessel').click();
  await fill(page, { Code: 'T1', Capacity: '5 000', Heel: '20' });
  await field(page, 'It already holds wine').check();
  await save(page);
  await fill(page, { Date: '2026-03-01', Volume: '3000', 'Lot name': 'Hill', Colour: 'Red' });
  await fill(page, { 'Variety, line 1': 'Merlot', 'Share, line 1': '75' });
  await press(page, 'Add a part');
  await fill(page, { 'Variety, line 2': 'Tannat' });
  await save(page);
  await button(page, 'Add a vessel').click();
  await fill(page, { Code: 'T2', Capacity: '4000' });
  await save(page);

  await button(page, 'Record an operation').click();
  await fill(page, { Date: '2026-03-05', 'Source 1': 'T1', Into: 'T2', 'Loss, line 1': '5' });
  await press(page, 'To the heel');
  await save(page);
  await expect(tile(page, 'T1')).toHaveAccessibleName(/20\sL of/);
  await expect(tile(page, 'T2')).toHaveAccessibleName(/Red, Hill, .*2,975\sL of/);

  await button(page, 'Record an operation').click();
  await fill(page, { Operation: 'Loss', Date: '2026-03-02', Vessel: 'T1', Volume: '100' });
  await expect(dialog(page)).toContainText(/3,000\sL →\s*2,900\sL/);
  await press(page, 'Save');
  await expect(page.getByRole('alert')).toContainText(
    'the transfer of 5 Mar 2026 (T2, operation 2)',
  );
  await fill(page, { Volume: '20' });
  await save(page);

  await tile(page, 'T2').click();
  await expect(page.getByRole('region', { name: 'Wine' })).toContainText(/Merlot 75%\s+Tannat 25%/);
  await tab(page, /History/).click();
  await row(page, /Transfer/).click();
  await press(page, 'Correct');
  await fill(page, { 'Volume that arrives, line 1': '2000', 'Reason (optional)': 'Misread' });
  await save(page);
  await expect(dialog(page).getByRole('listitem')).toHaveText([
    /Misread.*2,000/s,
    /Entered.*2,975/s,
  ]);
  await press(page, 'Cancel the operation');
  await save(page, 'Cancel the operation');
  // The button that had the focus is gone by now.
  await expect(page.getByRole('button', { name: 'Put back in force' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('heading', { name: 'T2 is empty' })).toBeVisible();

  await button(page, 'Edit the vessel').click();
  await field(page, 'Out of use').check();
  await save(page);
  await page.getByRole('link', { name: 'Back to the cellar' }).click();
  await expect(tile(page, 'T1')).toHaveAccessibleName(/2,980\sL of/);
  await expect(tile(page, 'T2')).toBeHidden();
});

test('records what else befalls a wine', async ({ page }) => {
  await button(page, 'Explore the demo cellar').click();
  await tile(page, 'C01').click();
  for (const entry of [
    { Operation: 'Gauge reading', 'Volume measured': '110' },
    { Operation: 'Bottling', Volume: '10' },
    { Operation: 'Dispatch', Volume: '25' },
    { Operation: 'Receipt', Volume: '25', Colour: 'White', 'Variety, line 1': 'Muscat' },
  ]) {
    await button(page, 'Record an operation').click();
    await fill(page, entry);
    await save(page);
  }

  await button(page, 'Record an operation').click();
  await fill(page, { Operation: 'Loss', Volume: '101' });
  await press(page, 'Save');
  await expect(page.getByRole('alert')).toContainText(/101\shL from C01, which is 1\shL more/);
  await page.keyboard.press('Escape');
  await press(page, 'Discard');
  await expect(button(page, 'Record an operation')).toBeFocused();

  await button(page, 'Edit the lot').click();
  await expect(field(page, 'Variety, line 2')).toHaveValue('Muscat');
  await fill(page, { 'Lot name': '<b>Spring</b>' });
  await save(page);
  await expect(page.getByRole('region', { name: 'Wine' })).toContainText(
    /<b>Spring<\/b>.*100\shL.*Not known.*Sauvignon 75%\s+Muscat 25%/s,
  );
});

test('refuses doubtful input in place, and loses none, in French', async ({ page }) => {
  await button(page, 'Start an empty book').click();
  await button(page, 'Add a vessel').waitFor();
  await button(page, 'Français').click();
  await button(page, 'Ajouter une cuve').click();
  await fill(page, { Capacité: '1,048', Fond: 'douze' });
  await field(page, 'Fond').press('Enter');
  await expect(page.getByRole('alert')).toHaveText([
    /renseigner/,
    /Deux lectures/,
    /pas un nombre/,
  ]);
  await expect(field(page, 'Code')).toBeFocused();

  await page.keyboard.press('Escape');
  await press(page, 'Continuer la saisie');
  await press(page, '1048');
  await fill(page, { Code: 'C1', Fond: '1,0480' });
  await save(page, 'Enregistrer');

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await tile(page, 'C1').click();
  await button(page, 'Modifier la cuve').click();
  await save(page, 'Enregistrer');
  await button(page, 'Modifier la cuve').click();
  await expect(field(page, 'Capacité')).toHaveValue('1048');
  await expect(field(page, 'Fond')).toHaveValue('1,0480');

  await press(page, 'Supprimer');
  await press(page, 'Supprimer la cuve');
  await expect(page.getByRole('heading', { name: /pas encore de cuve/ })).toBeVisible();
});

test('tells of a failed backup and of a book that cannot be read', async ({
  page,
  server,
}, info) => {
  const { path: book } = await server.call('book.status');
  await button(page, 'Start an empty book').waitFor();
  writeFileSync(`${book}.backups`, 'A file where the folder should be');
  await button(page, 'Start an empty book').click();
  await expect(page.getByRole('alert')).toContainText('the automatic backup failed');

  writeFileSync(info.outputPath('other'), 'Not a cellar book. '.repeat(100));
  renameSync(info.outputPath('other'), book);
  await expect(page.getByRole('main')).toContainText(/cannot be opened.*left as it is/s);
  await button(page, 'Restore a backup').click();
  await expect(page).toHaveURL(/#\/settings\/backups$/);
});
