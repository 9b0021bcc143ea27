import { isSame } from '../../../domain/collections.ts';
import { limitAt } from '../../../domain/plan/limits/limit.ts';
import { checkedOutcome, type PlanOutcome } from '../../../domain/plan/outcome.ts';
import type { Transfer } from '../../../domain/plan/plan.ts';
import type { Planning } from '../../../domain/planning/planning.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import { adjust, type Adjusted } from '../../../domain/scenario/adjust.ts';
import {
  byKey,
  keyOf,
  type Adjustment,
  type Objection,
} from '../../../domain/scenario/adjustment.ts';
import { fencesOf, forfeitAt, type Forfeit } from '../../../domain/scenario/concession.ts';
import {
  edited,
  editOf,
  lockOf,
  settingAt,
  type Edit,
  type LimitChange,
  type Setting,
} from '../../../domain/scenario/edit.ts';
import { findingsOn, type PlanFinding } from '../../../domain/scenario/findings.ts';
import {
  historyOf,
  redone,
  stepTo,
  undone,
  type History,
} from '../../../domain/scenario/history.ts';
import {
  keepTransfers,
  recallTransfers,
  type KeptTransfers,
} from '../../../domain/scenario/kept-transfers.ts';
import { withNotebook } from '../../../domain/scenario/notebook.ts';
import { sourceAt, type LimitSource } from '../../../domain/scenario/provenance.ts';
import type { PlanOrigin, Steering } from '../../../domain/scenario/steering.ts';
import { paced, type Drag } from './drag.ts';
import { Handover } from './handover.svelte.ts';
import type { PlanSearch } from './plan-search.svelte.ts';
import { SearchMemory, type SearchSubject } from './search-memory.ts';

/** Where a workbench's work is kept: in the book, or beside a file. */
interface WorkStore {
  keepSteering(steering: Steering): void;
  keepPlan(transfers: KeptTransfers): void;
}

/**
 * A problem being steered. Every change is one step that can be undone, and plans again. A method
 * that can refuse gives its objection, and then changes nothing.
 */
export class Workbench {
  #store: WorkStore | undefined;
  readonly #handover: Handover;
  #planning: Planning;
  #history: History<Steering>;
  #adjusted: Adjusted;
  readonly #searches: SearchMemory;
  #former = $state.raw<PlanOutcome>();
  #beforeDrag = $state.raw<Problem>();

