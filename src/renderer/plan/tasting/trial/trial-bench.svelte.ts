import { assess } from '../../../../domain/plan/assess.ts';
import type { Notebook } from '../../../../domain/scenario/notebook.ts';
import {
  BLANK_DRAFT,
  keepTrial,
  problemToFinish,
  recallTrial,
  transfersOf,
  withDraft,
  withFigure,
  type Bench,
  type Draft,
  type Trial,
} from '../../../../domain/tasting/trial.ts';
import { PlanSearch } from '../../state/plan-search.svelte.ts';
import type { Workbench } from '../../state/workbench.svelte.ts';

/** An attempt to finish a trial. It has no search if a typed figure rules every plan out. */
interface Finishing {
  readonly search: PlanSearch | undefined;
  readonly problem: Bench['problem'];
}

/** A workbench's trial by hand, laid over the plan on screen and checked at every change. */
export class TrialBench {
  readonly #workbench: Workbench;
  #finishing = $state.raw<Finishing>();

  readonly bench: Bench = $derived.by(() => {
    const { planning, problem, outcome, steering } = this.#workbench;
    const plan = (outcome.assessment && outcome.plan?.transfers) ?? [];
    return { problem, plan, trial: recallTrial(planning, steering.notebook.trial) };
  });

  readonly transfers = $derived(transfersOf(this.bench));
  readonly assessment = $derived(assess(this.bench.problem, this.transfers));

  constructor(workbench: Workbench) {
    this.#workbench = workbench;
  }

  /** The last attempt, until the trial or the problem changes. */
  get finishing(): Finishing | undefined {
    return this.#finishing?.problem === this.#workbench.problem ? this.#finishing : undefined;
  }

  draftOf(blend: string): Draft {
    return this.bench.trial.get(blend) ?? BLANK_DRAFT;
  }

  change(blend: string, changes: Partial<Draft>): void {
    this.giveUp();
    this.#keep(withDraft(this.bench.trial, blend, changes));
  }

  /** `null` empties the field. */
  type(blend: string, from: string, figure: number | null): void {
    this.giveUp();
    this.#keep(withFigure(this.bench.trial, blend, from, figure));
  }

  reset(): void {
    this.giveUp();
    this.#write([]);
  }

  /** Plans what is not typed, and shows the result as the workbench's plan. */
  async finish(): Promise<void> {
    const held = problemToFinish(this.bench);
    const search = held && PlanSearch.start(held, this.transfers);
    const finishing = { search, problem: this.bench.problem };
    this.#finishing = finishing;
    await search?.ended;
    if (this.finishing !== finishing || !search?.assessment || !search.plan) return;
    this.#workbench.showPlan('trial', search.plan.transfers);
    const drafts = this.#workbench.steering.notebook.trial;
    this.#write(drafts.map((draft) => ({ ...draft, followsPlan: true })));
  }

  giveUp(): void {
    this.#finishing?.search?.abandon();
    this.#finishing = undefined;
  }

  #keep(trial: Trial): void {
    this.#write(keepTrial(this.#workbench.planning, trial));
  }

  #write(trial: Notebook['trial']): void {
    this.#workbench.annotate({ ...this.#workbench.steering.notebook, trial });
  }
}
