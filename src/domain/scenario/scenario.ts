import { z } from 'zod';
import type { Cellar } from '../book/cellar.ts';
import { day, orNull, recordId } from '../book/fields.ts';
import { ordersToPlan, unpromised } from '../book/promised.ts';
import { planningFor, type BookPlanning } from '../planning/planning.ts';
import { PROBLEM_LIMITS, problemShape } from '../problem/schema.ts';
import type { Millilitres } from '../units.ts';
import type { KeptTransfers } from './kept-transfers.ts';
import { signatureOf } from './signature.ts';
import type { Steering } from './steering.ts';

const orderIds = z.array(recordId).max(PROBLEM_LIMITS.targets);
const vesselIds = z.array(recordId).max(PROBLEM_LIMITS.bases);

/** `null` is every open order, or every vessel, whichever they are on the day. */
export const choiceSchema = z.strictObject({
  orderIds: orNull(orderIds),
  vesselIds: orNull(vesselIds),
});
export type Choice = z.output<typeof choiceSchema>;

/** The book as it was when the user last took note of it. */
export const seenSchema = z.strictObject({
  day,
  problem: problemShape,
  orderIds,
  vesselIds,
  /** In the bases' order. They stand for the compositions, which can be megabytes. */
  signatures: z.array(z.number()).optional(),
});
export type Seen = z.output<typeof seenSchema>;

export interface Scenario {
  readonly id: number;
  readonly name: string;
  /** Grows whenever `steering` is saved, so that a window can tell another's work from its own. */
  readonly revision: number;
  readonly choice: Choice;
  readonly steering: Steering;
  /** The last plan found, from which the next search starts. It is never shown unchecked. */
  readonly lastPlan: KeptTransfers;
  readonly seen: Seen;
}

/** A chosen order that is no longer open, no longer there or on a sheet is not planned. */
export function planningOfChoice(cellar: Cellar, today: string, choice: Choice): BookPlanning {
  return planningFor(cellar, today, {
    orderIds: ordersToPlan(cellar).filter((id) => choice.orderIds?.includes(id) ?? true),
    vesselIds: choice.vesselIds ?? undefined,
  });
}

export function seenOn(day: string, { problem, orderIds, vesselIds }: BookPlanning): Seen {
  return {
    day,
    problem: { ...problem, bases: problem.bases.map((base) => ({ ...base, composition: [] })) },
    orderIds: [...orderIds],
    vesselIds: [...vesselIds],
    signatures: problem.bases.map(({ composition }) => signatureOf(composition)),
  };
}

/** What a choice is made among. */
interface ChoiceOptions {
  readonly orders: readonly ChoiceOption[];
  readonly vessels: readonly ChoiceOption[];
}

export interface ChoiceOption {
  readonly id: number;
  readonly name: string;
  /** The customer, or the lot. */
  readonly detail: string;
  readonly volume: Millilitres;
}

export function choiceOptionsOf(cellar: Cellar): ChoiceOptions {
  const open = new Set(ordersToPlan(cellar));
  return {
    orders: cellar.orders
      .filter(({ id }) => open.has(id))
      .map(({ id, reference, customer, volume }) => ({
        id,
        name: reference,
        detail: customer,
        volume: volume.desired ?? volume.min ?? volume.max ?? 0,
      })),
    vessels: unpromised(cellar).flatMap(({ vessel, volume, lot }) =>
      lot ? { id: vessel.id, name: vessel.code, detail: lot.name ?? '', volume } : [],
    ),
  };
}
