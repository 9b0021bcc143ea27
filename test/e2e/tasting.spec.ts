import type { Page } from '@playwright/test';
import { expect, test } from './application.ts';
import { dialog, fill } from './cellar-screen.ts';
import { button } from './locators.ts';
import { cellsOf, chooseFile, settled, textOfSheet } from './plan-screen.ts';
import { fixture } from './problems.ts';
import { enter, field, openTab, recipe } from './workbench.ts';

/** At least cost, Red is 500 L of Light and 500 L of Rich. Mid is dearer, and enough alone. */
const cellar = {
  name: 'cellar.json',
  text: JSON.stringify({
    format: 1,
    objective: 'cost',
    minTransfer: 50,
    analytes: [{ id: 'alcohol', unit: '% vol', tolerance: 0.04 }],
    bases: [
      { id: 'Light', volume: 2000, price: 1, analysis: { alcohol: 10 } },
      {
        id: 'Rich',
        volume: 2000,
        price: 2,
        analysis: { alcohol: 14 },
        composition: [{ variety: 'Syrah', share: 1 }],
      },
      { id: 'Mid', volume: 2000, price: 3, analysis: { alcohol: 12 } },
    ],
    targets: [
      { id: 'Red', volume: { min: 1000, max: 1000 }, specs: { alcohol: { min: 12, max: 14 } } },
    ],
  }),
};

const status = (page: Page) => page.locator('section[aria-busy]');
const variant = (page: Page, letter: string) =>
  page.getByRole('group', { name: `Variant ${letter}` });

async function openTool(page: Page, name: string) {
  await openTab(page, 'Tasting');
  await openTab(page, name);
}

async function setLimit(page: Page, name: string, value: string) {
  await openTab(page, 'Wines');
  await enter(field(page, `Red · Alcohol · ${name}`), value);
}

