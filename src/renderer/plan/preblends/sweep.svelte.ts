import { SvelteMap } from 'svelte/reactivity';
import type { Failure } from '../../../domain/failures/failure.ts';
import { isFound, type Plan } from '../../../domain/plan/plan.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import type { Edit } from '../../../domain/scenario/edit.ts';
import { freeNames, namesIn } from '../../../domain/scenario/preblends.ts';
import { referencesOf } from '../../../domain/scenario/references.ts';
import type { Workbench } from '../state/workbench.svelte.ts';
import { attempt } from './attempt.ts';
import { baseBlendsOf } from './own.ts';

/** The count that stands for no base blends: the wines draw on the tanks. */
export const DIRECT = Infinity;
const MOST_COMPARED = 8;

/** With one for each wine, more would add nothing. */
export function countsToCompare(wines: readonly string[]): number[] {
  const length = Math.min(wines.length, MOST_COMPARED);
  return [...Array.from({ length }, (_, index) => index + 1), DIRECT];
}

/** The base blends that are there keep their names, and so their limits. */
export function editForCount(
  workbench: Workbench,
  count: number,
  wines: readonly string[],
  stem: string,
): Edit {
  const current = baseBlendsOf(workbench);
  if (count === DIRECT) return { remove: current ? [current] : [] };
  const kept = current?.names.slice(0, count) ?? [];
  const added = freeNames(namesIn(workbench.basis.problem), stem, count - kept.length);
  const register = referencesOf(workbench.basis).wines;
  const isForAll = wines.length === workbench.problem.targets.length;
  const served = isForAll ? {} : { wines: wines.map((wine) => register.referenceTo(wine)) };
  return { add: [{ kind: 'baseBlends', names: [...kept, ...added], ...served }] };
}

/** Plans one state of a workbench with each number of base blends in turn. */
class Sweep {
  readonly trials = new SvelteMap<number, { problem: Problem; plan: Plan }>();
  /** The count being searched. */
  running = $state<number>();
  failure = $state.raw<Failure>();
  #stopper: AbortController | undefined;

  async run(problems: readonly { count: number; problem: Problem }[]): Promise<void> {
    this.stop();
    const { signal } = (this.#stopper = new AbortController());
    this.trials.clear();
    this.failure = undefined;
    let last: Plan | undefined;
    for (const { count, problem } of problems) {
      this.running = count;
      // A plan with fewer base blends is still one with more.
      const result = await attempt(problem, signal, {
        start: count === DIRECT ? undefined : last?.transfers,
      });
      if (!result) return;
      if (!result.ok) {
        this.failure = result.failure;
        break;
      }
      this.trials.set(count, { problem, plan: result.value });
      if (isFound(result.value)) last = result.value;
    }
    this.running = undefined;
  }

  stop(): void {
    this.#stopper?.abort();
    this.running = undefined;
  }
}

const sweeps = new WeakMap<object, { asked: string; sweep: Sweep }>();

/** The same sweep for as long as only the number of base blends changes. */
export function sweepOf({ unadjusted, steering }: Workbench, wines: readonly string[]): Sweep {
  const others = steering.adjustments.filter(({ kind }) => kind !== 'baseBlends');
  const [asked, known] = [JSON.stringify([others, wines]), sweeps.get(unadjusted)];
  if (known?.asked === asked) return known.sweep;
  const sweep = new Sweep();
  sweeps.set(unadjusted, { asked, sweep });
  return sweep;
}
