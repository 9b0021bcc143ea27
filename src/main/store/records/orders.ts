import { checkOrder } from '../../../domain/book/checks.ts';
import type { Colour } from '../../../domain/book/fields.ts';
import { missing } from '../../../domain/book/missing.ts';
import { codeKey } from '../../../domain/book/names.ts';
import type { Claims, Order, OrderDraft, OrderStatus } from '../../../domain/book/orders/order.ts';
import {
  claimName,
  deleteUnlessUsed,
  insertRow,
  saveRow,
  sql,
  type Db,
  type Flags,
} from '../sql.ts';
import { addProfile, deleteProfile, readProfile } from './profiles.ts';
import { styleRow } from './styles.ts';
import { nameId } from './vocabulary.ts';

type Row = Omit<Order, 'volume' | 'claims' | 'profile' | 'otherColours'> &
  Order['volume'] &
  Flags<Omit<Claims, 'varieties'>, 'appellation'> & { profileId: number };

const SELECT = `SELECT wine_order.id, reference, customer, due_date AS dueDate, status,
    min_volume AS min, desired_volume AS desired, max_volume AS max, max_price AS maxPrice, colour,
    importance, max_sources AS maxSources, style_id AS styleId, profile_id AS profileId,
    label_preset AS preset, label_vintage AS vintage, origin.name AS origin,
    label_appellation AS appellation, label_alcohol AS alcohol, note
  FROM wine_order LEFT JOIN origin ON origin.id = label_origin_id`;

/** In order of entry. */
export function readOrders(db: Db): Order[] {
  return sql<Row>(db, `${SELECT} ORDER BY wine_order.id`)
    .all()
    .map((row) => orderOf(db, row));
}

function orderOf(db: Db, row: Row): Order {
  const { min, desired, max, preset, vintage, origin, appellation, alcohol, profileId, ...order } =
    row;
  const varieties = sql<string>(
    db,
    `SELECT name FROM order_variety JOIN variety ON variety.id = variety_id
     WHERE order_id = ? ORDER BY position`,
  )
    .pluck()
    .all(order.id);
  const otherColours = sql<Colour>(db, 'SELECT colour FROM order_other_colour WHERE order_id = ?')
    .pluck()
    .all(order.id);
  return {
    ...order,
    volume: { min, desired, max },
    otherColours,
    profile: readProfile(db, profileId),
    claims: { preset, varieties, vintage, origin, appellation: appellation === 1, alcohol },
  };
}

function orderRow(db: Db, id: number): Row {
  return sql<Row>(db, `${SELECT} WHERE wine_order.id = ?`).get(id) ?? missing('order', id);
}

export function orderReference(db: Db, id: number): string {
  return orderRow(db, id).reference;
}

/** Adds an order or, given its id, changes it. References are unique by `codeKey`. */
export function saveOrder(db: Db, order: OrderDraft, id?: number): number {
  checkOrder(order);
  const former = id === undefined ? undefined : orderRow(db, id);
  if (order.styleId !== null) styleRow(db, order.styleId);
  const key = codeKey(order.reference);
  claimName(db, 'wine_order', { id, key, name: order.reference });
  const { reference, customer, dueDate, status, volume, maxPrice, colour, claims } = order;
  const { importance, maxSources, styleId, note } = order;
  const savedId = saveRow(db, 'wine_order', id, {
    ...{ reference, key, customer, dueDate, status, maxPrice, colour },
    ...{ importance, maxSources, styleId, note },
    minVolume: volume.min,
    desiredVolume: volume.desired,
    maxVolume: volume.max,
    profileId: addProfile(db, order.profile),
    labelPreset: claims.preset,
    labelVintage: claims.vintage,
    labelOriginId: nameId(db, 'origin', claims.origin),
    labelAppellation: Number(claims.appellation),
    labelAlcohol: claims.alcohol,
  });
  if (former) deleteProfile(db, former.profileId);
  replaceLists(db, savedId, order);
  return savedId;
}

function replaceLists(db: Db, id: number, { claims, otherColours }: OrderDraft): void {
  sql(db, 'DELETE FROM order_variety WHERE order_id = ?').run(id);
  for (const [position, variety] of claims.varieties.entries()) {
    const varietyId = nameId(db, 'variety', variety);
    insertRow(db, 'order_variety', { orderId: id, position, varietyId });
  }
  sql(db, 'DELETE FROM order_other_colour WHERE order_id = ?').run(id);
  for (const colour of new Set(otherColours)) {
    insertRow(db, 'order_other_colour', { orderId: id, colour });
  }
}

export function setOrderStatus(db: Db, id: number, status: OrderStatus): void {
  sql(db, 'UPDATE wine_order SET status = ? WHERE id = ?').run(status, id);
}

export function deleteOrder(db: Db, id: number): void {
  const { reference, profileId } = orderRow(db, id);
  deleteUnlessUsed('order', reference, () => {
    sql(db, 'DELETE FROM wine_order WHERE id = ?').run(id);
  });
  deleteProfile(db, profileId);
}
