import type { Cellar } from '../../book/cellar.ts';
import type { Order } from '../../book/orders/order.ts';
import { profileOver } from '../../book/orders/profile.ts';
import type { SheetContent } from './content.ts';
import type { SheetPlanning } from './planning.ts';
import type { Stage } from './steps.ts';

/** What has been noted of one step. It is done if its operation is in force, or if it is checked. */
export interface Tick {
  readonly number: number;
  readonly operationId: number | null;
  /** The day of a step whose volume is the book's. Only a drain then has an operation. */
  readonly checkedOn: string | null;
  readonly skippedOn: string | null;
}

export interface Revision {
  readonly content: SheetContent;
  /** What it was planned from: to check the volumes recorded, and to plan the rest again. */
  readonly grounds: {
    readonly brief: SheetPlanning;
    readonly orders: { readonly id: number; readonly terms: string }[];
  };
  readonly ticks: readonly Tick[];
}

export interface Sheet {
  readonly number: number;
  readonly cancelledOn: string | null;
  /** Oldest first. The steps that were not done of all but the `latest` are dropped. */
  readonly revisions: readonly Revision[];
  readonly latest: Revision;
}

/** Why a revision is no longer to be carried out. */
export type Withdrawal =
  | { readonly kind: 'cancelled'; readonly date: string }
  | { readonly kind: 'replaced'; readonly date: string; readonly by: number };

export function withdrawalOf(sheet: Sheet, revision: number): Withdrawal | undefined {
  if (sheet.cancelledOn !== null) return { kind: 'cancelled', date: sheet.cancelledOn };
  const next = sheet.revisions[revision]?.content;
  return next && { kind: 'replaced', date: next.date, by: next.revision };
}

export function orderOfStage({ blends }: SheetContent, { blend }: Stage): number | null {
  return blends.find(({ id }) => id === blend)?.orderId ?? null;
}

/** All that an order asks of its wine, as text that changes only if that does. */
export function termsOf({ styles }: Cellar, order: Order): string {
  const { volume, maxPrice, colour, otherColours, maxSources, claims } = order;
  const style = styles.find(({ id }) => id === order.styleId);
  const profile = profileOver(style?.profile, order.profile);
  const colours = [colour ?? style?.colour, otherColours];
  return JSON.stringify([volume, maxPrice, colours, maxSources, profile, claims]);
}
