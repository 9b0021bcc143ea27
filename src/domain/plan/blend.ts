import { lookUp, sumOf, type Dictionary } from '../collections.ts';
import { blendComposition, type Part } from '../composition.ts';
import { PRICE, type Base, type Problem, type Receiver, type Target } from '../problem/schema.ts';
import { isTarget, levelIn, type Source } from '../problem/sources.ts';
import type { Litres, ShownLevel } from '../units.ts';

/** A transfer whose ends have been looked up. */
export interface Draw extends Source {
  readonly receiver: Receiver;
  readonly volume: Litres;
  /** Where `base` stands for a pre-blend: what each litre that it delivers has cost. */
  readonly preblendCost?: number;
}

export interface Ingredient {
  readonly from: string;
  readonly volume: Litres;
  readonly share: number;
  readonly inPlace: boolean;
}

export interface WineOutcome {
  readonly id: string;
  readonly volume: Litres;
  readonly recipe: readonly Ingredient[];
  /** By analyte, and `price`. One that any ingredient lacks is absent. */
  readonly analysis: Dictionary<ShownLevel>;
  readonly composition: readonly Part[];
  /** Base wine, hose losses and extra costs; `null` when a price is unknown. */
  readonly cost: number | null;
  readonly costPerLitre: number | null;
  /** Importance times the weighted mean of the gaps to the desired profile. */
  readonly error: number;
}

export interface TankOutcome {
  readonly id: string;
  /** Through the pump, hose losses included. */
  readonly pumped: number;
  /** Pumped, or blended in place. */
  readonly drawn: Litres;
  readonly left: Litres;
}

const lossOf = (problem: Problem, draw: Draw): number =>
  draw.rule.inPlace ? 0 : problem.transferLoss;

/** `NaN` if a price is unknown. */
export function costOf(problem: Problem, draw: Draw): number {
  const { base, rule, volume, preblendCost } = draw;
  const wine =
    preblendCost === undefined
      ? (base.price ?? NaN) * (volume + lossOf(problem, draw))
      : preblendCost * volume;
  return wine + (rule.extraCost ?? 0) * volume;
}

/** The mean of a property of the bases, weighted by the volumes drawn. */
export function meanOf(
  draws: readonly Pick<Draw, 'base' | 'volume'>[],
  property: (base: Base) => number,
): number {
  const total = sumOf(draws, (draw) => draw.volume);
  return sumOf(draws, (draw) => draw.volume * property(draw.base)) / total;
}

export function blend(problem: Problem, receiver: Receiver, draws: readonly Draw[]): WineOutcome {
  const volume = sumOf(draws, (draw) => draw.volume);
  // NaN carries "unknown" through the sums: a missing value is never read as zero.
  const analysis = Object.fromEntries(
    [...problem.analytes.map(({ id }) => id), PRICE]
      .map((id) => [id, meanOf(draws, (base) => levelIn(base, id) ?? NaN)] as const)
      .filter(([, level]) => !Number.isNaN(level)),
  );
  const cost = sumOf(draws, (draw) => costOf(problem, draw));
  return {
    id: receiver.id,
    volume,
    recipe: draws.map((draw) => ({
      from: draw.base.id,
      volume: draw.volume,
      share: draw.volume / volume,
      inPlace: draw.rule.inPlace ?? false,
    })),
    analysis,
    composition: blendComposition(
      draws.map((draw) => ({ volume: draw.volume, composition: draw.base.composition })),
    ),
    cost: Number.isNaN(cost) ? null : cost,
    costPerLitre: Number.isFinite(cost / volume) ? cost / volume : null,
    error: isTarget(receiver) ? errorOf(problem, receiver, volume, analysis) : 0,
  };
}

export function drawTank(problem: Problem, base: Base, draws: readonly Draw[]): TankOutcome {
  const taken = (draw: Draw): number => draw.volume + lossOf(problem, draw);
  const pumped = sumOf(draws, (draw) => (draw.rule.inPlace ? 0 : taken(draw)));
  const drawn = sumOf(draws, taken);
  return { id: base.id, pumped, drawn, left: Math.max(0, base.volume - drawn) };
}

export function toleranceOf(problem: Problem, analyte: string): number {
  return problem.analytes.find(({ id }) => id === analyte)?.tolerance ?? 0;
}

/** How far a level is from the desired one, beyond the tolerance, as a fraction of the latter. */
export function analyteGap(level: number, desired: number, tolerance: number): number {
  return Math.max(Math.abs(level / desired - 1) - tolerance, 0);
}

/** A wine's error before its importance is counted; `undefined` if it desires nothing. */
export function profileGap(problem: Problem, wine: WineOutcome): number | undefined {
  const target = problem.targets.find(({ id }) => id === wine.id);
  const wishes = target ? [target.volume, ...Object.values(target.specs)] : [];
  if (!target || wishes.every(({ desired }) => desired === undefined)) return undefined;
  return errorOf(problem, { ...target, importance: 1 }, wine.volume, wine.analysis);
}

export function errorOf(
  problem: Problem,
  target: Target,
  volume: Litres,
  analysis: Dictionary<ShownLevel>,
): number {
  const gaps = Object.entries(target.specs).flatMap(([analyte, { desired, weight }]) => {
    const level = lookUp(analysis, analyte);
    if (desired === undefined || level === undefined) return [];
    return [{ weight, gap: analyteGap(level, desired, toleranceOf(problem, analyte)) }];
  });
  const { desired, weight } = target.volume;
  if (desired !== undefined) {
    gaps.push({ weight, gap: Math.max(1 - volume / desired - problem.volumeTolerance, 0) });
  }
  const totalWeight = sumOf(gaps, (term) => term.weight);
  if (totalWeight === 0) return 0;
  return (target.importance * sumOf(gaps, (term) => term.weight * term.gap)) / totalWeight;
}
