import { untrack } from 'svelte';
import type { Failure } from '../../../domain/failures/failure.ts';
import { checkedOutcome, type PlanOutcome } from '../../../domain/plan/outcome.ts';
import type { Planning } from '../../../domain/planning/planning.ts';
import { adjust } from '../../../domain/scenario/adjust.ts';
import { recallTransfers, type KeptTransfers } from '../../../domain/scenario/kept-transfers.ts';
import { UNSTEERED, type Steering } from '../../../domain/scenario/steering.ts';
import { call } from '../../client/index.ts';
import { essentialsOf } from '../state/book-scenario.svelte.ts';
import { PlanSearch } from '../state/plan-search.svelte.ts';
import type { Workbench } from '../state/workbench.svelte.ts';

/** What a workbench's plan is compared with. */
interface ComparedPlan {
  readonly unadjusted: Planning;
  readonly planning: Planning;
  readonly steering: Steering;
  /** The plan that its user picked, or else a search of its own. */
  readonly outcome: PlanOutcome;
  readonly search: PlanSearch | undefined;
}

/**
 * Plans another scenario, or with no id the workbench's own without its adjustments, against the
 * book as it is. Make it while a component starts: it ends with that component.
 */
export function planCompared(
  workbench: Workbench,
  scenarioId: () => number | undefined,
): { readonly compared: ComparedPlan | undefined; readonly failure: Failure | undefined } {
  let compared = $state.raw<ComparedPlan>();
  let failure = $state.raw<Failure>();

  function plan(unadjusted: Planning, steering: Steering, lastPlan: KeptTransfers): ComparedPlan {
    const { planning, problem } = adjust(unadjusted, steering.adjustments);
    const { picked } = steering;
    const outcome = picked && checkedOutcome(problem, recallTransfers(planning, picked.transfers));
    if (outcome) return { unadjusted, planning, steering, outcome, search: undefined };
    const search = PlanSearch.start(problem, recallTransfers(planning, lastPlan));
    return { unadjusted, planning, steering, outcome: search, search };
  }

  $effect(() => {
    const [id, { unadjusted, search }] = [scenarioId(), workbench];
    compared = failure = undefined;
    // The solver runs one search at a time, and the workbench's own comes first.
    if (search.isRunning) return;
    let isStale = false;
    let own: ComparedPlan | undefined;
    if (id === undefined) {
      compared = own = untrack(() => plan(unadjusted, UNSTEERED, []));
    } else {
      void call('scenarios.page', { id }).then((page) => {
        if (isStale) return;
        if (!page.ok) failure = page.failure;
        else if (!page.value.planning) failure = page.value.failure;
        else
          compared = own = plan(
            essentialsOf(page.value.planning),
            page.value.steering,
            page.value.lastPlan,
          );
      });
    }
    return () => {
      isStale = true;
      own?.search?.abandon();
    };
  });

  return {
    get compared() {
      return compared;
    },
    get failure() {
      return failure ?? compared?.search?.failure;
    },
  };
}
