import type { Transfer } from '../../domain/plan/plan.ts';
import type { Computation } from '../computation.ts';
import { Decomposition } from '../decomposition/decomposition.ts';
import { copyOf, type Program } from '../program/program.ts';
import type { ChooseHeuristics } from '../search/heuristic.ts';
import type { NodeBudget } from '../search/runner.ts';
import { Optimisation } from './optimisation.ts';

const NODES_FOR_THE_SAME_TANKS = 20;
/** A large cellar gets fewer nodes, as each is dearer. */
const WITHOUT_PREBLENDS = { nodes: 500, nodesTimesArcs: 200_000 };

/** A plan that a change has made invalid can often be mended without calling on other tanks. */
export function searchSameTanks(
  { model: { program, arcs }, runner, best }: Optimisation,
  start: readonly Transfer[],
): Computation<number> {
  const sourcesOf = Map.groupBy(start, (transfer) => transfer.to);
  const box = copyOf(program.box);
  for (const { from: source, receiver, transfer } of arcs) {
    const isUnused = sourcesOf.get(receiver.id)?.every(({ from }) => from !== source);
    if (isUnused) box.upper[transfer] = 0;
  }
  return runner.searchHastily({ ...program, box }, best, NODES_FOR_THE_SAME_TANKS);
}

/** Its plans are far easier to find. Each is offered to the whole problem, and its bound is not. */
export function withoutPreblends({ model, runner, best, settings }: Optimisation): Optimisation {
  const { nodes, nodesTimesArcs } = WITHOUT_PREBLENDS;
  const direct: Optimisation = new Optimisation({ ...model.problem, preblends: [] }, runner, {
    goal: model.goal,
    mostNodes: Math.min(nodes, nodesTimesArcs / model.arcs.length, settings.mostNodes ?? Infinity),
    onBetter: () => direct.plan && best.consider(direct.plan.transfers),
  });
  return direct;
}

/** The program has every point of the model's, at no more cost, so its bound is a true one. */
export function searchForProof(
  optimisation: Optimisation,
  program: Program,
  heuristics: ChooseHeuristics,
  budget: NodeBudget,
): Computation<number> {
  const { runner, best } = optimisation;
  return optimisation.proveWith(runner.prepare(program, best, { budget })).run(heuristics);
}

export function searchWineByWine(
  optimisation: Optimisation,
  heuristics: ChooseHeuristics,
): Computation<void> {
  const { model, runner, best } = optimisation;
  const wines = model.wines.map(({ variables }) => variables);
  const decomposition = optimisation.proveWith(new Decomposition(best, runner));
  return decomposition.run(model.program, wines, optimisation.bound(), heuristics);
}