  readonly #picked = $derived.by(() => {
    const { picked } = this.steering;
    if (!picked) return undefined;
    return checkedOutcome(this.problem, recallTransfers(this.planning, picked.transfers));
  });

  readonly #assessment = $derived.by(() => this.outcome.assessment);
  readonly #findings = $derived.by(() =>
    this.#assessment ? findingsOn(this.#planning, this.#assessment) : [],
  );

  readonly #byKey = $derived.by(() => byKey(this.steering.adjustments));

  constructor(planning: Planning, steering: Steering, lastPlan: KeptTransfers, store: WorkStore) {
    this.#store = store;
    this.#planning = $state.raw(planning);
    this.#history = $state.raw(historyOf(steering));
    this.#adjusted = $state.raw(adjust(planning, steering.adjustments));
    this.#searches = new SearchMemory(lastPlan, (transfers) => {
      if (!this.#beforeDrag) this.#store?.keepPlan(transfers);
    });
    this.#handover = new Handover(this.#searches.start(this.#subject()));
  }

  /** The file's or the book's own. */
  get unadjusted(): Planning {
    return this.#planning;
  }

  /** With the user's pre-blends, and no other adjustment. */
  get planning(): Planning {
    return this.#adjusted.planning;
  }

  get steering(): Steering {
    return this.#history.present;
  }

  get adjusted(): Adjusted {
    return this.#adjusted;
  }

  /** With the adjustments made. Every pointer given to a workbench points into it. */
  get problem(): Problem {
    return this.#adjusted.problem;
  }

  /** As `problem`, but it holds still during a drag: for what must not move under the pointer. */
  get steadyProblem(): Problem {
    return this.#beforeDrag ?? this.problem;
  }

  /** The search for `problem`. */
  get search(): PlanSearch {
    return this.#handover.search;
  }

  /** Whether the search has run for long enough to be worth a mention. */
  get isSlow(): boolean {
    return this.#handover.isSlow;
  }

  /** What the screen shows. While `isStale`, it is of the problem before the last change. */
  get outcome(): PlanOutcome {
    return this.#picked ?? this.#handover.shown;
  }

  /** Of `outcome`, against the orders and the book or the file as opened, the worst first. */
  get findings(): readonly PlanFinding[] {
    return this.#findings;
  }

  get isStale(): boolean {
    return !this.#picked && this.#handover.shown !== this.search;
  }

  /** Whether `outcome` is of `problem` and will not change by itself. */
  get isSettled(): boolean {
    return this.#picked !== undefined || !this.search.isRunning;
  }

  /** Set while `outcome` is a plan that the user picked, and not the solver's. */
  get origin(): PlanOrigin | undefined {
    return this.#picked && this.steering.picked?.origin;
  }

  /** The last plan that was shown before the last step. */
  get former(): PlanOutcome | undefined {
    return this.#former;
  }

  get canUndo(): boolean {
    return this.#history.past.length > 0;
  }

  get canRedo(): boolean {
    return this.#history.future.length > 0;
  }

  /** The user's own adjustment that `like` would replace, if there is one. */
  adjustmentLike(like: Adjustment): Adjustment | undefined {
    return this.#byKey.get(keyOf(like));
  }

  isLocked(wine: string): boolean {
    const lock = this.adjustmentLike(lockOf(this.planning, wine, []));
    return lock !== undefined && !this.adjusted.setAside.has(lock);
  }

  settingAt(path: string): Setting {
    return settingAt(this.planning, this.adjusted.stated, path, (like) =>
      this.adjustmentLike(like),
    );
  }

  /** Who sets the limit at a pointer; `undefined` if none is set there. */
  sourceAt(path: string): LimitSource | undefined {
    return sourceAt(this.#planning, this.adjusted.stated, path);
  }

  /** What the limit at a pointer, as it has been adjusted, no longer holds the plan to. */
  forfeitAt(path: string): Forfeit {
    const limit = limitAt(this.problem, path);
    return limit ? forfeitAt(this.adjusted, limit, limit.value ?? null) : {};
  }

  setLimits(changes: readonly LimitChange[]): Objection | undefined {
    return this.edit(this.#editOf(changes));
  }

  resetLimits(paths: readonly string[]): Objection | undefined {
    return this.edit({ remove: paths.flatMap((path) => this.settingAt(path).adjustment ?? []) });
  }

  /** `start` is a plan known for the edited problem: the search begins from it. */
  edit(edit: Edit, start?: readonly Transfer[]): Objection | undefined {
    const next = this.#after(this.#history, edit);
    if ('code' in next) return next;
    if (start) this.#searches.lastPlan = keepTransfers(this.planning, start);
    this.#step(next);
    return undefined;
  }

  /** A move that is refused leaves the last one standing. */
  drag(): Drag<readonly LimitChange[]> {
    const start = this.#history;
    let hasMoved = false;
    this.#beforeDrag = this.problem;
    return paced({
      move: (changes) => {
        const next = this.#after(start, this.#editOf(changes));
        if ('code' in next || isSame(next.present, this.steering)) return;
        if (!hasMoved) this.#noteFormer();
        hasMoved = true;
        this.#moveTo(next);
      },
      end: () => {
        this.#beforeDrag = undefined;
        if (!hasMoved) return;
        this.#store?.keepSteering(this.steering);
        this.#store?.keepPlan(this.#searches.lastPlan);
      },
    });
  }

  /** Changes any part of the stored value, as one step. Adjustments go through `edit`. */
  amend(changes: Partial<Steering>): void {
    const next = { ...this.steering, ...changes };
    if (!isSame(next, this.steering)) this.#step(stepTo(this.#history, next));
  }

  /** Writes in the tasting notebook. That is no step: undoing an adjustment must not lose a note. */
  annotate(notebook: Steering['notebook']): void {
    this.#history = withNotebook(this.#history, notebook);
    this.#store?.keepSteering(this.steering);
  }

  /** Shows a plan in place of the solver's until the next adjustment, if the checker accepts it. */
  showPlan(origin: PlanOrigin, transfers: Transfer[]): boolean {
    if (!checkedOutcome(this.problem, transfers)) return false;
    this.amend({ picked: { origin, transfers: keepTransfers(this.planning, transfers) } });
    return true;
  }

  showBestPlan(): void {
    this.amend({ picked: null });
  }

  undo(): void {
    if (!this.#beforeDrag) this.#step(undone(this.#history));
  }

  redo(): void {
    if (!this.#beforeDrag) this.#step(redone(this.#history));
  }

  planAgain(): void {
    this.#handover.handOver(this.#searches.start(this.#subject()), this.outcome);
  }

  /** The book has changed: the same adjustments are made to what it now holds. */
  rebase(planning: Planning): void {
    if (isSame(planning, this.#planning)) return;
    this.#noteFormer();
    const { outcome } = this;
    this.#planning = planning;
    this.#searches.forget();
    this.#replan(outcome);
  }

  /** Takes up what was decided elsewhere and is kept already, as a step that can be undone. */
  adopt(steering: Steering): void {
    if (isSame(steering, this.steering)) return;
    this.#noteFormer();
    this.#moveTo(withNotebook(stepTo(this.#history, steering), steering.notebook));
  }

  /** From now on nothing is kept, since the scenario may be gone. */
  close(): void {
    this.#store = undefined;
    this.search.abandon();
  }

  #editOf(changes: readonly LimitChange[]): Edit {
    return editOf(this.planning, this.adjusted, changes);
  }

  #after(history: History<Steering>, edit: Edit): History<Steering> | Objection {
    const { present } = history;
    const result = edited(this.#planning, present.adjustments, edit);
    if ('objection' in result) return result.objection;
    if (isSame(result.adjustments, present.adjustments)) return history;
    return stepTo(history, { ...present, adjustments: result.adjustments, picked: null });
  }

  #step(history: History<Steering>): void {
    if (history === this.#history) return;
    this.#noteFormer();
    this.#moveTo(history);
    this.#store?.keepSteering(this.steering);
  }

  #moveTo(history: History<Steering>): void {
    const { steering, outcome } = this;
    this.#history = history;
    if (this.steering.adjustments !== steering.adjustments) this.#replan(outcome);
  }

  #noteFormer(): void {
    if (this.outcome.assessment) this.#former = this.outcome;
  }

  #replan(shown: PlanOutcome): void {
    const { adjustments } = this.steering;
    this.#adjusted = adjust(this.#planning, adjustments);
    this.#handover.handOver(this.#searches.recallOrStart(this.#subject()), shown);
  }

  #subject(): SearchSubject {
    const { planning, steering, problem, adjusted } = this;
    return { planning, adjustments: steering.adjustments, problem, fences: fencesOf(adjusted) };
  }
}
