import { limitAt } from '../plan/limits/limit.ts';
import { limitBehind } from '../plan/limits/margin.ts';
import type { Planning } from '../planning/planning.ts';
import { pointerTo } from '../problem/pointer.ts';
import { SIDES, type Problem } from '../problem/schema.ts';
import type { Litres } from '../units.ts';
import { addressAt, levelUnitAt, listHolding, locate, valueAt, type Address } from './address.ts';
import { adjust, type Adjusted } from './adjust.ts';
import {
  byKey,
  keyOf,
  MOST_ADJUSTMENTS,
  type Adjustment,
  type AdjustmentOf,
  type FixedBlend,
  type Objection,
} from './adjustment.ts';
import { lawBehind } from './law.ts';
import { concerns, isPreblendChange } from './preblends.ts';
import { originalAt } from './provenance.ts';
import { referencesOf } from './references.ts';

/** A number to set, by its JSON Pointer into the adjusted problem. `null` lifts a limit. */
export interface LimitChange {
  readonly path: string;
  readonly value: number | null;
  /** The safety margin is still to be taken off it, as off a limit that the user types. */
  readonly isStated?: boolean;
}

/** Adjustments to make and to take back, all or none. */
export interface Edit {
  readonly add?: readonly Adjustment[];
  readonly remove?: readonly Adjustment[];
}

/** Throws on a pointer at which no number can be set: that is the caller's bug. */
export function adjustmentAt(
  planning: Planning,
  problem: Problem,
  { path, value }: LimitChange,
): AdjustmentOf<'number'> {
  const place = addressAt(planning, problem, path);
  if (!place) throw new Error(`Nothing can be adjusted at ${path}`);
  const unit = levelUnitAt(problem, place);
  return { kind: 'number', place, value, ...(unit && { unit }) };
}

/** The edit that leaves each number of the adjusted problem as asked, safety margin and all. */
export function editOf(
  planning: Planning,
  { stated, margin, usedUp }: Adjusted,
  changes: readonly LimitChange[],
): Edit {
  const add = changes.map(({ path, value, isStated }) => {
    if (value === null)
      return adjustmentAt(planning, stated, { path, value: leftByLifting(planning, stated, path) });
    const limit = isStated ? value : limitBehind(stated, margin, path, value);
    return adjustmentAt(planning, stated, { path, value: limit });
  });
  // An offered value was proved with every other number as it stands. A tank that is to be used up
  // would follow its stock, its heel or the step, so it keeps its least use as a number instead.
  const offered = changes.flatMap(({ path, isStated }) => (isStated ? [] : path));
  const moved = usedUp.filter(({ index }) =>
    ['/volumeStep', `/bases/${index}/volume`, `/bases/${index}/heel`].some((path) =>
      offered.includes(path),
    ),
  );
  const held = moved.map(({ index, minUse }) =>
    adjustmentAt(planning, stated, { path: `/bases/${index}/minUse`, value: minUse }),
  );
  return { add: [...held, ...add], remove: moved.map(({ adjustment }) => adjustment) };
}

/** Lifting a limit leaves the law's in its place. Lifting the law's own is asked for, and refused. */
function leftByLifting(planning: Planning, stated: Problem, path: string): number | null {
  const limit = limitAt(stated, path);
  const law = limit && originalAt(planning, stated, path) !== null && lawBehind(planning, limit);
  return law && law.limit !== limit.value ? law.limit : null;
}

/** Sets the sides that `next` has. An earlier rule on the same thing keeps its other side. */
export function ruleEdit(
  { planning }: Adjusted,
  adjustments: readonly Adjustment[],
  next: AdjustmentOf<'preblendRule'>,
): Edit {
  const former = adjustments.find((adjustment) => keyOf(adjustment) === keyOf(next));
  if (former?.kind !== 'preblendRule') return { add: [next] };
  const list = listHolding(former.rule);
  const index = planning.problem.preblends.findIndex(({ id }) => id === former.name);
  const position = planning.problem.preblends[index]?.[list].findIndex(
    (one) => one === former.rule,
  );
  const retyped = SIDES.flatMap((side): Adjustment[] => {
    const pointer = pointerTo(['preblends', index, list, position ?? -1, side]);
    const place = side in next.rule && addressAt(planning, planning.problem, pointer);
    return place ? [{ kind: 'number', place, value: null }] : [];
  });
  return { add: [{ ...next, rule: { ...former.rule, ...next.rule } }], remove: retyped };
}

