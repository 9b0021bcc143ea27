import { guardsOf, withMargin } from '../plan/limits/margin.ts';
import type { Planning } from '../planning/planning.ts';
import { inconsistenciesOf, type Fault } from '../problem/consistency.ts';
import { pointerTo, type Path } from '../problem/pointer.ts';
import type { Problem } from '../problem/schema.ts';
import { addressAt } from './address.ts';
import type { Adjustment, Objection } from './adjustment.ts';
import { apply } from './apply.ts';
import { gatePreblends, type Barred, type Gating } from './gate.ts';
import { pastTheLaw } from './law.ts';
import { leaveOutUnmeasured, withoutIdleSpecs, type Clash, type LeftOut } from './leave-out.ts';
import { isPreblendChange } from './preblends.ts';
import { referencesOf } from './references.ts';

export interface Adjusted {
  /** The file's or the book's own, against which every plan is judged. */
  readonly unadjusted: Planning;
  /** All of them, in force or not. */
  readonly adjustments: readonly Adjustment[];
  /** With the pre-blends that the user has added or removed: what the other adjustments refer to. */
  readonly planning: Planning;
  /** Always a valid problem. With no adjustment, it is the planning's own. */
  readonly problem: Problem;
  /** `problem` with the limits as the user states them, before the safety margin is taken off. */
  readonly stated: Problem;
  /** The safety margin in force, or 0. */
  readonly margin: number;
  /** The adjustments that are not in force, each with its reason. */
  readonly setAside: ReadonlyMap<Adjustment, Objection>;
  readonly leftOut: readonly LeftOut[];
  /** The tanks that are to be used up, by their index among the bases. */
  readonly usedUp: readonly { adjustment: Adjustment; index: number; minUse: number }[];
  readonly barred: readonly Barred[];
}

const CURED_BY_LEAVING_OUT = ['missingValue', 'missingPrice', 'denominatorNotPositive'];

type Settled = Pick<Adjusted, 'problem' | 'leftOut' | 'barred'>;

/**
 * The problem that adjustments make of a planning. Where they contradict it or each other, the latest
 * that has a hand in the contradiction is set aside, until none is left.
 */
export function adjust(unadjusted: Planning, adjustments: readonly Adjustment[]): Adjusted {
  const setAside = new Map<Adjustment, Objection>();
  for (;;) {
    const touchedBy = new Map<Adjustment, readonly Path[]>();
    let planning = unadjusted;
    let problem = planning.problem;
    for (const adjustment of adjustments.toSorted((a, b) => turnOf(a) - turnOf(b))) {
      const applied = setAside.get(adjustment) ?? apply(planning, problem, adjustment);
      if ('code' in applied) {
        setAside.set(adjustment, applied);
      } else {
        problem = applied.problem;
        if (isPreblendChange(adjustment)) planning = { ...planning, problem };
        touchedBy.set(adjustment, applied.touched);
      }
    }
    const inForce = adjustments.filter((adjustment) => touchedBy.has(adjustment));
    const latest = inForce.at(-1);
    if (!latest)
      return {
        unadjusted,
        adjustments,
        planning,
        problem,
        stated: problem,
        margin: 0,
        setAside,
        leftOut: [],
        barred: [],
        usedUp: [],
      };

    const settled = settle(
      planning,
      withoutIdleSpecs(problem, planning.problem),
      gatingOf(unadjusted, inForce),
    );
    const margin = inForce.find((adjustment) => adjustment.kind === 'margin')?.margin ?? 0;
    const outcome = 'problem' in settled ? guarded(settled, margin) : settled;
    if ('problem' in outcome)
      return {
        ...outcome,
        unadjusted,
        adjustments,
        planning,
        setAside,
        usedUp: usedUpIn(problem, touchedBy),
      };
    const culprit = inForce.findLast((adjustment) =>
      touchedBy.get(adjustment)?.some((path) => outcome.parts.some((part) => holds(path, part))),
    );
    setAside.set(culprit ?? latest, outcome.objection);
  }
}

