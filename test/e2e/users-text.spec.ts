import type { Page } from '@playwright/test';
import { expect, test } from './application.ts';
import { exportedLines, importFile, openScreen, press } from './intake.ts';
import { button } from './locators.ts';
import { settled, textOfSheet } from './plan-screen.ts';

test.use({ startAt: '#/import' });

/** A formula, an element, an entity, a path and the end of an SQL text, all in one name. */
const named = (word: string) => `=${word}<x-y>&lt;../'--z`;
const [TANK, SPARE, LOT, VARIETY, ESTER, ORDER, CUSTOMER] = [
  'T',
  'Spare',
  'Lot',
  'Grape',
  'Ester',
  'Order',
  'Shop',
].map(named);

const FILES = {
  Stock: [
    'Tank|Capacity (L)|Volume (L)|Lot|Colour|Variety|Note',
    `${TANK}|2000|1500|${LOT}|white|"""${VARIETY}"""|${named('Note')}`,
    'constructor|2000|1500|__proto__|white|toString|',
    `${SPARE}|2000|0||||`,
  ],
  Analyses: [
    `Tank|Date|Alcohol|pH|${ESTER} (mg/L)`,
    `${TANK}|2026-01-15|12|3.1|2`,
    'constructor|2026-01-15|14|3.5|4',
  ],
  Orders: [
    `Order|Customer|Volume (L)|Alcohol|pH|${ESTER} target (mg/L)`,
    `${ORDER}|${CUSTOMER}|1000|13|3.3|3`,
  ],
};

async function expectShown(page: Page, ...texts: string[]) {
  for (const text of texts) await expect(page.getByRole('main')).toContainText(text);
}

/** The outer tabs come first, so those within them are reached too. */
async function visitTabs(page: Page) {
  const visited = new Set<string>();
  for (;;) {
    const tabs = page.getByRole('tab');
    const ids = await tabs.evaluateAll((all) => all.map(({ id }) => id));
    const next = ids.findLastIndex((id) => !visited.has(id));
    if (next < 0) return;
    visited.add(ids[next]);
    await tabs.nth(next).click();
  }
}

test('names stay text on screens and charts, in a PDF, an export and a file name @main', async ({
  page,
}) => {
  // If a name ever becomes an element, this logs an error, which fails the test.
  await page.evaluate(() => {
    class Intruder extends HTMLElement {
      constructor() {
        super();
        console.error('A name was taken for markup');
      }
    }
    customElements.define('x-y', Intruder);
  });
  for (const [kind, lines] of Object.entries(FILES)) {
    await importFile(page, kind, {
      name: '<x-y>.csv',
      text: lines.join('\n').replaceAll('|', '\t'),
    });
  }

  await openScreen(page, 'Cellar');
  await expectShown(page, TANK, 'constructor');
  await page.getByRole('link', { name: TANK }).click();
  await expectShown(page, LOT, VARIETY, named('Note'));
  await visitTabs(page);
  await openScreen(page, 'Analyses');
  await expectShown(page, TANK, ESTER);
  await openScreen(page, 'Settings');
  await visitTabs(page);
  await openScreen(page, 'Orders');
  await expectShown(page, ORDER, CUSTOMER);
  expect((await exportedLines(page, 'Export'))[1]).toContain(`"'${ORDER}","'${CUSTOMER}"`);

  await press(page, 'Plan the open orders');
  await settled(page);
  await expect(button(page, /^Adjust =Ester/)).toContainText(ESTER);
  await visitTabs(page);
  await press(page, 'Prepare the transfer sheet');
  await press(page, 'Issue the sheet');
  await page.getByRole('dialog').getByRole('button', { name: 'Issue the sheet' }).click();
  await button(page, 'Save the cellar copy').waitFor();
  await button(page, /^More/).click();
  const download = page.waitForEvent('download');
  const officeCopy = page.getByRole('menuitem', { name: 'Save the office copy' });
  const printed = (await textOfSheet(page, officeCopy)).replaceAll(' ', '');
  for (const text of [TANK, SPARE, ESTER, ORDER, CUSTOMER]) expect(printed).toContain(text);
  expect((await download).suggestedFilename()).toMatch(/ - =Order x-y &lt;\.\. '--z\.pdf$/);

  await press(page, `Record as planned: ${ORDER} into ${SPARE}`);
  await page.getByRole('dialog').getByRole('button', { name: 'Record', exact: true }).click();
  await expectShown(page, `${ORDER} is blended`);
  await openScreen(page, 'Tracing');
  await page.getByRole('row', { name: SPARE }).press('Enter');
  await expectShown(page, LOT, '__proto__');
  await visitTabs(page);
});
