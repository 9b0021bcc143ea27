import { expect, test } from './application.ts';
import { button, cellsOf, chooseFile, dropFile, planFile } from './plan-screen.ts';
import { endlessProblem, fixture } from './problems.ts';

test('stops on request, with the best plan so far', async ({ page }) => {
  await planFile(page, endlessProblem());
  await expect(page.getByRole('status')).toContainText('Best so far');
  await expect(page.getByRole('timer')).toContainText('of 60 s at most');

  await button(page, 'Stop').click();
  await expect(button(page, 'Save the transfer sheet')).toBeVisible();
  await expect(page.getByRole('status')).not.toContainText('proved');
  expect((await cellsOf(page, 'Recipe')).length).toBeLessThanOrEqual(6);
});

test('ends at the chosen time limit', async ({ page }) => {
  await chooseFile(page, endlessProblem());
  await button(page, 'Search settings').click();
  await page.getByLabel('Time limit').selectOption({ label: '2 s' });
  await page.getByLabel('Calculation engine').selectOption({ index: 1 });
  await page.keyboard.press('Escape');

  const request = page.waitForRequest((call) => call.postData()?.includes('plan.solve') ?? false);
  await button(page, 'Plan the blends').click();
  expect((await request).postDataJSON().argument.options).toEqual({ timeLimit: 2, engine: 'js' });
  await expect(button(page, 'Plan again')).toBeVisible();
  await expect(page.getByRole('status')).not.toContainText('(proved)');
});

test('never shows the answers of a search that was left behind', async ({ page }) => {
  const leftBehind = page.waitForResponse(
    (reply) => reply.request().postData()?.includes('plan.solve') ?? false,
  );
  await planFile(page, endlessProblem());
  await expect(page.getByRole('status')).toContainText('Best so far');

  await dropFile(page, fixture('cases/in-place.json'));
  await (await leftBehind).finished();
  await expect(page.getByRole('status')).toContainText('Ready to plan');
  await button(page, 'Plan the blends').click();
  await expect(page.getByRole('status')).toContainText('Best possible (proved)');
  expect(await cellsOf(page, 'Recipe')).toHaveLength(2);
});

test('keeps the last plan when the solver is killed, and plans again', async ({ page, server }) => {
  await planFile(page, endlessProblem());
  await expect(page.getByRole('status')).toContainText('Best so far');

  server.killSolver();
  await expect(page.getByRole('alert')).toContainText('stopped unexpectedly');
  await expect(page.getByRole('table', { name: 'Recipe' })).toBeVisible();

  await button(page, 'Plan again').click();
  await expect(page.getByRole('status')).toContainText('Best so far');
  await expect(page.getByRole('alert')).toHaveCount(0);
});
