import type { Problem } from '../../problem/schema.ts';
import { withLimit } from '../../problem/with-limit.ts';
import { kindOf, type Limit, limitsOf, type SetLimit } from './limit.ts';

/** The limits that can be lifted without losing any plan. */
export function liftableLimitsOf(problem: Problem): SetLimit[] {
  return limitsOf(problem).filter((limit) => kindOf(limit).isLiftable?.(limit) ?? true);
}

/** The problem without these limits. Those that it must have are moved out of the way. */
export function lifted(problem: Problem, limits: readonly Limit[]): Problem {
  return limits.reduce(
    (eased, limit) => withLimit(eased, limit.path, kindOf(limit).lifted?.(limit, problem)),
    problem,
  );
}

/** Lifted, unless that would offer what no cellar can do, such as pumping a cupful. */
export function loosened(problem: Problem, limits: readonly SetLimit[]): Problem {
  return limits.reduce((eased, limit) => {
    const value = kindOf(limit).loosened?.(limit, problem);
    return value === undefined ? lifted(eased, [limit]) : withLimit(eased, limit.path, value);
  }, problem);
}
