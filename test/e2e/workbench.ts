import type { Locator, Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, LAUNCHER } from './application.ts';
import { cellsOf, settled } from './plan-screen.ts';

const volume = { min: 1000, max: 1000 };

/** Both wines want the rich T2, and there is too little of it. T3 was not analysed for sugar. */
export const rivals = {
  name: 'rivals.json',
  text: JSON.stringify({
    format: 1,
    minTransfer: 50,
    volumeStep: 10,
    analytes: ['alcohol', 'ester', 'thiol', 'sugar'].map((id) => ({ id })),
    bases: [
      {
        id: 'T1',
        volume: 3000,
        price: 1,
        analysis: { alcohol: 12, ester: 10, thiol: 100, sugar: 1 },
      },
      {
        id: 'T2',
        volume: 800,
        price: 3,
        analysis: { alcohol: 14, ester: 50, thiol: 500, sugar: 3 },
      },
      { id: 'T3', volume: 600, price: 2, analysis: { alcohol: 11, ester: 5, thiol: 50 } },
    ],
    targets: ['Red', 'White'].map((id) => ({
      id,
      volume,
      specs: { alcohol: { min: 11, max: 14 }, ester: { desired: 40 }, thiol: { desired: 400 } },
    })),
  }),
};

export const field = (page: Page, name: string) => page.getByRole('textbox', { name });

export async function enter(input: Locator, text: string) {
  await input.fill(text);
  await input.press('Enter');
}

export async function openTab(page: Page, name: string) {
  const tab = page.getByRole('tab', { name });
  await tab.click();
  await expect(tab).toHaveAttribute('aria-selected', 'true');
}

export async function chooseFromMenu(page: Page, name: string) {
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await page.getByRole('menuitem', { name }).click();
}

/** The volumes that the wine on screen draws, by tank, once the plan has settled. */
export async function recipe(page: Page): Promise<Record<string, string>> {
  await settled(page);
  const lines = (await cellsOf(page, 'Recipe')).filter(([, drawn]) => drawn !== '–');
  return Object.fromEntries(lines.map(([tank, drawn]) => [tank.split(' ')[0], drawn]));
}

export async function drag(page: Page, handle: Locator, right: number, down = 0) {
  await handle.hover();
  const { x, y, width, height } = await handle.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 4 });
  await page.mouse.up();
}

/** Saves the adjusted problem, and gives it with the plan that the command line makes of it. */
export async function saveAndSolve(page: Page) {
  const download = page.waitForEvent('download');
  await chooseFromMenu(page, 'Save as a problem file');
  const file = await (await download).path();
  const plan = execFileSync(process.execPath, [LAUNCHER, 'solve', file, '--json']);
  return { problem: JSON.parse(readFileSync(file, 'utf8')), plan: JSON.parse(String(plan)) };
}
