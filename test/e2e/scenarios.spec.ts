import { expect, test } from './application.ts';
import { dialog, fill, save } from './cellar-screen.ts';
import { bringIn, openScreen } from './intake.ts';
import { button, title } from './locators.ts';
import { cellsOf, settled } from './plan-screen.ts';
import { chooseFromMenu, enter, field, openTab, recipe } from './workbench.ts';

test.use({ startAt: '' });

test('names, duplicates, compares and deletes scenarios of the demo @main', async ({ page }) => {
  await button(page, 'Explore the demo cellar').click();
  await openScreen(page, 'Plan');
  await button(page, 'New scenario').click();
  await fill(page, { Name: '<b>Spring' });
  await dialog(page).getByLabel('Every open order').uncheck();
  await button(page, 'Plan it').click();
  await expect(dialog(page).getByRole('alert')).toHaveText('Choose at least one.');
  await dialog(page).getByLabel('D-101').check();
  await save(page, 'Plan it');
  await expect(title(page)).toHaveText('<b>Spring');
  const first = await recipe(page);
  const [tank] = Object.keys(first);

  await chooseFromMenu(page, 'Duplicate');
  await expect(title(page)).toHaveText('<b>Spring (2)');
  await button(page, `Exclude ${tank} from`).click();
  await page.reload();
  await expect(button(page, `Exclude ${tank} from`)).toHaveAttribute('aria-pressed', 'true');
  await chooseFromMenu(page, 'Name, orders and tanks');
  await fill(page, { Name: 'Without it' });
  await save(page);
  await expect(title(page)).toHaveText('Without it');

  await openTab(page, 'Compare');
  await expect(page.getByLabel('Compare with').locator(':checked')).toHaveText('<b>Spring');
  await expect
    .poll(async () => (await cellsOf(page, 'D-101')).map((cells) => cells.slice(0, 3)))
    .toContainEqual([tank, '–', first[tank]]);

  await chooseFromMenu(page, 'Delete');
  await save(page, 'Delete');
  await expect(page.getByRole('list', { name: 'Scenarios' }).getByRole('listitem')).toHaveCount(1);
  await button(page, /^<b>Spring/).click();
  await openTab(page, 'Wines');
  expect(await recipe(page)).toEqual(first);
});

test('says how the cellar has changed under a scenario, and what no longer applies', async ({
  page,
}) => {
  await bringIn(page, 'Stock', 'Vessel,Capacity (L),Volume (L)', 'T1,9000,5000', 'T2,9000,5000');
  await bringIn(page, 'Orders', 'Reference,Volume (L)', 'W1,1000');
  await button(page, 'Plan the open orders').click();
  await openTab(page, 'Tanks');
  await page.getByLabel('Use of T1').selectOption('Exclude');
  const otherWindow = await page.context().newPage();
  await otherWindow.goto(page.url());
  await button(otherWindow, /^Open orders/).click();
  await enter(field(otherWindow, 'Smallest transfer'), '300');
  await expect(field(page, 'Smallest transfer')).toHaveValue('300');
  await otherWindow.close();
  await openTab(page, 'Wines');
  expect(await recipe(page)).toEqual({ T2: '1,000 L' });

  await bringIn(page, 'Stock', 'Vessel,Volume (L)', 'T1,0', 'T2,4200');
  await openScreen(page, 'Plan');
  await button(page, 'See 2 changes').click();
  expect(await cellsOf(page, await dialog(page).getByRole('heading').innerText())).toEqual([
    ['T1', 'Empty or gone', '–', '–'],
    ['T2', 'Volume', '5,000 L', '4,200 L'],
  ]);
  await save(page, 'Noted');
  await expect(page.getByText('The cellar has changed')).toBeHidden();

  await expect(page.getByText('1 adjustment no longer applies.')).toBeVisible();
  await button(page, 'See the adjustments').click();
  expect((await cellsOf(page, 'Adjustments')).map(([what, , , state]) => [what, state])).toEqual([
    ['Use of T1', 'A tank that it names is empty, gone or no longer chosen.'],
    ['Smallest transfer', 'In force'],
  ]);
  await settled(page);
  await expect(button(page, 'Prepare the transfer sheet')).toBeEnabled();
});
