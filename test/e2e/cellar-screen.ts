import type { Page } from '@playwright/test';
import { expect } from './application.ts';

/** The dialog on top. */
export const dialog = (page: Page) => page.getByRole('dialog').last();
export const field = (page: Page, label: string) => dialog(page).getByLabel(label, { exact: true });
export const press = (page: Page, name: string) =>
  dialog(page).getByRole('button', { name, exact: true }).click();
export const tile = (page: Page, code: string) =>
  page.getByRole('link', { name: new RegExp(`^${code},`) });

/** Fills in the dialog on top, by label. A list takes the option that starts with the text. */
export async function fill(page: Page, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) {
    const control = field(page, label);
    if (await control.evaluate(({ tagName }) => tagName === 'SELECT')) {
      const option = control.getByRole('option', { name: new RegExp(`^${value}`) });
      await control.selectOption({ label: await option.innerText() });
    } else {
      await control.fill(value);
    }
  }
}

export async function save(page: Page, name = 'Save') {
  const title = await dialog(page).getByRole('heading').first().innerText();
  await press(page, name);
  await expect(page.getByRole('dialog', { name: title, exact: true })).toBeHidden();
}
