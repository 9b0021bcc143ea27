import type { Planning } from '../planning/planning.ts';
import type { Path } from '../problem/pointer.ts';
import { PROBLEM_LIMITS, type Preblend, type Problem } from '../problem/schema.ts';
import type { Adjustment, AdjustmentOf, FixedBlend, Objection } from './adjustment.ts';
import { referencesOf, type Reference } from './references.ts';

/** An adjustment that changes which pre-blends there are, or which rules they have. */
type PreblendChange = AdjustmentOf<'preblend' | 'baseBlends' | 'noPreblend' | 'preblendRule'>;

/** What such an adjustment touches, so that a clash can be laid at its door. */
export const PREBLEND_CHANGES: Path = ['preblendChanges'];

export function isPreblendChange(adjustment: Adjustment): adjustment is PreblendChange {
  return ['preblend', 'baseBlends', 'noPreblend', 'preblendRule'].includes(adjustment.kind);
}

/** A new pre-blend is open to every wine. `gatePreblends` then keeps it from those it would spoil. */
export function changePreblends(
  planning: Planning,
  problem: Problem,
  adjustment: Exclude<PreblendChange, { kind: 'preblendRule' }>,
): Problem | Objection {
  if (adjustment.kind === 'noPreblend') return without(problem, adjustment.name);
  if (adjustment.kind === 'baseBlends') return extended(problem, adjustment.names.map(unlimited));

  const { tanks } = referencesOf(planning);
  const ids = new Set(adjustment.tanks.map((tank) => tanks.idOf(tank)));
  const sources = problem.bases.filter(({ id }) => ids.has(id)).map(({ id }) => [id, {}] as const);
  if (sources.length === 0) return { code: 'tankGone' };
  const { name, capacity } = adjustment;
  return extended(problem, [
    { ...unlimited(name), ...(capacity && { capacity }), sources: Object.fromEntries(sources) },
  ]);
}

const unlimited = (id: string): Preblend => ({ id, specs: {}, ratios: [], shares: [] });

export function namesIn({ bases, preblends, targets }: Problem): Set<string> {
  return new Set([...bases, ...preblends, ...targets].map(({ id }) => id));
}

/** Such as "Base 1" and "Base 2", passing over the names that are taken. */
export function freeNames(taken: ReadonlySet<string>, stem: string, count: number): string[] {
  const names: string[] = [];
  for (let number = 1; names.length < count; number++) {
    if (!taken.has(`${stem} ${number}`)) names.push(`${stem} ${number}`);
  }
  return names;
}

function extended(problem: Problem, added: readonly Preblend[]): Problem | Objection {
  if (problem.preblends.length + added.length > PROBLEM_LIMITS.preblends)
    return { code: 'tooLarge' };
  const taken = namesIn(problem);
  if (added.some(({ id }) => taken.has(id))) return { code: 'nameTaken' };
  return withPreblends(problem, added);
}

/** Every wine may draw on them. */
export function withPreblends(problem: Problem, added: readonly Preblend[]): Problem {
  const preblends = [...problem.preblends, ...added];
  const open = Object.fromEntries(added.map(({ id }) => [id, {}]));
  const targets = problem.targets.map((target) =>
    target.sources ? { ...target, sources: { ...target.sources, ...open } } : target,
  );
  return { ...problem, preblends, targets };
}

function without(problem: Problem, name: string): Problem | Objection {
  const preblends = problem.preblends.filter(({ id }) => id !== name);
  if (preblends.length === problem.preblends.length) return { code: 'wineGone' };
  const targets = problem.targets.map((target) => {
    const sources = target.sources && Object.entries(target.sources).filter(([id]) => id !== name);
    return sources ? { ...target, sources: Object.fromEntries(sources) } : target;
  });
  return { ...problem, preblends, targets };
}

/** A pre-blend is no record of the book, so its name is all that refers to it. */
const isNamed = (reference: Reference, name: string): boolean =>
  reference.record === undefined && reference.name === name;

function withReferences(
  adjustment: Adjustment,
  change: (reference: Reference) => Reference,
): Adjustment {
  const fixed = ({ wine, recipe }: FixedBlend): FixedBlend => ({
    wine: change(wine),
    recipe: recipe.map((line) => ({ ...line, tank: change(line.tank) })),
  });
  if (adjustment.kind === 'lock') {
    const through = adjustment.through?.map(fixed);
    return { ...adjustment, ...fixed(adjustment), ...(through && { through }) };
  }
  if (adjustment.kind === 'preblendRule') {
    return { ...adjustment, name: change({ name: adjustment.name }).name };
  }
  if (adjustment.kind !== 'number') return adjustment;
  let { place } = adjustment;
  if ('wine' in place) place = { ...place, wine: change(place.wine) };
  if ('tank' in place) place = { ...place, tank: change(place.tank) };
  return { ...adjustment, place };
}

/** Whether it limits the pre-blend, or a wine's draw on it. */
export function concerns(adjustment: Adjustment, preblend: string): boolean {
  let isMentioned = false;
  withReferences(adjustment, (reference) => {
    isMentioned ||= isNamed(reference, preblend);
    return reference;
  });
  return isMentioned;
}

/** Puts `next` in the place of `former`. Its limits follow it, but its capacity is the new one. */
export function revisionOf(
  adjustments: readonly Adjustment[],
  former: AdjustmentOf<'preblend'>,
  next: AdjustmentOf<'preblend'>,
): { add: Adjustment[]; remove: Adjustment[] } {
  const dropped = former.tanks.filter(({ name }) => !next.tanks.some((one) => one.name === name));
  const lapses = (adjustment: Adjustment): boolean => {
    if (adjustment.kind !== 'number') return false;
    const { place } = adjustment;
    if (place.of !== 'sources') return place.field === 'capacity';
    return dropped.some(({ name }) => name === place.tank.name);
  };
  const attached = adjustments.filter((adjustment) => concerns(adjustment, former.name));
  const follow = (reference: Reference): Reference =>
    isNamed(reference, former.name) ? { name: next.name } : reference;
  const carried = attached.filter((one) => !lapses(one)).map((one) => withReferences(one, follow));
  return { add: [next, ...carried], remove: [former, ...attached] };
}
