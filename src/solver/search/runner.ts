import type { Computation } from '../computation.ts';
import type { LpEngine } from '../lp/engine.ts';
import type { Program } from '../program/program.ts';
import { run } from '../run.ts';
import type { Incumbent } from './incumbent.ts';
import { Search, type ChooseHeuristics, type SearchSettings } from './search.ts';

type IsEnough = (nodes: number) => boolean;

interface Manner extends Pick<SearchSettings, 'isHasty' | 'contractor'> {
  readonly isEnough?: IsEnough;
}

/** Starts the searches of one solve on one engine, and counts their nodes together. */
export class SearchRunner {
  readonly shouldStop: () => boolean;
  readonly engine: LpEngine;
  private nodesOfEnded = 0;
  private readonly running = new Set<Search>();

  constructor(engine: LpEngine, shouldStop: () => boolean) {
    this.engine = engine;
    this.shouldStop = shouldStop;
  }

  get nodes(): number {
    return [...this.running].reduce((total, search) => total + search.nodes, this.nodesOfEnded);
  }

  /** Searches on the same engine that also stop when this says so. */
  until(shouldStop: () => boolean): SearchRunner {
    return new SearchRunner(this.engine, () => this.shouldStop() || shouldStop());
  }

  prepare(program: Program, incumbent: Incumbent, { isEnough, ...manner }: Manner): Search {
    const shouldStop = (): boolean => isEnough?.(search.nodes) === true || this.shouldStop();
    const search: Search = new Search(program, incumbent, {
      ...manner,
      engine: this.engine,
      shouldStop,
    });
    this.running.add(search);
    return search;
  }

  *finish(search: Search, heuristics?: ChooseHeuristics): Computation<void> {
    yield* search.run(heuristics);
    this.running.delete(search);
    this.nodesOfEnded += search.nodes;
  }

  /** A hasty search on a budget, for the plans that it finds. It gives the nodes that it took. */
  *run(program: Program, incumbent: Incumbent, budget: number | IsEnough): Computation<number> {
    const isEnough = typeof budget === 'number' ? (nodes: number) => nodes >= budget : budget;
    const search = this.prepare(program, incumbent, { isEnough, isHasty: true });
    yield* this.finish(search);
    return search.nodes;
  }
}
