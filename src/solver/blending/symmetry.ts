import { cached } from '../../domain/collections.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { sourceRulesOf } from '../../domain/problem/sources.ts';
import type { Arc, ModelContext } from './context.ts';

/**
 * Twin pre-blends can swap their contents in any plan. Putting them in order of what one wine
 * draws from them leaves one plan of each such family.
 */
export function orderTwins(
  { builder, problem }: ModelContext,
  arcsFrom: ReadonlyMap<string, readonly Arc[]>,
): void {
  for (const twins of twinsIn(problem)) {
    const keys = twins.flatMap((id) => arcsFrom.get(id)?.at(0)?.transfer ?? []);
    for (let index = 1; index < keys.length; index++) builder.ordered(keys[index], keys[index - 1]);
  }
}

/**
 * The ids of the pre-blends that are alike in every field, and that the rest of the problem names
 * alike. No field is listed, since one that was forgotten would give a false proof.
 */
export function twinsIn(problem: Problem): string[][] {
  if (problem.preblends.length < 2) return [];
  const preblends = problem.preblends.map((preblend) => {
    // To list no sources is the same as to list them all.
    return { ...preblend, id: undefined, sources: sourceRulesOf(problem, preblend) };
  });
  const ids = problem.preblends.map(({ id }) => id);
  const mentions = mentionsOf(new Set(ids), { ...problem, preblends });
  const alike = Map.groupBy(ids, (id, index) => sortedJson([preblends[index], mentions.get(id)]));
  return [...alike.values()].filter((twins) => twins.length > 1);
}

/** Where each id is a key, with what it holds there, and where it is a value, which sets it apart. */
function mentionsOf(ids: ReadonlySet<string>, whole: object): Map<string, unknown[]> {
  const mentions = new Map<string, unknown[]>();
  const visit = (value: unknown, path: readonly string[]): void => {
    if (typeof value === 'string' && ids.has(value)) cached(mentions, value, () => []).push([path]);
    if (typeof value !== 'object' || value === null) return;
    for (const [key, inner] of Object.entries(value)) {
      if (ids.has(key) && !Array.isArray(value))
        cached(mentions, key, () => []).push([path, inner]);
      visit(inner, [...path, key]);
    }
  };
  visit(whole, []);
  return mentions;
}

/** The same for equal data, in whatever order its keys come. */
function sortedJson(data: unknown): string {
  return JSON.stringify(data, (_key, value: unknown) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
