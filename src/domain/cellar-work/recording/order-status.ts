import type { Order, OrderStatus } from '../../book/orders/order.ts';
import { NEGLIGIBLE_REST, type Whereabouts } from '../../book/orders/whereabouts.ts';
import { sumOf } from '../../collections.ts';
import { minus, plus, type Millilitres } from '../../units.ts';
import { leastOf } from '../sheet/order-verdict.ts';
import { volumeOf } from '../sheet/steps.ts';

/** What the steps and the loads that name an order add up to. */
export interface OrderWork {
  /** Steps still to do. */
  readonly pending: number;
  /** Steps done or skipped. */
  readonly settled: number;
  /** What its steps' operations record. It only tells when one is corrected. */
  readonly recorded: Millilitres;
  /** Pumpings that were skipped, and vessels that were dropped unfinished. */
  readonly dropped: number;
  readonly sent: Millilitres;
}

/** Work that was done in full may gauge this much short, and is then flagged but still finished. */
const GAUGE_LEEWAY = 0.1;

/**
 * The status of an order after an edit that has changed its steps or its loads. It is never closed
 * at a part of its volume: only the user does that, and it then stays so until work is taken back.
 */
export function statusAfter(
  order: Order,
  before: OrderWork,
  after: OrderWork,
  wine: Whereabouts,
): OrderStatus {
  const { status } = order;
  if (after.pending > 0) return before.pending > 0 && after.sent >= before.sent ? status : 'open';
  const isTakenBack = after.sent < before.sent || after.settled < before.settled;
  if (status === 'dispatched' && !isTakenBack) return status;
  if (hasGone(order, wine)) return 'dispatched';
  if (after.settled === 0) {
    // With no sheet, only the user or a load says that the wine was made.
    return status !== 'dispatched' ? status : wine.sent > 0 ? 'blended' : 'open';
  }
  const isSameWork = after.settled === before.settled && after.recorded === before.recorded;
  if (status !== 'open' && isSameWork) return 'blended';
  const made = plus(wine.sent, wine.heels, volumeOf(wine.held));
  const leeway = after.dropped > 0 ? 0 : GAUGE_LEEWAY;
  return made >= (1 - leeway) * leastOf(order) ? 'blended' : 'open';
}

function hasGone(order: Order, { held, sent, heels }: Whereabouts): boolean {
  const { desired, max } = order.volume;
  if (sent + heels >= (desired ?? max ?? leastOf(order))) return true;
  const rest = sumOf(held, ({ vessel, volume }) => Math.max(0, minus(volume, vessel.heel)));

  return rest <= NEGLIGIBLE_REST * sent && sent + heels >= leastOf(order);
}
