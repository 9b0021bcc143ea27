import type { Preblend, Problem } from '../../domain/problem/schema.ts';
import { sourceRule, sourceRulesOf } from '../../domain/problem/sources.ts';
import type { Arc, ModelContext } from './arc.ts';
import type { PreblendModel } from './preblend.ts';

/**
 * Pre-blends with the same rules can swap their contents in any plan. Putting them in order of
 * what one wine draws from them leaves one plan of each such family.
 */
export function orderTwins(
  { builder, problem }: ModelContext,
  preblends: readonly PreblendModel[],
  arcsFrom: ReadonlyMap<string, readonly Arc[]>,
): void {
  for (const twins of Map.groupBy(preblends, ({ preblend }) =>
    rulesOf(problem, preblend),
  ).values()) {
    const keys = twins.flatMap(({ preblend }) => arcsFrom.get(preblend.id)?.at(0)?.transfer ?? []);
    for (let index = 1; index < keys.length; index++) builder.ordered(keys[index], keys[index - 1]);
  }
}

function rulesOf(problem: Problem, preblend: Preblend): string {
  const { id, capacity, specs, ratios, shares, maxSources } = preblend;
  const limits = Object.entries(specs).sort(([a], [b]) => (a < b ? -1 : 1));
  const takers = problem.targets.map((target) => sourceRule(target, id));
  const sources = sourceRulesOf(problem, preblend);
  return JSON.stringify([capacity, limits, ratios, shares, maxSources, sources, takers]);
}
