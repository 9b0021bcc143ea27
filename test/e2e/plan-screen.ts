import type { Locator, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { pdfText } from '../support/pdf.ts';
import { button } from './locators.ts';
import type { ProblemFile } from './problems.ts';

export async function chooseFile(page: Page, { name, text }: ProblemFile) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Choose a file').click();
  await (await chooser).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
}

export async function dropFile(page: Page, file: ProblemFile) {
  const dataTransfer = await page.evaluateHandle(({ name, text }) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name));
    return transfer;
  }, file);
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

export const verdict = (page: Page) => page.getByRole('region', { name: 'State of the plan' });

/** Waits until the plan on screen is the last word on the problem as it is. */
export async function settled(page: Page) {
  await page.locator('section[aria-busy=false]').waitFor();
}

/** The text of each cell of a table's body, with every kind of space made a plain one. */
export async function cellsOf(page: Page, name: string): Promise<string[][]> {
  const table = page.getByRole('table', { name, exact: true });
  await table.waitFor();
  return table.evaluate(({ tBodies }: HTMLTableElement) =>
    [...tBodies[0].rows].map((row) =>
      [...row.cells].map((cell) => cell.innerText.replace(/\s+/g, ' ').trim()),
    ),
  );
}

export async function textOfSheet(page: Page, saveButton: Locator): Promise<string> {
  const download = page.waitForEvent('download');
  await saveButton.click();
  return pdfText(readFileSync(await (await download).path())).replace(/\s+/g, ' ');
}
