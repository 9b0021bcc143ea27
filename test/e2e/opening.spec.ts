import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, LAUNCHER, test } from './application.ts';
import { button } from './locators.ts';
import { cellsOf, chooseFile, dropFile } from './plan-screen.ts';
import { fixture } from './problems.ts';

test('refuses a bad file in the words of the command line, and keeps what was open @main', async ({
  page,
}, testInfo) => {
  const good = fixture('cases/in-place.json');
  const bad = { name: 'misspelt.json', text: good.text.replace('"heel"', '"heal"') };
  writeFileSync(testInfo.outputPath(bad.name), bad.text);
  const { stderr } = spawnSync(process.execPath, [LAUNCHER, 'solve', bad.name], {
    cwd: testInfo.outputDir,
    env: { ...process.env, LC_ALL: 'en_GB.UTF-8' },
    encoding: 'utf8',
  });

  await chooseFile(page, good);
  await button(page, 'Open…').click();
  await chooseFile(page, bad);
  const message = await page.getByRole('alert').getByRole('paragraph').innerText();
  expect(message).toMatch(/misspelt\.json.*T1.*heal/);
  expect(stderr).toContain(message);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('in-place');

  await button(page, 'Dismiss').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('refuses a file past the size limit', async ({ page }, testInfo) => {
  const huge = testInfo.outputPath('huge.json');
  writeFileSync(huge, Buffer.alloc(20e6 + 1));
  await page.locator('input[type=file]').setInputFiles(huge);
  await expect(page.getByRole('alert')).toContainText('huge.json: the file is larger than 20 MB');
});

test('opens a dropped file, whose long tables sort from the keyboard', async ({ page }) => {
  const bases = Array.from({ length: 300 }, (_, index) => ({
    id: `T${index + 1}`,
    volume: 1 + index,
  }));
  const problem = { format: 1, bases, targets: [{ id: 'W', volume: { min: 1, max: 2 } }] };
  await button(page, 'Choose a file').waitFor();
  await dropFile(page, { name: 'many.json', text: `\uFEFF${JSON.stringify(problem)}` });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('many.json');

  await page.getByRole('tab', { name: 'What was asked' }).click();
  const heading = page.getByRole('table', { name: 'Tanks' }).getByRole('button', { name: 'Tank' });
  await heading.press('Enter');
  await heading.press('Enter');
  expect((await cellsOf(page, 'Tanks'))[0]).toEqual(['T300', '300 L']);
  await button(page, 'Show more rows (50 left)').click();
  expect((await cellsOf(page, 'Tanks')).at(-1)).toEqual(['T1', '1 L']);
});
