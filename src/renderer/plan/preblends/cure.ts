import { assess } from '../../../domain/plan/assess.ts';
import type { WineOutcome } from '../../../domain/plan/blend.ts';
import { isFound, type Plan, type Transfer } from '../../../domain/plan/plan.ts';
import type { AdjustmentOf } from '../../../domain/scenario/adjustment.ts';
import { findingsOn, type PlanFinding } from '../../../domain/scenario/findings.ts';
import { freeNames, namesIn } from '../../../domain/scenario/preblends.ts';
import { curesToTry, housed, type SpareVessel } from '../../../domain/scenario/proposals.ts';
import { referencesOf } from '../../../domain/scenario/references.ts';
import { searchOptions } from '../state/options.svelte.ts';
import type { Workbench } from '../state/workbench.svelte.ts';
import { attempt, attemptSeconds } from './attempt.ts';
import { addedPreblends } from './own.ts';

const PATIENCE = 4;

/** Pre-blends with which a blocked problem has a plan, and that plan. */
export interface Cure {
  readonly add: readonly AdjustmentOf<'preblend'>[];
  readonly made: readonly WineOutcome[];
  readonly transfers: Transfer[];
  readonly findings: readonly PlanFinding[];
}

/** `plan` is the workbench's, and says why there is none. `stem` begins the new names. */
export async function findCure(
  workbench: Workbench,
  plan: Plan,
  { vessels, stem }: { vessels: readonly SpareVessel[]; stem: string },
  signal: AbortSignal,
): Promise<Cure | undefined> {
  const { basis, problem } = workbench;
  const { tanks } = referencesOf(basis);
  const added = addedPreblends(workbench);
  const taken = new Set([...namesIn(basis.problem), ...added.map(({ name }) => name)]);
  const spare = vessels.filter(({ record }) => !added.some((one) => one.vessel?.record === record));

  const queue = curesToTry(problem, plan).map((lists) => ({ lists, seconds: attemptSeconds() }));
  for (const { lists, seconds } of queue) {
    const tried = freeNames(taken, stem, lists.length).map(
      (name, index): AdjustmentOf<'preblend'> => ({
        kind: 'preblend',
        name,
        tanks: (lists[index] ?? []).map((tank) => tanks.referenceTo(tank)),
      }),
    );
    const roomiest = spare.toSorted((a, b) => b.capacity - a.capacity);
    const supposed = workbench.preview({
      add: tried.map((one, index) => ({ ...one, capacity: roomiest[index]?.capacity })),
    });
    if ('code' in supposed) continue;
    const result = await attempt(supposed.problem, signal, { seconds });
    if (!result) return undefined;
    // One that ran out of time gets more, once the others have had their turn.
    if (result.ok && result.value.status === 'unknown' && seconds < searchOptions.timeLimit) {
      queue.push({ lists, seconds: Math.min(PATIENCE * seconds, searchOptions.timeLimit) });
    }
    if (!result.ok || !isFound(result.value)) continue;

    const { transfers } = result.value;
    const assessment = assess(supposed.problem, transfers);
    const made = assessment.preblends.filter(({ id, volume }) => volume > 0 && !taken.has(id));
    if (made.length === 0) continue;
    const findings = findingsOn(workbench.unadjusted, assessment);
    return { add: housed(tried, made, spare), made, transfers, findings };
  }
  return undefined;
}