type Recipe = readonly { from: string; volume: Litres }[];

/** `preblends` are those of the same plan. */
export function lockOf(
  planning: Planning,
  wine: string,
  recipe: Recipe,
  preblends: readonly { id: string; recipe: Recipe }[] = [],
): AdjustmentOf<'lock'> {
  const { wines, tanks } = referencesOf(planning);
  const fixed = (id: string, lines: Recipe): FixedBlend => ({
    wine: wines.referenceTo(id),
    recipe: lines.map(({ from, volume }) => ({ tank: tanks.referenceTo(from), volume })),
  });
  const through = preblends
    .filter(({ id }) => recipe.some(({ from }) => from === id))
    .map((preblend) => fixed(preblend.id, preblend.recipe));
  return { kind: 'lock', ...fixed(wine, recipe), ...(through.length > 0 && { through }) };
}

/** One number of an adjusted problem. `null` is no limit. */
export interface Setting {
  readonly place: Address;
  readonly value: number | null;
  /** What the file or the book says. */
  readonly original: number | null;
  /** The user's adjustment of this very number. A lock, say, can move it without one. */
  readonly adjustment: Adjustment | undefined;
}

export function settingAt(
  planning: Planning,
  problem: Problem,
  path: string,
  findLike: (adjustment: Adjustment) => Adjustment | undefined,
): Setting {
  const like = adjustmentAt(planning, problem, { path, value: null });
  return {
    place: like.place,
    value: valueAt(planning, problem, like.place),
    original: valueAt(planning, planning.problem, like.place),
    adjustment: findLike(like),
  };
}

/**
 * The adjustments after an edit, or why it is refused: it may put nothing out of force. Setting a
 * value back to what it would be anyway takes its adjustment back, and a pre-blend or a rule that
 * goes takes its limits with it.
 */
export function edited(
  planning: Planning,
  adjustments: readonly Adjustment[],
  { add = [], remove = [] }: Edit,
): { adjustments: Adjustment[] } | { objection: Objection } {
  const replaced = new Set([...add, ...remove].map(keyOf));
  const kept = adjustments.filter((adjustment) => !replaced.has(keyOf(adjustment)));
  const rest = adjust(planning, kept);
  const added = [...byKey(add).values()].filter((adjustment) => !isIdle(rest, adjustment));
  const before = adjust(planning, adjustments);
  const next = withoutOrphans(planning, before, [...kept, ...added]);
  if (next.length > MOST_ADJUSTMENTS) return { objection: { code: 'tooLarge' } };

  const [, objection] =
    adjust(planning, next)
      .setAside.entries()
      .find(([adjustment]) => !before.setAside.has(adjustment)) ?? [];
  return objection ? { objection } : { adjustments: next };
}

/** What an edit would make of the problem. */
export function preview({ unadjusted, adjustments }: Adjusted, edit: Edit): Adjusted | Objection {
  const result = edited(unadjusted, adjustments, edit);
  return 'objection' in result ? result.objection : adjust(unadjusted, result.adjustments);
}

function withoutOrphans(
  planning: Planning,
  before: Adjusted,
  adjustments: Adjustment[],
): Adjustment[] {
  if (before.problem.preblends.length === 0) return adjustments;
  const changed = adjust(planning, adjustments.filter(isPreblendChange)).planning;
  const { preblends } = changed.problem;
  const gone = before.problem.preblends.filter(({ id }) => !preblends.some((one) => one.id === id));
  const losesItsRule = (adjustment: Adjustment): boolean =>
    adjustment.kind === 'number' &&
    !before.setAside.has(adjustment) &&
    locate(changed, changed.problem, adjustment.place) === 'ruleGone';
  return adjustments.filter(
    (adjustment) => !losesItsRule(adjustment) && !gone.some(({ id }) => concerns(adjustment, id)),
  );
}

function isIdle({ planning, stated: problem }: Adjusted, adjustment: Adjustment): boolean {
  if (adjustment.kind === 'objective') return adjustment.objective === problem.objective;
  if (adjustment.kind !== 'number') return false;
  return adjustment.value === valueAt(planning, problem, adjustment.place);
}
