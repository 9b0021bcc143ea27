import type { BlendModel } from '../blending/model.ts';
import type { Computation } from '../computation.ts';
import { Reblender } from '../heuristics/reblending.ts';
import { recipeSearch } from '../heuristics/recipe-search.ts';
import { indicatorCount, withoutIndicators } from '../program/loosening.ts';
import { isExact } from '../program/program.ts';
import type { ChooseHeuristics } from '../search/heuristic.ts';
import { searchForProof, searchSameTanks, searchWineByWine, withoutPreblends } from './methods.ts';
import type { Optimisation } from './optimisation.ts';
import {
  fromLeftovers,
  polishEachWine,
  type PolishingMove,
  withOtherRecipes,
  withOtherTanks,
  withOtherVolumes,
} from './polishing.ts';

/* Which methods run, on what, and in which order. */

/** With this many, the first LP takes seconds unless a good plan narrows it. */
const MANY_INDICATORS = 500;
const NODES_FOR_A_FIRST_PLAN = 30;
/** An easy problem is closed within these. */
const NODES_BEFORE_DECOMPOSING = 20;
/** With more arcs than this, a budget of nodes is lost on letting every wine change its tanks. */
const FEW_ARCS = 50;

/** Finds the plan that is best for the goal, and proves what it can. */
export function* findBestPlan(optimisation: Optimisation): Computation<void> {
  const { model, best } = optimisation;
  const { start, mostNodes = Infinity } = optimisation.settings;

  if (start && !best.consider([...start])) yield* searchSameTanks(optimisation, start);
  // Holes hinder the search for recipes, and an offered pre-blend should never make a plan worse.
  if (hasPreblends(model) && model.program.hole.some(Boolean) && !optimisation.isSettled()) {
    yield* findBestPlan(withoutPreblends(optimisation));
  }
  if (suitsReblending(model) && indicatorCount(model.program) >= MANY_INDICATORS) {
    const looser = withoutIndicators(model.program);
    yield* searchForProof(
      optimisation,
      looser,
      heuristicsFor(optimisation),
      NODES_FOR_A_FIRST_PLAN,
    );
  }

  const heuristics = heuristicsFor(optimisation);
  const shouldDecompose = (nodes: number): boolean =>
    suitsDecomposition(optimisation) && nodes >= NODES_BEFORE_DECOMPOSING && !!best.plan;
  const isEnough = (nodes: number): boolean => nodes >= mostNodes || shouldDecompose(nodes);
  const nodes = yield* searchForProof(optimisation, model.program, heuristics, isEnough);
  if (shouldDecompose(nodes) && !optimisation.isSettled()) {
    yield* searchWineByWine(optimisation, heuristics);
  }
}

/** The largest error says nothing of the other wines, which may have drifted as far. */
export function* polishPlan(optimisation: Optimisation): Computation<void> {
  const { model } = optimisation;
  if (model.problem.objective === 'profile') yield* polishEachWine(optimisation, movesFor(model));
}

/** What looks for plans beside a search. */
function heuristicsFor({ model, runner, best }: Optimisation): ChooseHeuristics {
  const { program } = model;
  if (program.products.some(isExact)) {
    const recipes = recipeSearch(program, runner, best);
    // It settles indicators with no way back, which a cap on sources seldom forgives.
    return (diver) => (indicatorCount(program) > 0 ? [recipes, diver] : [recipes]);
  }
  if (!suitsReblending(model)) return (diver) => [diver];
  // What it learns in one search serves the next.
  let reblender: Reblender | undefined;
  return (diver) => [(reblender ??= new Reblender(model, runner, best, diver))];
}

function movesFor(model: BlendModel): PolishingMove[] {
  if (hasPreblends(model)) return [withOtherRecipes];
  if (model.arcs.length > FEW_ARCS) return [fromLeftovers, withOtherVolumes];
  return [fromLeftovers, withOtherVolumes, withOtherTanks];
}

const hasPreblends = ({ problem }: BlendModel): boolean => problem.preblends.length > 0;

/** Whether blending a few wines at a time is a good way to better plans. */
function suitsReblending(model: BlendModel): boolean {
  const wantsTheBest = Number.isFinite(model.goal.margin(0));
  return wantsTheBest && model.wines.length > 2 && !hasPreblends(model);
}

/** Costs add up over the wines, where errors do not. It pays only in a search for a proof. */
function suitsDecomposition({ model, runner, settings }: Optimisation): boolean {
  const addsUp = model.goal.minimise === 'cost' && model.errors.length === 0;
  const seeksProof = runner.engine.certifies && settings.mostNodes === undefined;
  return addsUp && seeksProof && model.wines.length > 1 && !hasPreblends(model);
}
