import type { Box, Program } from '../program/program.ts';

/**
 * Cuts a box in two at a value of one variable. Both halves keep that value, so no choice of split
 * can lose a point; propagation then moves each half out of the hole or onto the step.
 */
export interface Split {
  readonly kind: 'hole' | 'indicator' | 'step' | 'product';
  readonly variable: number;
  readonly at: number;
  /** How far the relaxed point is from each half, as parts of 1. */
  readonly toLower: number;
  readonly toUpper: number;
}

export type Half = 'lower' | 'upper';

/** The half of the splits that are nearest to being met. Settling them at once makes a dive short. */
export function mostSettled(splits: readonly Split[]): Split[] {
  const distanceOf = (split: Split): number => Math.min(split.toLower, split.toUpper);
  const nearestFirst = splits.toSorted((a, b) => distanceOf(a) - distanceOf(b));
  return nearestFirst.slice(0, Math.ceil(splits.length / 2));
}

/** Closer than this part of a hole or a step is the LP's own noise. */
const NOISE = 1e-7;

/** The variables that lie inside their hole. */
export function holeSplits(program: Program, box: Box, point: Float64Array): Split[] {
  const splits: Split[] = [];
  for (let variable = 0; variable < program.hole.length; variable++) {
    const hole = program.hole[variable];
    if (hole === 0 || box.lower[variable] > 0) continue;
    const at = point[variable];
    const part = at / hole;
    if (part > NOISE && part < 1 - NOISE) {
      const kind = program.switched[variable] >= 0 ? 'indicator' : 'hole';
      splits.push({ kind, variable, at, toLower: part, toUpper: 1 - part });
    }
  }
  return splits;
}

/** The variables that lie between two steps. */
export function stepSplits(program: Program, point: Float64Array): Split[] {
  const splits: Split[] = [];
  for (let variable = 0; variable < program.step.length; variable++) {
    const step = program.step[variable];
    if (step === 0) continue;
    const at = point[variable];
    const part = at / step - Math.floor(at / step);
    if (part > NOISE && part < 1 - NOISE) {
      splits.push({ kind: 'step', variable, at, toLower: part, toUpper: 1 - part });
    }
  }
  return splits;
}

/** A split near an end would leave one half hardly tighter than the whole. */
const LEAST_PART = 0.2;
const NARROWEST = 1e-9;
/** Beside 0 any width is large in proportion, so a value counts as at least this part of its range. */
const SMALLEST_SCALE = 1e-3;

function isSliver(program: Program, variable: number, lower: number, upper: number): boolean {
  return upper - lower <= NARROWEST * Math.max(upper, SMALLEST_SCALE * program.box.upper[variable]);
}

/** The factors of products that are off by more than `tolerance`, measured in the left factor. */
export function productSplits(
  program: Program,
  box: Box,
  point: Float64Array,
  tolerance: number,
): Split[] {
  const violations = new Map<number, number>();
  for (const { product, left, right, relation } of program.products) {
    // Outward rounding leaves a product a little over 0 when its factor is 0.
    if (isSliver(program, right, 0, box.upper[right])) continue;
    const excess = (point[product] - point[left] * point[right]) / box.upper[right];
    const violation = relation === 'equal' ? Math.abs(excess) : excess;
    if (!(violation > tolerance)) continue;
    for (const factor of relation === 'equal' ? [left, right] : [right]) {
      violations.set(factor, (violations.get(factor) ?? 0) + violation);
    }
  }
  return [...violations].flatMap(([variable, violation]) => {
    const [lower, upper] = [box.lower[variable], box.upper[variable]];
    if (isSliver(program, variable, lower, upper)) return [];
    const margin = LEAST_PART * (upper - lower);
    const at = Math.min(Math.max(point[variable], lower + margin), upper - margin);
    return [{ kind: 'product', variable, at, toLower: violation, toUpper: violation }];
  });
}
