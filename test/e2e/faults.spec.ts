import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './application.ts';
import { button } from './locators.ts';

const COPY = join(import.meta.dirname, '../fixtures/books/format-5.sqlite');

test.use({ startAt: '' });

test('brings a book to a new computer, and gets it back once it is lost @main', async ({
  page,
}) => {
  async function confirmRestore() {
    await button(page, 'Restore the book').click();
    await button(page, 'See the cellar').click();
    await expect(page.getByText('C15', { exact: true })).toBeVisible();
  }
  await page.getByRole('link', { name: 'Bring my book from another computer' }).click();
  const [, path] = /Kept in (.*)\.backups/.exec(await page.getByText('Kept in').innerText());
  await page.locator('[type=file]').setInputFiles(COPY);
  await confirmRestore();

  rmSync(path);
  await expect(page.getByRole('main').getByRole('alert')).toContainText('moved or deleted');
  await expect(button(page, 'Start an empty book')).toBeVisible();
  await button(page, 'Restore a backup').click();
  await button(page.getByRole('table'), 'Restore…').first().click();
  await confirmRestore();
});
