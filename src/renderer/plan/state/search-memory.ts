import { isSame } from '../../../domain/collections.ts';
import type { Fence } from '../../../domain/plan/limits/fence.ts';
import type { Planning } from '../../../domain/planning/planning.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import type { Adjustment } from '../../../domain/scenario/adjustment.ts';
import {
  keepTransfers,
  recallTransfers,
  type KeptTransfers,
} from '../../../domain/scenario/kept-transfers.ts';
import { PlanSearch } from './plan-search.svelte.ts';

/** `problem` is what `adjustments` make of `planning`. */
export interface SearchSubject {
  readonly planning: Planning;
  readonly adjustments: readonly Adjustment[];
  readonly problem: Problem;
  readonly fences: Fence[];
}

/** A workbench's searches. Each starts from the last plan that was found. */
export class SearchMemory {
  lastPlan: KeptTransfers;
  readonly #onNewPlan: (transfers: KeptTransfers) => void;
  #known = new WeakMap<readonly Adjustment[], PlanSearch>();

  constructor(lastPlan: KeptTransfers, onNewPlan: (transfers: KeptTransfers) => void) {
    this.lastPlan = lastPlan;
    this.#onNewPlan = onNewPlan;
  }

  start({ planning, adjustments, problem, fences }: SearchSubject): PlanSearch {
    // Among equally good plans the start decides, and a file as it stands must give the command's.
    const isPlainFile = !planning.orderIds && adjustments.length === 0;
    const search = PlanSearch.start(
      problem,
      isPlainFile ? [] : recallTransfers(planning, this.lastPlan),
      fences,
    );
    this.#known.set(adjustments, search);
    void search.ended.then(() => this.#remember(planning, search));
    return search;
  }

  /** Undoing a step brings back the very plan that was there, at once. */
  recallOrStart(subject: SearchSubject): PlanSearch {
    const known = this.#known.get(subject.adjustments);
    if (!known?.isConclusive) return this.start(subject);
    this.#remember(subject.planning, known);
    return known;
  }

  /** The planning has changed, so no earlier search holds. */
  forget(): void {
    this.#known = new WeakMap();
  }

  #remember(planning: Planning, { plan, assessment }: PlanSearch): void {
    const transfers = plan && assessment && keepTransfers(planning, plan.transfers);
    if (!transfers || isSame(transfers, this.lastPlan)) return;
    this.lastPlan = transfers;
    this.#onNewPlan(transfers);
  }
}
