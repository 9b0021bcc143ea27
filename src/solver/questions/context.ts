import type { Fence } from '../../domain/plan/limits/fence.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import type { CheckedPlan } from '../blending/best-plan.ts';
import type { SearchRunner } from '../search/runner.ts';

/** What every question starts from. */
export interface QuestionContext {
  readonly problem: Problem;
  readonly runner: SearchRunner;
  readonly fences?: readonly Fence[];
  /** The best plan of the problem as it stands, if one was found. */
  readonly best: CheckedPlan | undefined;
  /** Whether `best` is proved, or else that there is none. */
  readonly isSettled: boolean;
}
