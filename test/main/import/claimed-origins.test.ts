import { expect, it } from 'vitest';
import { describeReason } from '../../../src/domain/import/consequences.ts';
import { ordersTable } from '../../../src/main/export/orders.ts';
import { importing, lines } from '../../support/importing.ts';

const STOCK = lines(
  'Tank,Capacity (L),Volume (L),Variety,Origin',
  'T1,1000,900,Malbec,Cahors',
  'T2,1000,900,Duras,IGP Tarn',
);

const notesOf = ({ notes }) =>
  notes.items.map(({ place, reason }) => `${place.line} ${describeReason(reason, 'en')}`);

it('warns in the preview of the open orders whose claims no lot can meet', () => {
  const { apply, preview } = importing();
  apply('stock', STOCK);
  const orders = lines(
    'Order,Volume (L),Status,Variety,Origin',
    'A,500,open,Malbec,Appellation Cahors Contrôlée',
    'B,500,open,Malbek,',
    'C,500,open,,AOP Tarn',
    'D,500,cancelled,Syrah,',
  );
  const seen = preview('orders', orders);
  expect(seen.ready).toBe(true);
  expect(notesOf(seen)).toEqual([
    expect.stringMatching(/^3 order B.*Do you mean “Malbec”/),
    expect.stringMatching(/^4 order C.*IGP Tarn/),
  ]);
});

it('takes an origin’s kind and country from a file, and exports them so that they import back', () => {
  const first = importing();
  first.apply(
    'orders',
    lines(
      'Order,Volume (L),Origin,Protected origin,Origin lies in',
      'A,500,Gers,PGI,France',
      'B,500,Madiran,AOP,France',
      'C,500,IGP Tarn,yes,',
      'D,500,Georgia,country,',
    ),
  );
  const factsIn = ({ orders, vocabulary }) =>
    orders.map(({ claims: { origin, appellation } }) => [
      vocabulary.kindOf(origin),
      vocabulary.countryOf(origin),
      appellation,
    ]);
  expect(factsIn(first.book.cellar())).toEqual([
    ['indication', 'France', false],
    ['appellation', 'France', false],
    ['indication', undefined, false],
    ['country', 'Georgia', false],
  ]);

  for (const language of ['en', 'fr']) {
    const { headings, rows } = ordersTable(first.book.cellar(), language);
    const file = lines(
      ...[headings, ...rows].map((cells) => cells.map((cell) => cell ?? '').join(';')),
    );
    expect(first.preview('orders', file).changes.items).toEqual([]);
    const second = importing();
    second.apply('orders', file);
    expect(factsIn(second.book.cellar())).toEqual(factsIn(first.book.cellar()));
  }
});

it('refuses to take a PDO for the PGI of the same place', () => {
  const { apply, refusal, book } = importing();
  apply('stock', STOCK.replace('Cahors', 'AOP Corse'));
  expect(refusal('orders', lines('Order,Volume (L),IGP', 'A,500,Corse'))).toMatch(
    /line 2.*another kind/is,
  );
  expect(book.cellar().orders).toEqual([]);
});

it('drops the claim of a PDO when a later file names a PGI', () => {
  const { apply, book } = importing();
  for (const origin of ['AOC Cahors', 'IGP Lot'])
    apply('orders', lines('Order,Volume (L),Origin', `A,500,${origin}`));
  expect(book.cellar().orders[0].claims).toMatchObject({ origin: 'IGP Lot', appellation: false });
});
