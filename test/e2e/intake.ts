import { expect, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import path from 'node:path';

export const press = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).click();

export const openScreen = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name }).click();

export const fixture = (name: string) => ({
  name,
  text: readFileSync(path.join(import.meta.dirname, '../fixtures/inputs', name)),
});

export async function choose(page: Page, kind: string, { name, text }) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('region', { name: kind }).getByRole('button', { name: 'Choose' }).click();
  await (await chooser).setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
}

/** The book keeps its own units, whatever the file's. */
export async function importFile(page: Page, kind: string, file) {
  await choose(page, kind, file);
  await expect(page.getByText('Ready to import')).toBeVisible();
  const offers = page.getByRole('checkbox', { name: /^(Show .* in |Follow the label rules)/ });
  for (const offer of await offers.all()) await offer.uncheck();
  await press(page, 'Import');
  await expect(page.getByText(`${file.name} is imported`)).toBeVisible();
}

export async function bringIn(page: Page, kind: string, ...lines: string[]) {
  await openScreen(page, 'Import');
  await importFile(page, kind, { name: `${kind}.csv`, text: lines.join('\n') });
}

/** The lines of the CSV file that an export menu saves. */
export async function exportedLines(page: Page, menu: string): Promise<string[]> {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: menu, exact: true }).first().click();
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  return readFileSync(await (await download).path(), 'utf8')
    .trim()
    .split('\r\n');
}
