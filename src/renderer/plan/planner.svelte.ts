import type { Planning } from '../../domain/book/planning/problem.ts';
import type { Failure } from '../../domain/failures/failure.ts';
import type { Language } from '../../domain/language/language.ts';
import { solveOptionsSchema } from '../../domain/plan/plan.ts';
import { type Problem, PROBLEM_LIMITS } from '../../domain/problem/schema.ts';
import type { ExampleId } from '../../main/examples.ts';
import { call, type Result } from '../client/index.ts';
import { readFile } from '../components/read-file.ts';
import { goTo } from '../shell/navigation.ts';
import { Search } from './search.svelte.ts';

export interface Opened {
  readonly problem: Problem;
  readonly title: string;
  /** Set if the problem was made from the cellar book. */
  readonly planning?: Planning;
}

/** What the plan screen works on. It lasts while the user visits other screens. */
class Planner {
  opened = $state.raw<Opened>();
  /** Why the last file or example did not open. What was open before stays. */
  openFailure = $state.raw<Failure>();
  search = $state.raw<Search>();
  options = $state(solveOptionsSchema.parse({}));
  #lastOpening: unknown;

  /** For other screens: goes to the plan screen and plans this problem at once. */
  planProblem(opened: Opened): void {
    this.#show(opened);
    this.start();
    goTo({ screen: 'plan' });
  }

  async openFile(file: File): Promise<void> {
    const read = await readFile(file, PROBLEM_LIMITS.megabytes);
    await this.#open(
      read.ok ? call('problem.read', { name: file.name, bytes: read.value }) : read,
      file.name,
    );
  }

  async openExample(id: ExampleId, language: Language): Promise<void> {
    await this.#open(call('examples.open', { id, language }), id);
  }

  start(): void {
    if (!this.opened) return;
    this.search?.stop();
    this.openFailure = undefined;
    this.search = new Search(this.opened.problem, { ...this.options });
  }

  async #open(opening: Result<Problem> | Promise<Result<Problem>>, source: string): Promise<void> {
    this.#lastOpening = opening;
    const result = await opening;
    if (opening !== this.#lastOpening) return;
    if (result.ok)
      this.#show({ problem: result.value, title: result.value.name?.trim() || source });
    else this.openFailure = result.failure;
  }

  #show(opened: Opened): void {
    this.search?.stop();
    this.search = undefined;
    this.openFailure = undefined;
    this.#lastOpening = undefined;
    this.opened = opened;
  }
}

export const planner = new Planner();
