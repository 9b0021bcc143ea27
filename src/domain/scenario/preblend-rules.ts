import { pointerTo } from '../problem/pointer.ts';
import { PRICE, type Problem } from '../problem/schema.ts';
import type { Adjusted } from './adjust.ts';
import { type Adjustment, type AdjustmentOf, keyOf, type Objection } from './adjustment.ts';
import type { Applied } from './apply.ts';
import type { Edit } from './edit.ts';
import { type BlendRule, placeAt } from './place.ts';

export type PreblendRule = AdjustmentOf<'preblendRule'>;

const listOf = (rule: BlendRule): 'ratios' | 'shares' =>
  'numerator' in rule ? 'ratios' : 'shares';

/** The rule goes after those of a file's pre-blend, so that they keep their places. */
export function addRule(problem: Problem, { name, rule }: PreblendRule): Applied | Objection {
  const index = problem.preblends.findIndex(({ id }) => id === name);
  const preblend = problem.preblends[index];
  if (!preblend) return { code: 'wineGone' };
  const isKnown = (term: string): boolean =>
    term === PRICE || problem.analytes.some(({ id }) => id === term);
  if ('numerator' in rule && ![rule.numerator, rule.denominator].every(isKnown)) {
    return { code: 'analyteGone' };
  }
  const list = listOf(rule);
  const ruled = { ...preblend, [list]: [...preblend[list], rule] };
  return {
    problem: { ...problem, preblends: problem.preblends.with(index, ruled) },
    touched: [['preblends', index, list, preblend[list].length]],
  };
}

/** Sets the sides that `next` has. An earlier rule on the same thing keeps its other side. */
export function ruleEdit(
  { basis }: Adjusted,
  adjustments: readonly Adjustment[],
  next: PreblendRule,
): Edit {
  const former = adjustments.find((adjustment) => keyOf(adjustment) === keyOf(next));
  if (former?.kind !== 'preblendRule') return { add: [next] };
  const list = listOf(former.rule);
  const index = basis.problem.preblends.findIndex(({ id }) => id === former.name);
  const position = basis.problem.preblends[index]?.[list].findIndex((one) => one === former.rule);
  const retyped = (['min', 'max'] as const).flatMap((side): Adjustment[] => {
    const pointer = pointerTo(['preblends', index, list, position ?? -1, side]);
    const place = side in next.rule && placeAt(basis, basis.problem, pointer);
    return place ? [{ kind: 'number', place, value: null }] : [];
  });
  return { add: [{ ...next, rule: { ...former.rule, ...next.rule } }], remove: retyped };
}
