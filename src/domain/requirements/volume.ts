import type { Order } from '../book/orders/order.ts';
import { upToStep, type Millilitres } from '../units.ts';

interface PlannedVolume {
  readonly min: Millilitres;
  readonly desired: Millilitres | null;
  readonly max: Millilitres;
  /** The order's own range held no volume on the step. */
  readonly rounded: boolean;
}

/**
 * A missing end of the range is the desired volume, or else the other end. Every
 * transfer is on the step, so a range with no such volume is moved up: the customer is never short.
 */
export function plannedVolume(volume: Order['volume'], step: Millilitres): PlannedVolume {
  const min = volume.min ?? volume.desired ?? volume.max ?? 0;
  const max = volume.max ?? volume.desired ?? min;
  const firstOnStep = step > 0 ? upToStep(min, step) : min;
  return firstOnStep > max
    ? { min: firstOnStep, desired: volume.desired, max: firstOnStep, rounded: true }
    : { min, desired: volume.desired, max, rounded: false };
}
