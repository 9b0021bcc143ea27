import type { Page, Request } from '@playwright/test';
import { encode } from '../../src/domain/wire.ts';
import { expect, test } from './application.ts';
import { button } from './locators.ts';
import { cellsOf, chooseFile, dropFile, settled } from './plan-screen.ts';
import { endlessProblem, fixture } from './problems.ts';

const isSearch = (call: Request) => call.postDataJSON()?.name === 'plan.solve';

test('stops on request, with the best plan so far @main', async ({ page }) => {
  await chooseFile(page, endlessProblem());
  await expect(page.getByRole('status')).toContainText('Best so far');
  await expect(page.getByRole('timer')).toContainText('of 60 s at most');

  await button(page, 'Stop').click();
  await expect(button(page, 'Save the transfer sheet')).toBeEnabled();
  await expect(page.getByRole('status')).not.toContainText('proved');
  expect((await cellsOf(page, 'Recipe')).length).toBeLessThanOrEqual(6);
});

test('ends at the chosen time limit', async ({ page }) => {
  await chooseFile(page, endlessProblem());
  await button(page, 'Stop').click();
  await settled(page);
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Search settings' }).click();
  await page.getByLabel('Time limit').selectOption({ label: '2 s' });
  await page.getByLabel('Calculation engine').selectOption({ index: 1 });
  await page.keyboard.press('Escape');

  const request = page.waitForRequest(isSearch);
  await button(page, 'Plan again').click();
  expect((await request).postDataJSON().argument.options).toEqual({ timeLimit: 2, engine: 'js' });
  await settled(page);
  await expect(page.getByRole('status')).not.toContainText('(proved)');
});

test('never shows the answers of a search that was left behind', async ({ page }) => {
  // Chromium can report a streamed reply as failed although the page has read all of it.
  const searchEnded = new Promise<void>((resolve) => {
    const check = (call: Request) => isSearch(call) && resolve();
    page.on('requestfinished', check).on('requestfailed', check);
  });
  const stopAsked = page.waitForRequest((call) => call.postDataJSON()?.name === 'plan.stop');
  await chooseFile(page, endlessProblem());
  await expect(page.getByRole('status')).toContainText('Best so far');

  await dropFile(page, fixture('cases/in-place.json'));
  await Promise.all([stopAsked, searchEnded]);
  await expect(page.getByRole('status')).toContainText('Best possible (proved)');
  expect(await cellsOf(page, 'Recipe')).toHaveLength(2);
});

test('keeps the last plan when the solver is killed, and plans again', async ({ page, server }) => {
  await chooseFile(page, endlessProblem());
  await expect(page.getByRole('status')).toContainText('Best so far');

  server.killSolver();
  await expect(page.getByRole('alert')).toContainText('stopped unexpectedly');
  await expect(page.getByRole('table', { name: 'Recipe' })).toBeVisible();

  await button(page, 'Plan again').click();
  await expect(page.getByRole('status')).toContainText('Best so far');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

/** Stands in for the back end, for answers that a sound solver cannot be made to give on demand. */
async function answerSearchesWith(page: Page, plan: object) {
  const value = { bound: null, seconds: 1, nodes: 1, ...plan };
  await page.route('**/call', (route) =>
    isSearch(route.request())
      ? route.fulfill({ body: encode({ ok: true, value }) })
      : route.continue(),
  );
}

test('offers more time when the search ends with no plan and no proof', async ({ page }) => {
  await answerSearchesWith(page, { status: 'unknown', objective: null, transfers: [] });
  await chooseFile(page, fixture('cases/in-place.json'));
  await expect(page.getByRole('status')).toContainText('No plan was found');
  await button(page, 'Allow more time').click();
  await expect(page.getByRole('dialog').getByLabel('Time limit')).toBeVisible();
});

test('never shows a plan that breaks a limit', async ({ page }) => {
  const transfers = [{ from: 'T2', to: 'W1', volume: 5 }];
  await answerSearchesWith(page, { status: 'optimal', objective: 10, transfers });
  await chooseFile(page, fixture('cases/in-place.json'));
  await expect(page.getByRole('alert')).toContainText('failed the final check');
  await expect(page.getByRole('main')).not.toContainText('proved');
  expect(await cellsOf(page, 'Recipe')).toEqual([]);
  await expect(button(page, 'Save the transfer sheet')).toBeDisabled();
});
