import { SvelteMap } from 'svelte/reactivity';
import type { Failure } from '../../../domain/failures/failure.ts';
import type { Adjusted } from '../../../domain/scenario/adjust.ts';
import {
  planEachCount,
  type BaseBlendChoice,
  type CountPlan,
} from '../../../domain/scenario/base-blends.ts';
import { attempt } from './attempt.ts';

/** Plans one state of a workbench with each number of base blends in turn. */
class Sweep {
  readonly plans = new SvelteMap<number, CountPlan>();
  /** The count being searched. */
  running = $state<number>();
  failure = $state.raw<Failure>();
  #stopper: AbortController | undefined;

  async run(adjusted: Adjusted, choice: BaseBlendChoice): Promise<void> {
    this.stop();
    const { signal } = (this.#stopper = new AbortController());
    this.plans.clear();
    this.failure = undefined;
    const planned = planEachCount(adjusted, choice, async (problem, start, count) => {
      if (signal.aborted) return undefined;
      this.running = count;
      const result = await attempt(problem, signal, { start });
      if (result?.ok) return result.value;
      if (result) this.failure = result.failure;
      return undefined;
    });
    for await (const one of planned) this.plans.set(one.count, one);
    if (!signal.aborted) this.running = undefined;
  }

  stop(): void {
    this.#stopper?.abort();
    this.running = undefined;
  }
}

const sweeps = new WeakMap<object, { asked: string; sweep: Sweep }>();

/** The same sweep for as long as only the number of base blends changes. */
export function sweepOf({ unadjusted, adjustments }: Adjusted, wines: readonly string[]): Sweep {
  const others = adjustments.filter(({ kind }) => kind !== 'baseBlends');
  const [asked, known] = [JSON.stringify([others, wines]), sweeps.get(unadjusted)];
  if (known?.asked === asked) return known.sweep;
  const sweep = new Sweep();
  sweeps.set(unadjusted, { asked, sweep });
  return sweep;
}
