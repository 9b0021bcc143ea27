import { expect, it } from 'vitest';
import { setOrderStatus } from '../../../src/main/store/records/orders.ts';
import { importing, lines, reasonsOf } from '../../support/importing.ts';

const NAMED = 'N° commande;Client;Produit;Couleur;Cépage;Quantité (L)';
const [WHITE, RED] = ['C9;Quai 4;Perle;blanc;Viognier;2000', 'C9;Quai 4;Grenat;rouge;Gamay;3000'];
const BARE = 'PO;Variety;Vintage;Qty (L)';

function bookWith(...rows) {
  const session = importing();
  session.apply('orders', lines(...rows));
  const listed = () =>
    session.book
      .cellar()
      .orders.map(({ reference, volume }) => `${reference} ${volume.desired / 1000}`);
  return { ...session, listed, again: (...next) => session.apply('orders', lines(...next)) };
}

it('makes an order for each wine, which stays itself when the rows are reordered or changed', () => {
  const { again, listed } = bookWith(NAMED, WHITE, RED);
  expect(listed()).toEqual(['C9 · Perle 2000', 'C9 · Grenat 3000']);
  expect(again(NAMED, RED, WHITE)).toMatchObject({ changes: { total: 0 }, unchanged: 2 });

  again(NAMED, 'C9;Quai 4;Grenat;rouge;Syrah;2000', 'C9;Quai 4;Perle;blanc;Viognier;3000');
  expect(listed()).toEqual(['C9 · Perle 3000', 'C9 · Grenat 2000']);
  again(NAMED, 'C9;Quai 4;Rubis;rouge;Syrah;2100', WHITE);
  expect(listed()).toEqual(['C9 · Perle 2000', 'C9 · Rubis 2100']);
  expect(again('Commande;Cépage;Volume (L)', 'C9;Syrah;2100', 'C9;Viognier;2000').unchanged).toBe(
    2,
  );
});

it('names the wines by what tells them apart', () => {
  const rows = ['77;Malbec;2024;100', '77;Malbec;2025;200', '77;Tannat;2025;300'];
  const { again, listed } = bookWith(BARE, ...rows);
  expect(listed()).toEqual(['77 · Malbec, 2024 100', '77 · Malbec, 2025 200', '77 · Tannat 300']);
  expect(again(BARE, ...rows.toReversed()).changes.total).toBe(0);
  again(BARE, '77;Carignan;2025;300', rows[1], rows[0]);
  expect(listed()[2]).toBe('77 · Carignan 300');
});

it('leaves alone a wine that a later file drops, and adds one that it brings', () => {
  const { again, listed } = bookWith(NAMED, WHITE, RED);
  expect(reasonsOf(again(NAMED, RED.replace('3000', '3300')).notes)).toEqual(['2 wineNotListed']);
  again(NAMED, 'C9;Quai 4;Grenat Réserve;rouge;Gamay;900');
  expect(listed()).toEqual(['C9 · Perle 2000', 'C9 · Grenat 3300', 'C9 · Grenat Réserve 900']);
});

it('keeps the reference of an order that gains a second wine', () => {
  const { again, listed } = bookWith(NAMED, RED);
  again(NAMED, WHITE, RED);
  expect(listed()).toEqual(['C9 3000', 'C9 · Perle 2000']);
  expect(again(NAMED, RED, WHITE).changes.total).toBe(0);
});

it('never takes a new wine for one that has been dispatched', () => {
  const { again, listed, book } = bookWith(NAMED, WHITE, RED);
  book.change((db) => setOrderStatus(db, 1, 'dispatched'));
  again(NAMED, 'C9;Quai 4;Corail;rosé;Cinsault;700', RED);
  expect(listed()).toEqual(['C9 · Perle 2000', 'C9 · Grenat 3000', 'C9 · Corail 700']);

  const single = bookWith(NAMED, WHITE);
  single.book.change((db) => setOrderStatus(db, 1, 'dispatched'));
  single.again(NAMED, RED, 'C9;Quai 4;Corail;rosé;Cinsault;700');
  expect(single.listed()).toEqual(['C9 2000', 'C9 · Grenat 3000', 'C9 · Corail 700']);
});

it('takes a row with neither number nor customer as a further wine of the order above', () => {
  const { book } = bookWith(
    'Order,Customer,Due,Variety,Volume (L)',
    'C9,Quay 4,2027-03-01,Viognier,2000',
    ',,,Gamay,3000',
  );
  const shared = { customer: 'Quay 4', dueDate: '2027-03-01' };
  expect(book.cellar().orders).toMatchObject([shared, { ...shared, reference: 'C9 · Gamay' }]);
});

it('gives a status under the bare number to all the wines, and refuses a volume', () => {
  const { again, book, refusal } = bookWith(NAMED, WHITE, RED);
  expect(refusal('orders', 'Order,Volume (L)\nC9,100')).toContain('does not say which one');
  again('Order,Status', 'C9,cancelled');
  expect(book.cellar().orders.map(({ status }) => status)).toEqual(['cancelled', 'cancelled']);
});

it.each([
  [lines(NAMED, RED, RED.replace('3000', '400')), 'already on line 2'],
  [lines(BARE, '77;Malbec 80%;2025;100', '77;Tannat 20%;2025;100'), 'already on line 2'],
  [
    lines(NAMED, ...Array.from({ length: 201 }, (_, index) => `C9;Quai 4;V${index};;;100`)),
    '200 wines in an order',
  ],
])('refuses rows that are not wines of their own (%#)', (text, message) => {
  expect(importing().refusal('orders', text)).toContain(message);
});

it('takes the name of a wine as the reference where there is no other', () => {
  expect(bookWith('Wine,Volume (L)', 'Pearl,100').listed()).toEqual(['Pearl 100']);
});
