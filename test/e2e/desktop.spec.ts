import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { launch } from '../main/hosts/electron/stand-in.ts';
import { expect, test } from './application.ts';
import { dialog, field, fill, press } from './cellar-screen.ts';
import { button, title } from './locators.ts';
import { dropFile } from './plan-screen.ts';

const MAIN_SCRIPT = path.join(import.meta.dirname, '../../dist/node/electron.js');

/** Makes the page in Chromium the window of the built Electron host, which runs on the stand-in. */
async function joinDesktop(page, folder) {
  mkdirSync(folder);
  const desktop = await launch(MAIN_SCRIPT, folder, { runPage: () => undefined });
  const bridge = desktop.window.exposed.assemblage;
  await page.exposeFunction('callDesktop', bridge.call);
  await page.addInitScript(() => {
    const listen = (listener) => (window.hearDesktop = listener);
    window.assemblage = { call: (call) => window.callDesktop(call), listen };
  });
  bridge.listen((message) => page.evaluate((text) => window.hearDesktop(text), message));
  await page.reload();
  return desktop;
}

const objectsToClosing = (page) =>
  page.evaluate(() => !window.dispatchEvent(new Event('beforeunload', { cancelable: true })));

test.use({ startAt: '' });

test('the menu and a dropped file lead anywhere, and never lose input unasked @main', async ({
  page,
}, testInfo) => {
  const { app, seen } = await joinDesktop(page, testInfo.outputPath('desktop'));
  const choose = (label) => seen.menu.find((item) => item.label === label).click();
  const question = page.getByRole('dialog', { name: 'Leave without saving?' });
  try {
    await button(page, 'Explore the demo').click();
    await expect(button(page, 'Leave the demo')).toBeVisible();
    choose('Orders');
    await button(page, 'New order').click();
    expect(await objectsToClosing(page)).toBe(false);
    await fill(page, { Reference: 'Half typed' });
    expect(await objectsToClosing(page)).toBe(true);

    choose('Back');
    await expect(button(page, 'Keep editing')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(/#\/orders$/);
    await expect(field(page, 'Reference')).toHaveValue('Half typed');
    await expect(field(page, 'Reference')).toBeFocused();

    await dropFile(page, { name: 'lab.csv', text: 'Tank,Date,Alcohol\nT1,03/04/2026,12.5' });
    await expect(question).toBeVisible();
    await press(page, 'Discard');
    await expect(dialog(page)).toContainText('lab.csv');
    await press(page, 'Analyses');
    await button(page, 'Day first').click();
    choose('Guide');
    await expect(question).toBeVisible();
    await press(page, 'Discard');
    await expect(title(page)).toHaveText('Help');
    expect(await objectsToClosing(page)).toBe(false);

    const broken = testInfo.outputPath('broken.json');
    writeFileSync(broken, '{');
    seen.answerOpenDialog = () => ({ filePaths: [broken] });
    choose('Open a problem file…');
    await expect(page.getByRole('alert')).toContainText('broken.json');

    await dropFile(page, { name: 'old.sqlite', text: '' });
    await expect(dialog(page)).toContainText('old.sqlite');
    await press(page, 'Cancel');

    await button(page, 'Français').click();
    await expect.poll(() => seen.menu[0].label).toBe('&Fichier');
    choose('Vérifier cette installation');
    await expect(dialog(page)).toContainText('Assemblage fonctionne sur cet ordinateur.');
    await button(page, 'Voir dans son dossier').last().click();
    await page.evaluate(() => window.dispatchEvent(new ErrorEvent('error', { message: 'Oops' })));
    const revealedLog = () => seen.revealed.map((log) => readFileSync(log, 'utf8')).join();
    await expect.poll(revealedLog).toContain('In the page: Oops');
    choose('Cave');
    await expect(page.getByRole('dialog')).toBeHidden();
  } finally {
    app.exit(0);
  }
});

test('a book in a synced folder is warned of, until the user has had enough', async ({
  page,
}, testInfo) => {
  const folder = testInfo.outputPath('OneDrive');
  const { app } = await joinDesktop(page, folder);
  const warning = page.getByRole('alert').filter({ hasText: 'OneDrive syncs' });
  try {
    await button(page, 'Start an empty book').click();
    await expect(warning).toContainText('share only saved copies');
    await button(page, 'Do not warn me again').click();
    await expect(warning).toBeHidden();
  } finally {
    app.exit(0);
  }
  const again = await launch(MAIN_SCRIPT, folder);
  const status = await again.window.exposed.assemblage.call('{"name":"book.status"}');
  again.app.exit(0);
  expect(JSON.parse(status).value).toMatchObject({ state: 'ready', reminder: null });
});
