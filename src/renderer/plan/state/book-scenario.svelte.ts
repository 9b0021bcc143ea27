import type { Failure } from '../../../domain/failures/failure.ts';
import type { BookPlanning, Planning } from '../../../domain/planning/planning.ts';
import { steeringSchema, type Steering } from '../../../domain/scenario/steering.ts';
import type { ScenarioPage } from '../../../main/handlers/book/scenarios.ts';
import { call } from '../../client/index.ts';
import { readStored, store } from '../../client/stored.ts';
import { Workbench } from './workbench.svelte.ts';

/** What a plan depends on: a new note or lot name is no reason to search again. */
export const essentialsOf = ({
  problem,
  orderIds,
  vesselIds,
  requirements,
  lotColours,
}: BookPlanning): Planning => ({
  problem,
  orderIds,
  vesselIds,
  requirements,
  lotColours,
});

/** A scenario of the book on the workbench. Each step is saved as it is made. */
export class BookScenario {
  readonly kind = 'scenario';
  readonly id: number;
  readonly isDemo: boolean;
  /** Absent while the book gives the scenario no problem. */
  workbench = $state.raw<Workbench>();
  /** Why the last step is not in the book yet. */
  keepFailure = $state.raw<Failure>();
  #page: ScenarioPage;
  #revision: number;
  /** Also in the session's storage, so that a reload or a switch cannot outrun the saving. */
  #unsaved: Steering | undefined;
  #saving: Promise<void> | undefined;
  #refreshes = 0;

  constructor(page: ScenarioPage, isDemo: boolean) {
    this.id = page.id;
    this.isDemo = isDemo;
    this.#page = $state.raw(page);
    this.#revision = page.revision;
    this.#unsaved = readStored(sessionStorage, this.#unsavedKey, steeringSchema);
    this.#follow(page);
    void this.save();
  }

  get page(): ScenarioPage {
    return this.#page;
  }

  get title(): string {
    return this.#page.name;
  }

  /** Takes in the book as it now is. Gives the failure, if it cannot be read. */
  async refresh(): Promise<Failure | undefined> {
    const [refresh, revision] = [++this.#refreshes, this.#revision];
    const page = await call('scenarios.page', { id: this.id });
    if (refresh !== this.#refreshes) return undefined;
    if (!page.ok) return page.failure;
    this.#page = page.value;
    this.#follow(page.value);
    const isOwnWork = this.#unsaved !== undefined || this.#revision !== revision;
    if (!isOwnWork && page.value.revision !== revision) this.#adopt(page.value);
    return undefined;
  }

  /** Settles once every step is in the book, or `keepFailure` says why not. */
  save(): Promise<void> {
    return (this.#saving ??= this.#saveInTurn().finally(() => (this.#saving = undefined)));
  }

  close(): void {
    this.#refreshes++;
    this.workbench?.close();
  }

  get #unsavedKey(): string {
    return `scenario.unsaved.${this.isDemo ? 'demo' : 'own'}.${this.id}`;
  }

  #follow({ planning, steering, lastPlan }: ScenarioPage): void {
    if (!planning) {
      this.workbench?.close();
      this.workbench = undefined;
    } else if (this.workbench) {
      this.workbench.rebase(essentialsOf(planning));
    } else {
      this.workbench = new Workbench(essentialsOf(planning), this.#unsaved ?? steering, lastPlan, {
        keepSteering: (steering) => this.#keep(steering),
        // It only speeds the next search up, so a failure to keep it is not worth a word.
        keepPlan: (transfers) => void call('scenarios.rememberPlan', { id: this.id, transfers }),
      });
    }
  }

  /** What another window saved, or a backup brought back. */
  #adopt({ revision, steering }: ScenarioPage): void {
    this.#revision = revision;
    this.workbench?.adopt(steering);
  }

  #keep(steering: Steering): void {
    this.#unsaved = steering;
    store(sessionStorage, this.#unsavedKey, steering);
    void this.save();
  }

  async #saveInTurn(): Promise<void> {
    for (let steering = this.#unsaved; steering; steering = this.#unsaved) {
      const answer = await call('scenarios.steer', { id: this.id, steering });
      this.keepFailure = answer.ok ? undefined : answer.failure;
      if (!answer.ok) return;
      this.#revision = answer.value;
      if (steering !== this.#unsaved) continue;
      this.#unsaved = undefined;
      sessionStorage.removeItem(this.#unsavedKey);
    }
  }
}
