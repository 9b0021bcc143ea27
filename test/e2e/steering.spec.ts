import { expect, test } from './application.ts';
import { button } from './locators.ts';
import { cellsOf, chooseFile, dropFile, settled, verdict } from './plan-screen.ts';
import { endlessProblem, fixture } from './problems.ts';
import { drag, enter, field, openTab, recipe, rivals, saveAndSolve } from './workbench.ts';

const EVEN = { T1: '600 L', T2: '400 L' };

test('favours a wine and drags its profile, each in one step that can be undone @main', async ({
  page,
}) => {
  await chooseFile(page, rivals);
  expect(await recipe(page)).toEqual(EVEN);
  const slider = page.getByRole('slider', { name: 'Importance', exact: true });
  const place = await slider.boundingBox();

  await drag(page, slider, 60);
  const favoured = await recipe(page);
  expect(parseInt(favoured.T2)).toBeGreaterThan(400);
  const changes = (await cellsOf(page, 'Recipe')).map(([, , change]) => change);
  const by = parseInt(favoured.T2) - 400;
  expect(changes).toEqual([`down ${by} L`, `up ${by} L`]);
  await expect(page.getByRole('tab', { name: 'White' })).toContainText('up');
  expect(await slider.boundingBox()).toEqual(place);

  await drag(
    page,
    page.getByRole('slider', { name: 'Alcohol · Maximum' }).locator('.shape'),
    0,
    30,
  );
  const max = Number(await field(page, 'Alcohol · Maximum').inputValue());
  expect(max).toBeLessThan(13.2);
  await settled(page);
  const [[, alcohol]] = await cellsOf(page, 'Expected analyses');
  expect(parseFloat(alcohol)).toBeLessThanOrEqual(max);

  await page.keyboard.press('Control+z');
  expect(await recipe(page)).toEqual(favoured);
  await page.keyboard.press('Control+z');
  expect(await recipe(page)).toEqual(EVEN);
  await expect(button(page, 'Undo (')).toBeDisabled();
  await page.keyboard.press('Control+Shift+z');
  expect(await recipe(page)).toEqual(favoured);

  await button(page, 'Adjust Ester').click();
  await enter(page.getByRole('dialog').getByRole('textbox', { name: 'Maximum' }), '18');
  expect(await recipe(page)).toEqual({ T1: '800 L', T2: '200 L' });
  await expect(button(page, 'Redo (')).toBeDisabled();
});

test('refuses nonsense in place, adds an analyte, and resets one value', async ({ page }) => {
  await chooseFile(page, rivals);
  const [min, max] = [field(page, 'Alcohol · Minimum'), field(page, 'Alcohol · Maximum')];
  await enter(max, '12,5');
  const capped = await recipe(page);
  expect(capped.T2).not.toBe('400 L');

  for (const [input, text, reason] of [
    [min, '12 apples', 'not a number'],
    [min, '13', 'the minimum (13) cannot be above the maximum (12.5)'],
    [field(page, 'Ester · Desired'), '0', 'must be above 0'],
    [field(page, 'Ester · Weight'), '', 'needed'],
    [field(page, 'Red · Importance'), '-2', 'At least 0'],
  ] as const) {
    const before = await input.inputValue();
    await enter(input, text);
    await expect(page.getByRole('alert')).toContainText(reason);
    await expect(input).toHaveValue(text);
    await input.press('Escape');
    await expect(input).toHaveValue(before);
  }
  expect(await recipe(page)).toEqual(capped);

  await field(page, 'Thiol · Maximum').press('ArrowDown');
  await page.keyboard.type('1,200');
  await page.keyboard.press('Enter');
  await page.getByRole('alert').getByRole('button', { name: '1.2' }).click();
  await expect(page.getByText('Left out, with no value for “Residual sugar”: T3.')).toBeVisible();
  await expect(button(page, 'Adjust Residual sugar')).toBeVisible();
  expect(await recipe(page)).toEqual({ T1: '900 L', T2: '100 L' });

  await button(page, 'Reset Red · Residual sugar · Maximum to none').click();
  await openTab(page, 'Adjustments');
  expect(await cellsOf(page, 'Adjustments')).toEqual([
    ['Red · Alcohol · Maximum', '14', '12.5', 'In force', ''],
  ]);
});

