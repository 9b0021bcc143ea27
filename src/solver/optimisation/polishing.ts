import type { Assessment } from '../../domain/plan/assess.ts';
import { BestPlan, type CheckedPlan } from '../blending/best-plan.ts';
import type { Ranking } from '../blending/goal.ts';
import type { BlendModel } from '../blending/model.ts';
import { pointOf } from '../blending/read-back.ts';
import type { Computation } from '../computation.ts';
import { Neighbourhood } from '../heuristics/neighbourhood.ts';
import { recipeSearch } from '../heuristics/recipe-search.ts';
import { copyOf, type Program } from '../program/program.ts';
import { restrict } from '../program/restriction.ts';
import { viewOf } from '../search/incumbent.ts';
import type { SearchRunner } from '../search/runner.ts';
import type { Optimisation } from './optimisation.ts';

const NODES_ALONE = 80;
const NODES_TOGETHER = 40;
/** A smaller gain in a wine's error is not searched for. */
const LEAST_GAIN = 5e-5;
/** What rounding may add to an error that is meant to stay as it is. */
const NOISE = 2e-8;

/** One wine's turn. */
interface Turn {
  readonly model: BlendModel;
  readonly runner: SearchRunner;
  readonly wine: number;
  readonly caps: readonly number[];
  readonly best: BestPlan;
}

/** One way to look for a plan in which the wine whose turn it is comes closer. */
export type PolishingMove = (turn: Turn, plan: CheckedPlan) => Computation<unknown>;

/** From the worst wine to the best, each is bettered without worsening any. It proves nothing. */
export function* polishEachWine(
  optimisation: Optimisation,
  moves: readonly PolishingMove[],
): Computation<void> {
  const { model, runner } = optimisation;
  let { plan } = optimisation;
  if (!plan) return;
  const keep = (better: CheckedPlan): void => optimisation.keep(better);
  const caps = errorsOf(plan.assessment);
  const worstFirst = [...caps.keys()].sort((a, b) => caps[b] - caps[a]);
  // Where one wine stands out as the worst, the search was about nothing else.
  const isAlone = caps[worstFirst[0]] > (caps[worstFirst[1]] ?? 0) + 4 * LEAST_GAIN;
  for (const wine of worstFirst.slice(isAlone ? 1 : 0)) {
    if (runner.shouldStop()) return;
    if (caps[wine] <= LEAST_GAIN / 10) continue;
    const best: BestPlan = new BestPlan(model, rankingBy(wine, caps), keep, plan);
    for (const move of moves) {
      yield* move({ model, runner, wine, caps, best }, plan);
      plan = best.plan ?? plan;
    }
    for (const [index, error] of errorsOf(plan.assessment).entries()) {
      caps[index] = Math.min(caps[index], error);
    }
  }
}

const errorsOf = ({ wines }: Assessment): number[] => wines.map((wine) => wine.error);

function rankingBy(wine: number, caps: readonly number[]): Ranking {
  return {
    score: ({ wines }) =>
      wines.every(({ error }, index) => error <= caps[index] + 5 * NOISE)
        ? wines[wine].error
        : Infinity,
    margin: (error) => Math.min(LEAST_GAIN, error / 2),
  };
}

export function* fromLeftovers(turn: Turn, plan: CheckedPlan): Computation<void> {
  const { model, runner, wine, best } = turn;
  const point = pointOf(model, plan.transfers);
  const around = new Neighbourhood(model, [wine], [], point);
  around.mustBeat(point);
  yield* runner.searchHastily(around.part.program, around, NODES_ALONE);
  if (around.found) best.offer(around.found);
}

/** The other wines keep their tanks, but may shift litres between them to free wine for this one. */
export function withOtherVolumes(turn: Turn, plan: CheckedPlan): Computation<number> {
  const { model, runner, wine, best } = turn;
  const program = programFor(turn, plan.assessment);
  const point = pointOf(model, plan.transfers);
  const shut = new Set<number | undefined>();
  for (const { transfer, used } of model.wines.toSpliced(wine, 1).flatMap(({ arcs }) => arcs)) {
    const { lower } = program.box;
    if (point[transfer] === 0) shut.add(transfer).add(used);
    else lower[transfer] = Math.max(lower[transfer], program.hole[transfer]);
  }
  const free = [...point.keys()].filter((variable) => !shut.has(variable));
  const part = restrict(program, free, point);
  return runner.searchHastily(part.program, viewOf(best, part), NODES_TOGETHER);
}

export function withOtherTanks(turn: Turn, plan: CheckedPlan): Computation<number> {
  return turn.runner.searchHastily(programFor(turn, plan.assessment), turn.best, NODES_TOGETHER);
}

export function withOtherRecipes(turn: Turn, plan: CheckedPlan): Computation<number> {
  const { runner, best } = turn;
  const program = programFor(turn, plan.assessment);
  const search = runner.prepare(program, best, { budget: NODES_TOGETHER });
  return search.run(() => [recipeSearch(program, runner, best)]);
}

/** The other wines keep their profile gap, which makes their product linear and their cap exact. */
function programFor(
  { model: { program, errors }, wine, caps }: Turn,
  { wines }: Assessment,
): Program {
  const box = copyOf(program.box);
  const cost = new Float64Array(program.cost.length);
  cost[errors[wine].error] = 1;
  errors.forEach(({ error, profileGap, profileGapIn }, index) => {
    if (index === wine) return;
    box.upper[error] = Math.min(box.upper[error], caps[index] + NOISE);
    const gap = Math.min(box.upper[profileGap], profileGapIn(wines[index]) + NOISE / 2);
    box.lower[profileGap] = gap;
    box.upper[profileGap] = gap;
  });
  return { ...program, box, cost };
}
