import type { Page } from '@playwright/test';
import { expect, test } from './application.ts';
import { button } from './locators.ts';
import { cellsOf, chooseFile, settled, verdict } from './plan-screen.ts';
import { endlessProblem, fixture } from './problems.ts';
import { enter, field, openTab, recipe, rivals } from './workbench.ts';

const why = (page: Page) => page.getByRole('region', { name: 'Why there is no plan' });
const undo = (page: Page) => page.keyboard.press('Control+z');
const fileOf = (problem: object) => ({
  name: 'a.json',
  text: JSON.stringify({ format: 1, ...problem }),
});

async function ask(page: Page, question: string) {
  await openTab(page, 'Questions');
  await openTab(page, question);
}

test('says why there is no plan, and each offer gives one @main', async ({ page }) => {
  await chooseFile(page, fixture('cases/pump-blocks.json'));
  await expect(why(page)).toContainText('W1 needs 67 to 133 L from T2, but the pump moves 200 L');
  await expect(why(page).getByRole('listitem')).toHaveCount(4);
  const recipes = {
    'Lower to 133.3 L': { T2: '133.3 L' },
    'Raise to 1,500 L': { T1: '1,300 L', T2: '200 L' },
    'Lower to 12': { T1: '1,000 L' },
    'Raise to 12.6': { T1: '800 L', T2: '200 L' },
  };
  for (const [offer, drawn] of Object.entries(recipes)) {
    await why(page).getByText(offer, { exact: true }).click();
    await expect(why(page)).toBeHidden();
    expect(await recipe(page)).toMatchObject(drawn);
    await undo(page);
  }
});

test('applies a joint remedy as one step, to a pre-blend too', async ({ page }) => {
  await chooseFile(
    page,
    fileOf({
      analytes: [{ id: 'alcohol' }],
      bases: [{ id: 'T1', volume: 5000, analysis: { alcohol: 12 } }],
      preblends: [{ id: 'Mix', capacity: 600 }],
      targets: [
        {
          id: 'Red',
          volume: { min: 1000, max: 1000 },
          specs: { alcohol: { min: 13 } },
          sources: { Mix: {} },
        },
      ],
    }),
  );
  await expect(why(page)).toContainText('is not enough');
  await expect(why(page).getByRole('group').getByRole('listitem')).toHaveText([
    /Red · Volume, minimum .* 1,000\sL → 600\sL|Mix · Capacity .* 600\sL → 1,000\sL/,
    /Red · Alcohol, minimum Departs from the file 13 → 12/,
  ]);
  await button(page, 'Apply them all').click();
  await expect(verdict(page)).toContainText(/^\s*The plan departs from the file.*Best possible/);
  await undo(page);
  await expect(button(page, 'Apply them all')).toBeVisible();
});

test('claims no more than is known when the search for a cause is cut short', async ({ page }) => {
  await page.route('**', async (route) => {
    if (!route.request().postData()?.includes('plan.solve')) return route.continue();
    const response = await route.fetch();
    const body = (await response.text())
      .replaceAll('"conflict"', '"suspects"')
      .replaceAll(/,"relaxTo":[\d.]+/g, '');
    await route.fulfill({ response, body });
  });
  await chooseFile(page, fixture('cases/pump-blocks.json'));
  await expect(why(page)).toContainText('before it could tell whether each of them plays a part');
  await expect(why(page).getByRole('listitem')).toHaveCount(4);
  await expect(why(page).getByRole('button')).toHaveText(['Allow more time…']);
});

test('shows how far a limit can go, and never of an earlier problem', async ({ page }) => {
  await chooseFile(page, fixture('cases/tighten.json'));
  await ask(page, 'How far can a limit go?');
  const row = async (name: string) =>
    (await cellsOf(page, 'How far can a limit go?')).find(([limit]) => limit === name);
  await expect
    .poll(() => row('Alcohol, maximum'))
    .toEqual(['Alcohol, maximum', '14', '', '13.5', '12.6']);
  await expect(page.locator('figure [data-reach]')).toHaveCount(8);

  await button(page, 'Alcohol, maximum: set to 12.6').click();
  expect(await row('Alcohol, maximum')).not.toContain('13.5');
  await expect
    .poll(() => row('Alcohol, maximum'))
    .toEqual(['Alcohol, maximum', '12.6', 'No room', '12.6', '12.6']);
  await page.getByRole('combobox', { name: 'Limits of' }).selectOption('The pump and the tanks');
  await expect.poll(() => row('T2 · Stock')).toContain('200 L');
  await openTab(page, 'Wines');
  expect(await recipe(page)).toEqual({ T1: '800 L', T2: '200 L' });
});

