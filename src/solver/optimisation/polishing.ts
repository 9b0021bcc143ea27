import type { Assessment } from '../../domain/plan/assess.ts';
import { BestPlan, type CheckedPlan } from '../blending/best-plan.ts';
import type { Ranking } from '../blending/goal.ts';
import type { BlendModel } from '../blending/model.ts';
import { pointOf } from '../blending/read-back.ts';
import type { Computation } from '../computation.ts';
import { Neighbourhood } from '../heuristics/neighbourhood.ts';
import { RecipeSearch } from '../heuristics/recipe-search.ts';
import { copyOf, type Program } from '../program/program.ts';
import { restrict } from '../program/restriction.ts';
import { viewOf } from '../search/incumbent.ts';
import type { SearchRunner } from '../search/runner.ts';

const NODES_ALONE = 80;
const NODES_TOGETHER = 40;
/** A smaller gain in a wine's error is not searched for. */
const LEAST_GAIN = 5e-5;
/** What rounding may add to an error that is meant to stay as it is. */
const NOISE = 2e-8;
/** With more arcs than this, a budget of nodes is lost on letting every wine change its tanks. */
const MOST_OPEN_ROUTES = 50;

/** One wine's turn. */
interface Turn {
  readonly model: BlendModel;
  readonly runner: SearchRunner;
  readonly wine: number;
  readonly caps: readonly number[];
  readonly best: BestPlan;
}

type Way = (turn: Turn, plan: CheckedPlan) => Computation<unknown>;

/**
 * The largest error says nothing of the other wines, which may have drifted as far. From the worst
 * to the best, each is made as good as it can be without worsening any. Best effort, with no proof.
 */
export function* improveEachWine(
  model: BlendModel,
  start: CheckedPlan,
  runner: SearchRunner,
  onBetter: (plan: CheckedPlan) => void,
): Computation<void> {
  let plan = start;
  const caps = errorsOf(start.assessment);
  const worstFirst = [...caps.keys()].sort((a, b) => caps[b] - caps[a]);
  // Where one wine stands out as the worst, the first step was about nothing else.
  const isAlone = caps[worstFirst[0]] > (caps[worstFirst[1]] ?? 0) + 4 * LEAST_GAIN;
  for (const wine of worstFirst.slice(isAlone ? 1 : 0)) {
    if (runner.shouldStop()) return;
    if (caps[wine] <= LEAST_GAIN / 10) continue;
    const best = new BestPlan(model, aimAt(wine, caps), onBetter, plan);
    for (const way of waysFor(model)) {
      yield* way({ model, runner, wine, caps, best }, plan);
      plan = best.plan ?? plan;
    }
    for (const [index, error] of errorsOf(plan.assessment).entries()) {
      caps[index] = Math.min(caps[index], error);
    }
  }
}

const errorsOf = ({ wines }: Assessment): number[] => wines.map((wine) => wine.error);

function aimAt(wine: number, caps: readonly number[]): Ranking {
  return {
    score: ({ wines }) =>
      wines.every(({ error }, index) => error <= caps[index] + 5 * NOISE)
        ? wines[wine].error
        : Infinity,
    margin: (error) => Math.min(LEAST_GAIN, error / 2),
  };
}

function waysFor({ problem, arcs }: BlendModel): Way[] {
  if (problem.preblends.length > 0) return [withOtherRecipes];
  return [
    fromLeftovers,
    withOtherVolumes,
    ...(arcs.length > MOST_OPEN_ROUTES ? [] : [withOtherTanks]),
  ];
}

function* fromLeftovers({ model, runner, wine, best }: Turn, plan: CheckedPlan): Computation<void> {
  const point = pointOf(model, plan.transfers);
  const around = new Neighbourhood(model, [wine], [], point);
  around.mustBeat(point);
  yield* runner.run(around.part.program, around, NODES_ALONE);
  if (around.found) best.offer(around.found);
}

/** The other wines keep their tanks, but may shift litres between them to free wine for this one. */
function withOtherVolumes(turn: Turn, plan: CheckedPlan): Computation<number> {
  const { model, runner, wine, best } = turn;
  const program = programFor(turn, plan.assessment);
  const point = pointOf(model, plan.transfers);
  const shut = new Set<number | undefined>();
  for (const { transfer, used } of model.wines.toSpliced(wine, 1).flatMap(({ arcs }) => arcs)) {
    const { lower } = program.box;
    if (point[transfer] === 0) shut.add(transfer).add(used);
    else lower[transfer] = Math.max(lower[transfer], program.hole[transfer]);
  }
  const part = restrict(
    program,
    [...point.keys()].filter((variable) => !shut.has(variable)),
    point,
  );
  return runner.run(part.program, viewOf(best, part), NODES_TOGETHER);
}

function withOtherTanks(turn: Turn, plan: CheckedPlan): Computation<number> {
  return turn.runner.run(programFor(turn, plan.assessment), turn.best, NODES_TOGETHER);
}

function withOtherRecipes(turn: Turn, plan: CheckedPlan): Computation<void> {
  const { runner, best } = turn;
  const program = programFor(turn, plan.assessment);
  const search = runner.prepare(program, best, { isEnough: (nodes) => nodes >= NODES_TOGETHER });
  return runner.finish(search, () => [new RecipeSearch(program, runner, best)]);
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
