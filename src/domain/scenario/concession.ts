import { isEasier, type Fence } from '../plan/limits/fence.ts';
import { limitAt, limitsOf, type Limit } from '../plan/limits/limit.ts';
import { limitBehind, limitLeftBy } from '../plan/limits/margin.ts';
import { ownerOf } from '../problem/subjects.ts';
import type { LabelClaim } from '../requirements/requirement.ts';
import type { Adjusted } from './adjust.ts';
import type { LimitChange } from './edit.ts';
import { lawBehind } from './law.ts';
import { backingOf, isOfCellar, missedAt, originalAt, sourceAt } from './provenance.ts';

export type Steered = Pick<Adjusted, 'unadjusted' | 'stated' | 'margin'>;

/** What a limit at some value no longer holds the plan to. */
export interface Forfeit {
  readonly claim?: LabelClaim;
  readonly departsFrom?: 'order' | 'file' | 'cellar';
}

/** An offered value as the changes that take it up, and what they give away. */
export interface Concession extends Forfeit {
  readonly changes: readonly LimitChange[];
}

export function forfeitAt(
  { unadjusted, stated }: Steered,
  limit: Limit,
  value: number | null,
): Forfeit {
  if (unadjusted.requirements && !isOfCellar(limit)) {
    const missed = missedAt(backingOf(unadjusted, limit), value);
    const claim = missed.find((one) => one.claim)?.claim;
    const leavesOrder = missed.some(({ source }) => source === 'order');
    return { ...(claim && { claim }), ...(leavesOrder && { departsFrom: 'order' }) };
  }
  const original = originalAt(unadjusted, stated, limit.path);
  if (original === null || !isEasier(limit.side, value ?? undefined, original)) return {};
  return { departsFrom: unadjusted.requirements ? 'cellar' : 'file' };
}

/**
 * `undefined` if the law forbids it. A claim holds or it does not, so a value that breaks one
 * drops it: its limits go altogether, and leave those of the order.
 */
export function concessionFor(
  steered: Steered,
  path: string,
  value: number,
): Concession | undefined {
  const { unadjusted, stated, margin } = steered;
  const limit = limitAt(stated, path);
  if (!limit) return undefined;
  const toState = limitBehind(stated, margin, path, value);
  const law = lawBehind(unadjusted, limit);
  if (law && missedAt([law], toState).length > 0) return undefined;
  const forfeit = forfeitAt(steered, limit, value);
  if (!forfeit.claim) return { ...forfeit, changes: [{ path, value }] };

  const ordersOwn = (one: Limit): LimitChange => {
    const own = backingOf(unadjusted, one).find(({ source }) => source === 'order');
    if (one.path === path && own && isEasier(one.side, toState, own.limit)) return { path, value };
    return { path: one.path, value: own?.limit ?? null, isStated: true };
  };
  const others = limitsOf(stated).filter(
    (other) =>
      other.path !== path &&
      ownerOf(other) === ownerOf(limit) &&
      backingOf(unadjusted, other).some(({ claim }) => claim?.of === forfeit.claim?.of) &&
      sourceAt(unadjusted, stated, other.path) === 'label',
  );
  return { ...forfeit, changes: [limit, ...others].map(ordersOwn) };
}

/** For the solver, which knows nothing of labels: where the law and the claims that stand end. */
export function fencesOf({ unadjusted, stated, margin }: Steered): Fence[] {
  if (!unadjusted.requirements) return [];
  return limitsOf(stated).flatMap((limit) =>
    backingOf(unadjusted, limit)
      .filter((one) => one.source !== 'order' && missedAt([one], limit.value).length === 0)
      .map(({ source, limit: furthest }) => ({
        path: limit.path,
        // The margin is kept from the law. A claim is judged on the wine, and gives up the margin.
        furthest: source === 'law' ? limitLeftBy(stated, margin, limit.path, furthest) : furthest,
        isFirm: source === 'law',
      })),
  );
}
