import type { Problem } from '../../domain/problem/schema.ts';
import { ProgramBuilder } from '../program/builder.ts';
import { variablesOutside, type Program } from '../program/program.ts';
import type { Arc } from './context.ts';
import type { Goal } from './goal.ts';
import { addPreblend, closePreblend } from './preblend.ts';
import { RULES } from './rules/all.ts';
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
  /** Those of no one wine or its error, whatever added them. */
  readonly sharedVariables: readonly number[];
}

/** Every plan of the problem, with its limits widened, is a point of the program at no more cost. */
export function modelOf(problem: Problem, goal: Goal, rules = RULES): BlendModel {
  const builder = new ProgramBuilder();
  const context = { builder, problem, isCosted: goal.minimise === 'cost', rules };
  const preblends = problem.preblends.map((preblend) => addPreblend(context, preblend));
  const wines = problem.targets.map((target) => addWine(context, target, preblends));
  const arcs = [...preblends.flatMap(({ feeds }) => feeds), ...wines.flatMap((wine) => wine.arcs)];
  const arcsFrom = Map.groupBy(arcs, (arc) => arc.from);
  for (const model of preblends)
    closePreblend(context, model, arcsFrom.get(model.preblend.id) ?? []);
  orderTwins(context, arcsFrom);
  for (const rule of rules) rule.addPlanRows?.(context, arcs);
  const needsErrors = goal.minimise === 'profile' || goal.largestError !== undefined;
  const errors = needsErrors ? wines.map((wine) => addWineError(builder, problem, wine)) : [];
  if (needsErrors) addLargestError(builder, errors, goal);
  const program = builder.build();
  const owned = [...wines, ...errors].map(({ variables }) => variables);
  const sharedVariables = variablesOutside(program, owned);
  return { problem, goal, program, wines, arcs, errors, sharedVariables };
}

function addLargestError(builder: ProgramBuilder, errors: readonly ErrorModel[], goal: Goal): void {
  const conceivable = Math.max(...errors.map(({ error }) => builder.upperOf(error)));
  const largest = builder.variable({
    upper: Math.min(conceivable, goal.largestError ?? Infinity),
    cost: goal.minimise === 'profile' ? 1 : 0,
  });
  for (const { error } of errors) builder.ordered(error, largest);
}