test('finds, notes, prints and loads variants, which outlive an adjustment and its undoing @main', async ({
  page,
}) => {
  await chooseFile(page, cellar);
  await setLimit(page, 'Maximum', '13.9');
  await settled(page);
  await openTool(page, 'Variants');
  await button(page, 'Find variants').first().click();
  await expect(variant(page, 'A')).toContainText('Best plan');
  await expect(variant(page, 'B')).toContainText(/Without Light\s+\+550.00/);
  await field(page, 'Tasting notes on variant A').fill('Thin <b>finish');
  await field(page, 'Tasting notes on variant B').fill('x'.repeat(2001));
  await expect(page.getByRole('alert')).toContainText('first 2,000 characters');
  await button(page, 'Prefer variant B').click();

  await button(page, 'Bench recipes').click();
  await fill(page, { 'Size of each sample': 'a glass' });
  await button(page, 'Save as PDF').click();
  await expect(dialog(page).getByRole('alert')).toBeVisible();
  await fill(page, { 'Size of each sample': '10' });
  await expect(dialog(page).getByRole('status')).toContainText('A sample of 20');
  await fill(page, { 'Size of each sample': '250' });
  const sheet = await textOfSheet(page, button(page, 'Save as PDF'));
  expect(sheet).toMatch(
    /B · Red Without Light ★ preferred.*Rich · Syrah 95% 237.5.*Mid 5% 12.5 250.0/,
  );
  expect(sheet).toContain('Notes on A: Thin <b>finish');

  await button(page, 'Load variant B').click();
  await expect(status(page)).toContainText('An alternative that you picked');
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await setLimit(page, 'Minimum', '12.5');
  await page.reload();
  await openTool(page, 'Variants');
  await expect(variant(page, 'A')).toContainText('Breaks limits');
  await expect(page.getByText(/at least 12.5\s% vol; here, 12\s/).first()).toBeVisible();
  await expect(field(page, 'Tasting notes on variant A')).toHaveValue('Thin <b>finish');
  await expect(button(page, 'Prefer variant B')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Remove variant A').click();
  await dialog(page).getByRole('button', { name: 'Remove variant A' }).click();
  await expect(variant(page, 'A')).toBeHidden();
});

test('checks a trial as it is typed, refuses nonsense, and finishes the rest', async ({ page }) => {
  await chooseFile(page, cellar);
  await settled(page);
  await openTool(page, 'Trial by hand');
  await field(page, 'Rich in Red').fill('20');
  await expect(page.getByRole('list', { name: 'Broken limits' }).getByRole('listitem')).toHaveText([
    /pump moves 50\sL at least; here, 20\sL from Rich/,
    /at least 1,000\sL; here, 520\sL/,
    /at least 12\s% vol; here, 10.15/,
  ]);
  await button(page, 'Finish it for me').click();
  await expect(page.getByText('No plan can keep your figures (proved)')).toBeVisible();
  await expect(page.getByText(/Red must take at most 20\sL from Rich/)).toBeVisible();

  await enter(field(page, 'Rich in Red'), 'lots');
  await expect(page.getByRole('alert')).toBeVisible();
  await expect(field(page, 'Rich in Red')).toHaveValue('lots');
  await button(page, 'Start again').click();
  await button(page, 'Percentages').click();
  await field(page, 'Rich in Red').fill('30');
  await expect(field(page, 'Light in Red')).toHaveAttribute('placeholder', '70');
  expect((await cellsOf(page, 'Expected analyses'))[0]).toContain('11.2 % vol');
  await expect(page.getByRole('region', { name: 'Composition' })).toContainText(/Syrah\s+30%/);

  await button(page, 'Finish it for me').click();
  await expect(page.getByText('Meets every limit', { exact: true })).toBeVisible();
  await expect(status(page)).toContainText('Your own trial');
  await button(page, 'Keep for tasting').click();
  await expect(button(page, 'Kept as variant A')).toBeVisible();
  await openTab(page, 'Wines');
  expect(await recipe(page)).toEqual({ Light: '300 L', Rich: '300 L', Mid: '400 L' });
});

test('carries a pre-blend through a trial to its bench recipe', async ({ page }) => {
  await chooseFile(page, fixture('cases/preblend-beats-pump.json'));
  await settled(page);
  await openTool(page, 'Trial by hand');
  await field(page, 'T2 in P1').fill('0');
  await expect(page.getByText(/pre-blend P1 is .* short/)).toBeVisible();
  await field(page, 'T2 in P1').fill('210');
  await button(page, 'Finish it for me').click();
  await expect(status(page)).toContainText('Your own trial');
  await openTab(page, 'Variants');
  await button(page, 'Bench recipes').click();
  const sheet = await textOfSheet(page, button(page, 'Save as PDF'));
  expect(sheet).toMatch(/First mix the pre-blend P1.*T2.*Then blend the wine.*P1 · pre-blend/);
});

test('prices a margin, explains one with no room, and mends a conflict under it', async ({
  page,
}) => {
  await chooseFile(page, cellar);
  await openTool(page, 'Safety margin');
  await expect(page.getByText('The margin costs 125.00')).toBeVisible();
  await expect(page.getByText('May break')).toBeVisible();
  await enter(field(page, 'Part of the tolerance'), '-5');
  await expect(page.getByRole('alert')).toBeVisible();
  await enter(field(page, 'Part of the tolerance'), '250');
  await expect(page.getByText(/planned at 13.33\s% vol or more, and at 12.73/)).toBeVisible();
  await expect(button(page, 'Cover 192% instead')).toBeVisible();
  await enter(field(page, 'Part of the tolerance'), '100');
  await page.getByLabel('Keep a safety margin').check();
  await expect(page.getByText('Holds')).toBeVisible();

  await setLimit(page, 'Maximum', '12.5');
  await expect(page.getByRole('alert')).toContainText('margin would leave no room');
  await setLimit(page, 'Maximum', '');
  await setLimit(page, 'Minimum', '13.8');
  await expect(page.getByText('A safety margin is on')).toBeVisible();
  await button(page, /Lower to 14\s% vol/).click();
  await expect(status(page)).toContainText('Best possible (proved)');
  await openTab(page, 'Wines');
  await expect(field(page, 'Red · Alcohol · Minimum')).toHaveValue('13.44');
  expect(await recipe(page)).toEqual({ Rich: '1,000 L' });

  await openTool(page, 'Reference wine');
  await page.getByRole('row', { name: 'Mid' }).press('Enter');
  await expect(page.getByText('Outside its limits (at least 13.44)')).toBeVisible();
});

test.describe('in a book', () => {
  test.use({ inDemo: true });

  test('takes a profile from a lab result in one step, and keeps notes with the scenario', async ({
    page,
  }) => {
    await button(page, 'New scenario').click();
    await fill(page, { Name: 'Spring' });
    await dialog(page).getByLabel('Every open order').uncheck();
    await dialog(page).getByLabel('D-101').check();
    await button(page, 'Plan it').click();
    await openTool(page, 'Reference wine');
    await page.getByRole('combobox', { name: 'Kind' }).selectOption('Lab result');
    await page.getByRole('row', { name: 'Lab result' }).last().click();
    await button(page, /Take \d+ level/).click();
    await expect(page.getByRole('tab', { name: /Adjustments [2-9]/ })).toBeVisible();
    await settled(page);
    await expect(page.getByRole('row', { name: 'Lab result' }).last()).toHaveAttribute(
      'aria-current',
      'true',
    );
    await page.getByRole('tabpanel').getByRole('button', { name: 'Undo' }).click();
    await expect(page.getByRole('tab', { name: 'Adjustments 0' })).toBeVisible();

    await openTab(page, 'Variants');
    await settled(page);
    await field(page, 'Tasting notes on variant A').pressSequentially('Fumé');
    await expect
      .poll(() => page.evaluate(() => Object.keys(sessionStorage).join()))
      .not.toContain('unsaved');
    await page.reload();
    await expect(field(page, 'Tasting notes on variant A')).toHaveValue('Fumé');
  });
});
