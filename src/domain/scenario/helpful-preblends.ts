import { assess } from '../plan/assess.ts';
import type { WineOutcome } from '../plan/blend.ts';
import { isFound, type Explanation, type Plan, type Transfer } from '../plan/plan.ts';
import type { Problem } from '../problem/schema.ts';
import type { Adjusted } from './adjust.ts';
import type { AdjustmentOf } from './adjustment.ts';
import { preview } from './edit.ts';
import { findingsOn, type PlanFinding } from './findings.ts';
import { freeNames, namesIn } from './preblends.ts';
import { housed, preblendsToTry, type SpareVessel } from './proposals.ts';
import { referencesOf } from './references.ts';

/** A search that has run out of time is tried again for this many times as long. */
const RETRY_FACTOR = 4;

interface Means {
  readonly vessels: readonly SpareVessel[];
  /** It begins the new names. */
  readonly stem: string;
  /** For each search. */
  readonly seconds: { readonly first: number; readonly most: number };
  /** Gives `undefined` if the search fails. */
  readonly solve: (problem: Problem, seconds: number) => Promise<Plan | undefined>;
  readonly signal?: { readonly aborted: boolean };
}

/** Pre-blends with which a blocked problem has a plan, and that plan. */
export interface HelpfulPreblends {
  readonly add: readonly AdjustmentOf<'preblend'>[];
  readonly made: readonly WineOutcome[];
  readonly transfers: Transfer[];
  readonly findings: readonly PlanFinding[];
}

export function addedPreblends({ adjustments }: Adjusted): AdjustmentOf<'preblend'>[] {
  return adjustments.filter((adjustment) => adjustment.kind === 'preblend');
}

/** `explanation` says why the adjusted problem has no plan. */
export async function findHelpfulPreblends(
  adjusted: Adjusted,
  explanation: Explanation,
  means: Means,
): Promise<HelpfulPreblends | undefined> {
  const { tanks } = referencesOf(adjusted.planning);
  const added = addedPreblends(adjusted);
  const taken = new Set([...namesIn(adjusted.planning.problem), ...added.map(({ name }) => name)]);
  const spare = means.vessels.filter(
    ({ record }) => !added.some((one) => one.vessel?.record === record),
  );
  const roomiest = spare.toSorted((a, b) => b.capacity - a.capacity);
  const { first, most } = means.seconds;
  const queue = preblendsToTry(adjusted.problem, explanation).map((lists) => ({
    lists,
    seconds: first,
  }));
  for (const { lists, seconds } of queue) {
    const tried = freeNames(taken, means.stem, lists.length).map(
      (name, index): AdjustmentOf<'preblend'> => ({
        kind: 'preblend',
        name,
        tanks: (lists[index] ?? []).map((tank) => tanks.referenceTo(tank)),
      }),
    );
    const supposed = preview(adjusted, {
      add: tried.map((one, index) => ({ ...one, capacity: roomiest[index]?.capacity })),
    });
    if ('code' in supposed) continue;
    const plan = await means.solve(supposed.problem, seconds);
    if (means.signal?.aborted) return undefined;
    // One that ran out of time gets more, once the others have had their turn.
    if (plan?.status === 'unknown' && seconds < most) {
      queue.push({ lists, seconds: Math.min(RETRY_FACTOR * seconds, most) });
    }
    if (!plan || !isFound(plan)) continue;
    const { transfers } = plan;
    const assessment = assess(supposed.problem, transfers);
    const made = assessment.preblends.filter(({ id, volume }) => volume > 0 && !taken.has(id));
    if (!assessment.accepted || made.length === 0) continue;
    const findings = findingsOn(adjusted.unadjusted, assessment);
    return { add: housed(tried, made, spare), made, transfers, findings };
  }
  return undefined;
}
