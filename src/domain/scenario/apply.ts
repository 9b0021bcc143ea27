import { lookUp } from '../collections.ts';
import type { Planning } from '../planning/planning.ts';
import { pointerTo, type Path } from '../problem/pointer.ts';
import { PRICE, type Problem, type Receiver, type SourceRule } from '../problem/schema.ts';
import { pumpable, receiversOf, sourceRule, sourceRulesOf } from '../problem/sources.ts';
import { withLimit } from '../problem/with-limit.ts';
import { convertUnit, type Litres } from '../units.ts';
import { levelUnitAt, listHolding, locate, receiverNamed } from './address.ts';
import type { Adjustment, AdjustmentOf, FixedBlend, Objection } from './adjustment.ts';
import { allowedAt, allows } from './allowed-values.ts';
import { changePreblends, PREBLEND_CHANGES } from './preblends.ts';
import { referencesOf } from './references.ts';

interface Applied {
  /** It may contradict itself. */
  readonly problem: Problem;
  /** The parts of the problem that were written in. */
  readonly touched: readonly Path[];
}

/** Makes one adjustment to `problem`, which has the planning's wines and tanks. */
export function apply(
  planning: Planning,
  problem: Problem,
  adjustment: Adjustment,
): Applied | Objection {
  switch (adjustment.kind) {
    case 'number':
      return setNumber(planning, problem, adjustment);
    case 'objective':
      return { problem: { ...problem, objective: adjustment.objective }, touched: [['objective']] };
    case 'margin':
      // `adjust` takes it off the limits once they are all known.
      return { problem, touched: [['margin']] };
    case 'tankUse': {
      const tank = referencesOf(planning).tanks.idOf(adjustment.tank);
      if (tank === undefined) return { code: 'tankGone' };
      return adjustment.use === 'excluded' ? exclude(problem, tank) : useUp(problem, tank);
    }
    case 'lock':
      return lock(planning, problem, adjustment);
    case 'preblendRule':
      return addRule(problem, adjustment);
    default: {
      const changed = changePreblends(planning, problem, adjustment);
      return 'code' in changed ? changed : { problem: changed, touched: [PREBLEND_CHANGES] };
    }
  }
}

function setNumber(
  planning: Planning,
  problem: Problem,
  { place, value, unit }: AdjustmentOf<'number'>,
): Applied | Objection {
  const path = locate(planning, problem, place);
  if (typeof path === 'string') return { code: path };
  const level = value && convertUnit(value, unit ?? '', levelUnitAt(problem, place) ?? '');
  if (level === undefined) return { code: 'otherUnit' };
  if (place.field === 'desired' && level !== null && level <= 0) return { code: 'notPositive' };
  if (!allows(allowedAt(place), level)) return { code: 'outOfRange' };
  return { problem: withLimit(problem, pointerTo(path), level ?? undefined), touched: [path] };
}

/** A limit of 0 L rather than an absence, so that a conflict can name it. */
function exclude(problem: Problem, tank: string): Applied {
  const touched = receiversOf(problem).flatMap(({ receiver, path }) =>
    sourceRule(receiver, tank) ? [[...path, 'sources', tank, 'maxVolume']] : [],
  );
  const close = (open: Problem, path: Path): Problem => withLimit(open, pointerTo(path), 0);
  return { problem: touched.reduce(close, problem), touched };
}

/** To the heel, within one volume step: transfers on the step may not reach it exactly. */
function useUp(problem: Problem, tank: string): Applied {
  const bases = problem.bases.map((base) => {
    if (base.id !== tank) return base;
    return { ...base, minUse: Math.max(base.minUse, pumpable(base) - problem.volumeStep) };
  });
  const index = bases.findIndex(({ id }) => id === tank);
  return { problem: { ...problem, bases }, touched: [['bases', index, 'minUse']] };
}

function lock(
  planning: Planning,
  problem: Problem,
  wine: AdjustmentOf<'lock'>,
): Applied | Objection {
  let locked: Applied = { problem, touched: [] };
  for (const blend of [wine, ...(wine.through ?? [])]) {
    const fixed = fix(planning, locked.problem, blend);
    if ('code' in fixed) return fixed;
    locked = { problem: fixed.problem, touched: [...locked.touched, ...fixed.touched] };
  }
  return locked;
}

function fix(
  planning: Planning,
  problem: Problem,
  { wine, recipe }: FixedBlend,
): Applied | Objection {
  const { wines, tanks } = referencesOf(planning);
  const { receiver, path = [] } = receiverNamed(problem, wines.idOf(wine)) ?? {};
  if (!receiver) return { code: 'wineGone' };

  const volumes: [tank: string, volume: Litres][] = [];
  for (const { tank, volume } of recipe) {
    const id = tanks.idOf(tank);
    if (id === undefined) return { code: 'tankGone' };
    if (!sourceRule(receiver, id)) return { code: 'tankNotAllowed' };
    volumes.push([id, volume]);
  }
  const volumeFrom = Object.fromEntries(volumes);
  const rules = sourceRulesOf(problem, receiver).map(([id, rule]): [string, SourceRule] => {
    const volume = lookUp(volumeFrom, id) ?? 0;
    return [id, { ...rule, ...(volume > 0 && { minVolume: volume }), maxVolume: volume }];
  });
  const pinned = <Blend extends Receiver>(blend: Blend): Blend =>
    blend === receiver ? { ...blend, sources: Object.fromEntries(rules) } : blend;
  const [preblends, targets] = [problem.preblends.map(pinned), problem.targets.map(pinned)];
  return { problem: { ...problem, preblends, targets }, touched: [[...path, 'sources']] };
}

/** The rule goes after those of a file's pre-blend, so that they keep their places. */
function addRule(
  problem: Problem,
  { name, rule }: AdjustmentOf<'preblendRule'>,
): Applied | Objection {
  const index = problem.preblends.findIndex(({ id }) => id === name);
  const preblend = problem.preblends[index];
  if (!preblend) return { code: 'wineGone' };
  const isKnown = (term: string): boolean =>
    term === PRICE || problem.analytes.some(({ id }) => id === term);
  if ('numerator' in rule && ![rule.numerator, rule.denominator].every(isKnown)) {
    return { code: 'analyteGone' };
  }
  const list = listHolding(rule);
  const ruled = { ...preblend, [list]: [...preblend[list], rule] };
  return {
    problem: { ...problem, preblends: problem.preblends.with(index, ruled) },
    touched: [['preblends', index, list, preblend[list].length]],
  };
}