test('excludes, forces, caps and pins tanks, locks a wine and plans for cost', async ({ page }) => {
  await chooseFile(page, rivals);
  await button(page, 'Exclude T2').click();
  expect(await recipe(page)).toEqual({ T1: '1,000 L' });
  await button(page, 'Show 1 other tank').click();
  await button(page, 'Force T3').click();
  expect(await recipe(page)).toEqual({ T1: '950 L', T3: '50 L' });

  await button(page, 'Exclude T2').click();
  await button(page, 'Limits on T2').click();
  await enter(field(page, 'Greatest share'), '25');
  await page.keyboard.press('Escape');
  await button(page, 'Limits on T3').click();
  await enter(field(page, 'Exactly'), '120');
  await page.keyboard.press('Escape');
  const steered = { T1: '630 L', T2: '250 L', T3: '120 L' };
  expect(await recipe(page)).toEqual(steered);

  await button(page, 'Lock').click();
  await button(page, 'Least cost').click();
  expect(await recipe(page)).toEqual(steered);
  await openTab(page, 'White');
  expect(await recipe(page)).toEqual({ T1: '1,000 L' });

  await openTab(page, 'Tanks');
  await page.getByLabel('Use of T2').selectOption('Exclude');
  await expect(page.getByRole('alert')).toContainText('Red · T2: the minimum (250');
  await page.getByLabel('Use of T3').selectOption('Use up');
  await enter(field(page, 'Smallest transfer'), '200');
  await expect(verdict(page)).toContainText('No blend can meet these limits');
  await verdict(page).getByRole('button', { name: 'Undo the last change' }).click();
  await openTab(page, 'Wines');
  expect(await recipe(page)).toEqual({ T1: '530 L', T3: '470 L' });

  const { problem, plan } = await saveAndSolve(page);
  expect(problem.targets[0].sources.T3).toEqual({ minVolume: 120, maxVolume: 120 });
  expect(plan.transfers).toContainEqual({ from: 'T3', to: 'White', volume: 470 });
});

test('keeps a file’s adjustments through a reload and another file, and compares', async ({
  page,
}) => {
  await chooseFile(page, rivals);
  await button(page, 'Exclude T2').click();
  await page.reload();
  expect(await recipe(page)).toEqual({ T1: '1,000 L' });

  await dropFile(page, fixture('cases/tighten.json'));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('tighten');
  await page.getByRole('slider', { name: 'Ester · Desired' }).press('ArrowRight');
  await expect(field(page, 'Ester · Desired')).toHaveValue(/^2[67]$/);
  await dropFile(page, rivals);
  await expect(page.getByText('Your earlier adjustments to this file are back.')).toBeVisible();

  await openTab(page, 'Compare');
  await expect(page.getByRole('region', { name: 'A', exact: true })).toContainText(
    'Red · T2 → Excluded',
  );
  await expect.poll(() => cellsOf(page, 'Red')).toContainEqual(['T2', '–', '400 L', 'down 400 L']);

  await button(page, 'Open…').click();
  await button(page, /^tighten/).click();
  await openTab(page, 'Adjustments');
  await button(page, 'Reset all').click();
  await expect(page.getByText('Nothing is adjusted yet')).toBeVisible();
});

test('cancels a long search for each change, and shows only plans that heed it', async ({
  page,
}) => {
  await chooseFile(page, endlessProblem());
  await expect(page.getByRole('status')).toContainText('Best so far');
  // The recipe changes with each better plan, so the tank is known only once it is excluded.
  const name = /^Exclude \S+ from/;
  await button(page, name).first().click();
  const label = await page.getByRole('button', { name, pressed: true }).getAttribute('aria-label');
  const [, tank] = label.split(' ');
  await enter(field(page, 'Tanks used · Maximum'), '2');
  await expect(page.getByRole('status')).toContainText('Looking for a better plan');
  await button(page, 'Stop').click();
  const tanks = Object.keys(await recipe(page));
  expect([1, 2]).toContain(tanks.length);
  expect(tanks).not.toContain(tank);
});
