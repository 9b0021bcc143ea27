import { expect, test } from './application.ts';
import { dialog, field, fill, press, save, tile } from './cellar-screen.ts';
import { button, row, tab } from './locators.ts';

test.use({ startAt: '#/cellar' });

const DAY = '2026-03-10';

/** A1 and A2 hold 3,000 L each, of 15% and 11%, and were sampled on `DAY`. */
async function stock(server) {
  await server.call('book.start', { volumeUnit: 'L' });
  for (const [code, variety, value] of [
    ['A1', 'Merlot', 15],
    ['A2', 'Tannat', 11],
  ]) {
    const vesselId = await server.call('vessels.save', { vessel: { code, capacity: 1e7 } });
    const lot = { name: variety, colour: 'red', price: 2, composition: [{ variety, share: 1 }] };
    await server.call('operations.add', {
      operation: { kind: 'opening', date: '2026-03-01', vesselId, volume: 3e6, lot },
    });
    await server.call('analyses.save', {
      results: [{ vesselId, date: DAY, analyteId: 'alcohol', value }],
    });
  }
}

test('a day of sampling and blending, with slips, leaves the figures true @main', async ({
  page,
  server,
}) => {
  await stock(server);
  await page.reload();
  await tile(page, 'A1').click();

  await button(page, 'Record an operation').click();
  await fill(page, { Operation: 'Receipt', Date: DAY, Volume: '10' });
  await expect(dialog(page)).toContainText(/Unknown after this: its colour; its cost; .*Alcohol/);
  await press(page, 'It is the same wine: record the new level');
  await expect(field(page, 'Volume measured')).toHaveValue(/^3,?010$/);
  await save(page);

  await button(page, 'Record an operation').click();
  await fill(page, { Operation: 'Transfer', Date: DAY, 'Source 1': 'A2' });
  await press(page, 'To the heel');
  await expect(field(page, 'A1 was sampled that day')).toContainText('Before this wine went in');
  await fill(page, { 'Place in the day': 'Before: Gauge' });
  await expect(dialog(page)).toContainText('Gauged since: A1');
  await fill(page, { 'Place in the day': 'After: Gauge' });
  await save(page);
  await expect(row(page, /^Alcohol/).first()).toContainText(/13.*predicted/);

  await button(page, 'Record an operation').click();
  await fill(page, { Operation: 'Lot details' });
  await expect(field(page, 'Variety, line 2')).toHaveValue('Tannat');
  await fill(page, { 'Lot name': 'Cuvée', Date: '2026-03-05' });
  await expect(field(page, 'Variety, line 2')).toBeHidden();
  await save(page);
  const [renaming] = (await server.call('operations.list')).lines.filter(
    ({ operation }) => operation.kind === 'relabel',
  );
  expect(renaming.operation.lot).toEqual({
    name: 'Cuvée',
    colour: null,
    price: null,
    composition: [],
  });

  await button(page, 'Record an operation').click();
  await fill(page, { Operation: 'Bottling', Date: '2099-01-01' });
  await press(page, 'All');
  await save(page, 'Keep as planned');
  await page.getByRole('link', { name: 'Back to the cellar' }).click();
  await expect(tile(page, 'A1')).toHaveAccessibleName(/6,010/);
  await button(page, 'Show the operations').click();
  await row(page, /Planned/).click();
  await press(page, 'Record as done');
  await save(page);
  await expect(page.getByText('1 operation is planned')).toBeHidden();
  await dialog(page).getByRole('row', { name: /^A1/ }).click();
  await button(page, 'Trace its last wine').click();
  await tab(page, 'Analyses').click();
  await expect(row(page, /^Alcohol/).first()).toContainText(/13.*predicted/);
});
