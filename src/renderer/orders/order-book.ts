import { codeKey } from '../../domain/book/names.ts';
import { type Order, type OrderDraft, orderSchema } from '../../domain/book/orders/order.ts';
import { type StyleDraft, styleSchema } from '../../domain/book/orders/profile.ts';
import type { AnswerOf } from '../../main/handlers/table.ts';

export type OrderBook = AnswerOf<'orders.list'>;

/** What an editor opens on. With no `id`, saving adds a record. */
export interface Editing<Draft> {
  readonly id?: number;
  readonly draft: Draft;
}

// The schemas give every default, but take no blank name.
export function blankOrder(): OrderDraft {
  return { ...orderSchema.parse({ reference: '-', volume: {} }), reference: '' };
}

export function blankStyle(): StyleDraft {
  return { ...styleSchema.parse({ name: '-' }), name: '' };
}

export function isTaken(name: string, names: readonly string[]): boolean {
  const key = codeKey(name);
  return names.some((other) => codeKey(other) === key);
}

/** "A (2)" for a copy of "A", and "A (3)" for a copy of that. */
export function nameOfCopy(name: string, names: readonly string[]): string {
  const stem = name.trim().replace(/ \(\d{1,3}\)$/, '');
  let number = 2;
  while (isTaken(`${stem} (${number})`, names)) number++;
  return `${stem} (${number})`;
}

/** Open orders by urgency, then the others from the latest. */
export function byUrgency(orders: readonly Order[]): Order[] {
  const due = ({ dueDate }: Order): string => dueDate ?? '9999';
  const open = orders.filter(({ status }) => status === 'open');
  const closed = orders.filter(({ status }) => status !== 'open');
  return [...open.sort((a, b) => due(a).localeCompare(due(b))), ...closed.reverse()];
}
