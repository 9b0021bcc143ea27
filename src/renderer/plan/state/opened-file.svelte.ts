import type { Failure } from '../../../domain/failures/failure.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import { isUnsteered, UNSTEERED } from '../../../domain/scenario/steering.ts';
import { type FileWork, forgetUnadjustedFiles, recallWork, rememberFile } from './file-memory.ts';
import { Workbench } from './workbench.svelte.ts';

/** A problem file or an example on the workbench. Its work is kept on this computer, not in it. */
export class OpenedFile {
  readonly kind = 'file';
  readonly key: string;
  readonly title: string;
  readonly workbench: Workbench;
  /** Why the work is not being kept. */
  keepFailure = $state.raw<Failure>();
  /** It came with adjustments from an earlier opening, which the user may not expect. */
  isResumed = $state(false);
  readonly #problem: Problem;
  #work: FileWork;

  constructor(key: string, title: string, problem: Problem) {
    forgetUnadjustedFiles();
    this.key = key;
    this.title = title;
    this.#problem = problem;
    this.#work = { steering: UNSTEERED, lastPlan: [], ...recallWork(key), title };
    this.workbench = new Workbench({ problem }, this.#work.steering, this.#work.lastPlan, {
      keepSteering: (steering) => this.#keep({ steering }),
      keepPlan: (lastPlan) => this.#keep({ lastPlan }),
    });
    this.isResumed = !isUnsteered(this.#work.steering);
    this.#keep({});
  }

  acknowledgeResuming(): void {
    this.isResumed = false;
  }

  close(): void {
    this.workbench.close();
  }

  #keep(changes: Partial<FileWork>): void {
    this.#work = { ...this.#work, ...changes };
    const isKept = rememberFile(this.key, this.#problem, this.#work);
    const isAtRisk = !isKept && !isUnsteered(this.#work.steering);
    this.keepFailure = isAtRisk ? { code: 'scenario.notRemembered' } : undefined;
  }
}
