import type { Transfer } from '../plan/plan.ts';
import type { Problem } from '../problem/schema.ts';
import type { Adjusted } from './adjust.ts';
import { addedPreblends } from './helpful-preblends.ts';
import { type ReferenceIndex, referencesOf } from './references.ts';

/** The argument of a sheet's draft. Scenarios and cellar work know nothing else of each other. */
interface HandOver {
  readonly kind: 'plan';
  readonly brief: { problem: Problem; margin: number; orderIds: number[]; vesselIds: number[] };
  readonly transfers: Transfer[];
  readonly destinations: { blend: string; vesselIds: number[]; inPlaceId: null }[];
}

/** A scenario's plan as cellar work takes it. A pre-blend goes to the vessel chosen for it. */
export function planToPrepare(adjusted: Adjusted, transfers: Transfer[]): HandOver {
  const { stated: problem, margin } = adjusted;
  const { wines, tanks } = referencesOf(adjusted.planning);
  const recordsIn = (index: ReferenceIndex, entries: readonly { id: string }[]): number[] =>
    entries.flatMap(({ id }) => index.referenceTo(id).record ?? []);
  const orderIds = recordsIn(wines, problem.targets);
  const vesselIds = recordsIn(tanks, problem.bases);
  const destinations = addedPreblends(adjusted).flatMap(({ name, vessel }) =>
    vessel?.record && transfers.some(({ to }) => to === name)
      ? { blend: name, vesselIds: [vessel.record], inPlaceId: null }
      : [],
  );
  const brief = { problem, margin, orderIds, vesselIds };
  return { kind: 'plan', brief, transfers, destinations };
}
