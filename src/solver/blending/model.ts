import type { Problem } from '../../domain/problem/schema.ts';
import { ProgramBuilder } from '../program/builder.ts';
import type { Program } from '../program/program.ts';
import { addStock } from './stock.ts';
import { addWineError, type ErrorModel } from './wine-error.ts';
import { addWine, type Route, type WineModel } from './wine.ts';

/** A problem as a program, with the meaning of its variables. */
export interface BlendModel {
  readonly problem: Problem;
  readonly program: Program;
  readonly routes: readonly Route[];
  /** One for each wine under the profile objective; none under the cost objective. */
  readonly errors: readonly ErrorModel[];
}

/** Every plan of the problem, with its limits widened, is a point of the program at no more cost. */
export function modelOf(problem: Problem): BlendModel {
  const builder = new ProgramBuilder();
  const wines = problem.targets.map((target) => addWine(builder, problem, target));
  const routes = wines.flatMap((wine) => wine.routes);
  const routesFrom = Map.groupBy(routes, (route) => route.base);
  for (const base of problem.bases) addStock(builder, problem, base, routesFrom.get(base) ?? []);
  const errors = problem.objective === 'profile' ? addLargestError(builder, problem, wines) : [];
  return { problem, program: builder.build(), routes, errors };
}

function addLargestError(
  builder: ProgramBuilder,
  problem: Problem,
  wines: readonly WineModel[],
): ErrorModel[] {
  const errors = wines.map((wine) => addWineError(builder, problem, wine));
  const largest = builder.variable({
    upper: Math.max(...errors.map((wine) => wine.largestError)),
    cost: 1,
  });
  for (const { error } of errors)
    builder.atMost(
      [
        [1, error],
        [-1, largest],
      ],
      0,
    );
  return errors;
}
