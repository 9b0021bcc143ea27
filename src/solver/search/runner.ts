import type { Computation } from '../computation.ts';
import type { LpEngine } from '../lp/engine.ts';
import type { Program } from '../program/program.ts';
import type { Incumbent } from './incumbent.ts';
import { Search, type SearchSettings } from './search.ts';

/** The most nodes that a search may take, or whether those that it has taken are enough. */
export type NodeBudget = number | ((nodes: number) => boolean);

interface SearchOptions extends Pick<SearchSettings, 'isHasty' | 'contractor'> {
  readonly budget?: NodeBudget;
}

/** Starts the searches of one task on one engine, and counts their nodes together. */
export class SearchRunner {
  readonly engine: LpEngine;
  readonly shouldStop: () => boolean;
  nodes = 0;

  constructor(engine: LpEngine, shouldStop: () => boolean) {
    this.engine = engine;
    this.shouldStop = shouldStop;
  }

  /** A runner on the same engine whose searches also stop when this says so. */
  until(shouldStop: () => boolean): SearchRunner {
    return new SearchRunner(this.engine, () => this.shouldStop() || shouldStop());
  }

  prepare(program: Program, incumbent: Incumbent, options: SearchOptions): Search {
    const { budget = Infinity, ...manner } = options;
    const isEnough = typeof budget === 'number' ? (nodes: number) => nodes >= budget : budget;
    const search: Search = new Search(program, incumbent, {
      ...manner,
      engine: this.engine,
      shouldStop: () => isEnough(search.nodes) || this.shouldStop(),
      onNode: () => this.nodes++,
    });
    return search;
  }

  /** A search for the points that it finds, not for a proof. It gives the nodes that it took. */
  searchHastily(program: Program, incumbent: Incumbent, budget: NodeBudget): Computation<number> {
    return this.prepare(program, incumbent, { budget, isHasty: true }).run((diver) => [diver]);
  }
}
