import { assess, type Assessment } from '../plan/assess.ts';
import type { BrokenLimit } from '../plan/limits/kind.ts';
import type { Planning } from '../planning/planning.ts';
import { keysOf } from '../problem/pointer.ts';
import type { Problem } from '../problem/schema.ts';
import { departuresOf, type Departure, type Unchecked } from '../verdict/judge.ts';
import { plannedWine } from '../verdict/judged-wine.ts';
import { withPreblends } from './preblends.ts';
import type { LimitSource } from './provenance.ts';

/** Something that stands between a plan and a green verdict. */
export type PlanFinding = {
  /** The wine or pre-blend; absent for the tanks and the pump. */
  readonly blend?: string;
  readonly source: Exclude<LimitSource, 'wish'>;
} & (
  | { readonly kind: 'departure'; readonly departure: Departure }
  | { readonly kind: 'unchecked'; readonly unchecked: Unchecked }
  | { readonly kind: 'brokenLimit'; readonly broken: BrokenLimit; readonly problem: Problem }
);

const GRAVITY: readonly PlanFinding['source'][] = ['law', 'label', 'order', 'file', 'cellar'];

/** A claim that the composition does not bear out cannot be made, whatever the unknown part is. */
export const isDeparture = ({ kind, source }: PlanFinding): boolean =>
  kind !== 'unchecked' || source === 'label';

const rankOf = (finding: PlanFinding): number =>
  GRAVITY.indexOf(finding.source) + (isDeparture(finding) ? 0 : GRAVITY.length);

/**
 * A plan of the workbench against the orders and the book, or against the file as it was opened.
 * Of the adjusted problem it takes the transfers alone. The worst news comes first.
 */
export function findingsOn(
  unadjusted: Planning,
  plan: Pick<Assessment, 'preblends' | 'wines'>,
): PlanFinding[] {
  const { requirements, lotColours = {} } = unadjusted;
  const problem = withPreblendsOf(plan, unadjusted.problem);
  const transfers = [...plan.preblends, ...plan.wines].flatMap(({ id, recipe }) =>
    recipe.map(({ from, volume }) => ({ from, to: id, volume })),
  );
  const { wines, preblends, brokenLimits } = assess(problem, transfers);

  const ofWines = wines.flatMap((wine, index): PlanFinding[] => {
    const asked = requirements?.[index];
    if (!asked) return [];
    const judged = departuresOf(asked, plannedWine(problem, wine, lotColours, preblends));
    const blend = wine.id;
    return [
      ...judged.departures.map(
        (departure) => ({ blend, source: departure.source, kind: 'departure', departure }) as const,
      ),
      ...judged.unchecked.map(
        (unchecked) => ({ blend, source: unchecked.source, kind: 'unchecked', unchecked }) as const,
      ),
    ];
  });
  const ofLimits = brokenLimits.flatMap((broken): PlanFinding[] => {
    const [list, index] = keysOf(broken.path);
    const finding = { kind: 'brokenLimit', broken, problem } as const;
    if (list !== 'targets' && list !== 'preblends') {
      return [{ ...finding, source: requirements ? 'cellar' : 'file' }];
    }
    // An order's wine has been judged, and a pre-blend of the user's answers to them alone.
    const blend = requirements ? undefined : unadjusted.problem[list][Number(index)]?.id;
    return blend === undefined ? [] : [{ ...finding, blend, source: 'file' }];
  });
  return [...ofWines, ...ofLimits].sort((a, b) => rankOf(a) - rankOf(b));
}

/** The pre-blends that the user has added, with no limit, and open to every wine. */
function withPreblendsOf(plan: Pick<Assessment, 'preblends'>, problem: Problem): Problem {
  const added = plan.preblends
    .filter(({ id }) => !problem.preblends.some((known) => known.id === id))
    .map(({ id }) => ({ id, specs: {}, ratios: [], shares: [] }));
  return added.length === 0 ? problem : withPreblends(problem, added);
}
