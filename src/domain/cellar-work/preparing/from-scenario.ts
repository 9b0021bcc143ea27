import type { Transfer } from '../../plan/plan.ts';
import type { Adjusted } from '../../scenario/adjust.ts';
import { addedPreblends } from '../../scenario/helpful-preblends.ts';
import { ReferenceIndex, referencesOf } from '../../scenario/references.ts';
import type { PlanOrRevision } from '../sheet/planning.ts';

/** A scenario's plan as cellar work takes it. A pre-blend goes to the vessel chosen for it. */
export function planToPrepare(adjusted: Adjusted, transfers: Transfer[]): PlanOrRevision {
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
