import { type SolveOptions, solveOptionsSchema } from '../../../domain/plan/plan.ts';

/** For every search and question of this window, from the next one on. */
export const searchOptions: SolveOptions = $state(solveOptionsSchema.parse({}));