function usedUpIn(
  { bases }: Problem,
  touchedBy: ReadonlyMap<Adjustment, readonly Path[]>,
): Adjusted['usedUp'] {
  return [...touchedBy].flatMap(([adjustment, [path]]) => {
    if (adjustment.kind !== 'tankUse' || adjustment.use !== 'usedUp') return [];
    const index = Number(path?.[1]);
    return { adjustment, index, minUse: bases[index]?.minUse ?? 0 };
  });
}

/**
 * The pre-blends come first, since the rest may name them. Using a tank up depends on its stock,
 * its heel and the volume step, so those come next.
 */
function turnOf(adjustment: Adjustment): number {
  if (adjustment.kind === 'preblendRule') return -1;
  if (isPreblendChange(adjustment)) return adjustment.kind === 'noPreblend' ? -3 : -2;
  if (adjustment.kind !== 'number') return 1;
  const { of, field } = adjustment.place;
  return of === 'cellar' || (of === 'tank' && field !== 'minUse') ? 0 : 1;
}

const holds = (whole: Path, part: Path): boolean =>
  whole.every((key, index) => key === part[index]);

function gatingOf(planning: Planning, inForce: readonly Adjustment[]): Gating {
  const { wines } = referencesOf(planning);
  const locks = inForce.filter((adjustment) => adjustment.kind === 'lock');
  const removed = inForce.flatMap((one) => (one.kind === 'noPreblend' ? one.name : []));
  const preblends = planning.problem.preblends.filter(({ id }) => !removed.includes(id));
  const baseBlends = inForce.find((adjustment) => adjustment.kind === 'baseBlends');
  const served = baseBlends?.wines?.flatMap((wine) => wines.idOf(wine) ?? []);
  return {
    original: { ...planning.problem, preblends },
    lockedWines: new Set(locks.map(({ wine }) => wines.nameOf(wine))),
    baseBlends: baseBlends?.names ?? [],
    served: new Set(baseBlends && (served ?? planning.problem.targets.map(({ id }) => id))),
  };
}

function settle(planning: Planning, ungated: Problem, gating: Gating): Settled | Clash {
  const gated = pastTheLaw(planning, ungated) ?? gatePreblends(ungated, gating);
  if ('objection' in gated) return gated;
  const { problem, barred } = gated;
  const fault = inconsistenciesOf(problem).find(
    ({ cause }) => !CURED_BY_LEAVING_OUT.includes(cause.code),
  );
  const sifted = fault ? clashOf(planning, problem, fault) : leaveOutUnmeasured(problem);
  return 'objection' in sifted ? sifted : { ...sifted, barred };
}

function guarded(
  { problem: stated, ...notes }: Settled,
  margin: number,
): (Settled & Pick<Adjusted, 'stated' | 'margin'>) | Clash {
  if (margin === 0) return { problem: stated, stated, margin, ...notes };
  const cramped = guardsOf(stated, margin).find(({ hasRoom }) => !hasRoom);
  if (!cramped) return { problem: withMargin(stated, margin), stated, margin, ...notes };
  const { blend: wine, terms, path } = cramped;
  const parts = [['margin'], [...path, 'min'], [...path, 'max']];
  return { objection: { code: 'noRoom', wine, terms }, parts };
}

function clashOf(planning: Planning, problem: Problem, { path, cause }: Fault): Clash {
  const place = addressAt(planning, problem, pointerTo(path));
  const wine = problem.targets[Number(path[1])]?.id;
  if (cause.code === 'crossed' && place) {
    const { lowValue: min, highValue: max } = cause.params;
    const parts = [path, path.with(-1, cause.params.high)];
    return { objection: { code: 'crossed', place, min, max }, parts };
  }
  if (cause.code === 'needsMinimumVolume' && wine !== undefined) {
    return { objection: { code: cause.code, wine }, parts: [path, ['objective']] };
  }
  return { objection: { code: 'tooLarge' }, parts: [] };
}