test('answers on an axis of the radar, and says what holds the plan back', async ({ page }) => {
  await chooseFile(page, rivals);
  await settled(page);
  await button(page, 'Adjust Alcohol').click();
  await expect(button(page, /Alcohol, minimum: set to 13.6.*as far as possible/)).toBeVisible();
  // An answer that is still under way is dropped with its editor.
  await expect(page.getByText('Working it out')).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(page.locator('figure [data-reach]')).not.toHaveCount(0);
  await enter(field(page, 'Red · Alcohol · Maximum'), '13.9');
  await expect(page.locator('figure [data-reach]')).toHaveCount(0);

  await ask(page, 'What holds the plan back?');
  const first = async () => (await cellsOf(page, 'What holds the plan back?'))[0];
  await expect
    .poll(first)
    .toEqual([
      'T2 holds 800 L Cellar',
      '35% → 0%',
      'Red 35% → 0% White 35% → 0%',
      'Departs from the file Raise to 1,500 L',
    ]);
  await button(page, 'T2 · Stock: Raise to').click();
  await expect(verdict(page)).toContainText('Every wine matches its profile');
  await expect(page.getByText('No limit and no tank was found')).toBeVisible();
});

test('loads a plan from the cost curve, by pointer and by keyboard', async ({ page }) => {
  await chooseFile(page, rivals);
  await ask(page, 'What does closeness cost?');
  const rows = page.getByRole('table', { name: 'What does closeness cost?' }).locator('tbody tr');
  await expect(rows.last()).toContainText('2,000.00');
  await expect(page.getByText('Working it out')).toBeHidden();
  await expect(rows.first()).toHaveAttribute('aria-current', 'true');

  await rows.first().press('End');
  await page.keyboard.press('Enter');
  await expect(verdict(page)).toContainText('A plan that you picked on the cost curve');
  await expect(rows.last()).toHaveAttribute('aria-current', 'true');

  // The closest plan is the leftmost thing that is drawn in the accent colour.
  const canvas = page.getByRole('img', { name: 'Cost against' }).locator('canvas');
  const position = await canvas.evaluate((drawn: HTMLCanvasElement) => {
    const { width, height } = drawn;
    const { data } = drawn.getContext('2d').getImageData(0, 0, width, height);
    for (let x = 0; x < width; x++) {
      for (let y = 0; y < height; y++) {
        const [red, green, , opacity] = data.subarray(4 * (y * width + x));
        if (opacity > 200 && red > 3 * green) return { x: x + 4, y };
      }
    }
  });
  await canvas.click({ position });
  await expect(rows.first()).toHaveAttribute('aria-current', 'true');
  await expect(verdict(page)).toContainText('3,600.00');
});

test('names the missing prices, and stops a long question', async ({ page }) => {
  await chooseFile(page, endlessProblem());
  await ask(page, 'What does closeness cost?');
  await expect(page.getByText(/^T0, T1, T2.* and 51 more have no price/)).toBeVisible();

  await expect(verdict(page)).toContainText('Looking for a better plan');
  await openTab(page, 'What holds the plan back?');
  await button(page, 'Use the plan so far').click();
  await expect(page.getByText('Working it out')).toBeVisible();
  await page
    .getByRole('region', { name: 'What easing' })
    .getByRole('button', { name: 'Stop' })
    .click();
  await expect(page.getByText('Stopped before the end')).toBeVisible();
  await expect(page.getByText('No limit and no tank was found')).toBeHidden();
  await button(page, 'Ask again').click();
  await expect(page.getByText('Working it out')).toBeVisible();
});
