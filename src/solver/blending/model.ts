import type { Problem } from '../../domain/problem/schema.ts';
import { ProgramBuilder } from '../program/builder.ts';
import type { Program } from '../program/program.ts';
import type { Arc } from './arc.ts';
import type { Goal } from './goal.ts';
import { addPreblend, closePreblend } from './preblend.ts';
import { addStock } from './stock.ts';
import { orderTwins } from './symmetry.ts';
import { addWineError, type ErrorModel } from './wine-error.ts';
import { addWine, type WineModel } from './wine.ts';

/** A problem as a program, with the meaning of its variables. */
export interface BlendModel {
  readonly problem: Problem;
  readonly goal: Goal;
  readonly program: Program;
  readonly wines: readonly WineModel[];
  readonly arcs: readonly Arc[];
  /** One for each wine if the goal concerns the profiles, and otherwise none. */
  readonly errors: readonly ErrorModel[];
  /** Those that belong to all the wines at once. */
  readonly sharedVariables: readonly number[];
}

/** Every plan of the problem, with its limits widened, is a point of the program at no more cost. */
export function modelOf(problem: Problem, goal: Goal): BlendModel {
  const builder = new ProgramBuilder();
  const context = { builder, problem, isCosted: goal.minimise === 'cost' };
  const preblends = problem.preblends.map((preblend) => addPreblend(context, preblend));
  const wines = problem.targets.map((target) => addWine(context, target, preblends));
  const arcs = [...preblends.flatMap(({ feeds }) => feeds), ...wines.flatMap((wine) => wine.arcs)];
  const arcsFrom = Map.groupBy(arcs, (arc) => arc.from);
  for (const model of preblends)
    closePreblend(context, model, arcsFrom.get(model.preblend.id) ?? []);
  orderTwins(context, preblends, arcsFrom);
  for (const base of problem.bases) addStock(context, base, arcsFrom.get(base.id) ?? []);
  const needsErrors = goal.minimise === 'profile' || goal.largestError !== undefined;
  const errors = needsErrors ? wines.map((wine) => addWineError(builder, problem, wine)) : [];
  const sharedVariables = needsErrors ? [addLargestError(builder, errors, goal)] : [];
  return { problem, goal, program: builder.build(), wines, arcs, errors, sharedVariables };
}

function addLargestError(
  builder: ProgramBuilder,
  errors: readonly ErrorModel[],
  goal: Goal,
): number {
  const conceivable = Math.max(...errors.map((wine) => wine.largestError));
  const largest = builder.variable({
    upper: Math.min(conceivable, goal.largestError ?? Infinity),
    cost: goal.minimise === 'profile' ? 1 : 0,
  });
  for (const { error } of errors) builder.ordered(error, largest);
  return largest;
}
