import { lookUp } from '../collections.ts';
import { pointerTo } from '../problem/pointer.ts';
import { type Analyte, type Problem, PROBLEM_LIMITS, type Spec } from '../problem/schema.ts';
import { basesReaching, levelIn } from '../problem/sources.ts';
import type { ReferenceWine } from './references.ts';

/** More than any laboratory reports, and few enough to read. */
const DIGITS = 6;

/** What taking one analyte from a reference wine would do. */
export interface Borrowing {
  readonly analyte: Analyte;
  /** The JSON Pointer of the desired level. */
  readonly path: string;
  readonly spec: Spec | undefined;
  /** `undefined` if the reference has none that can be desired: gaps are relative, so 0 cannot. */
  readonly level: number | undefined;
  readonly isOutsideLimits: boolean;
  /** The tanks that would be left out of the wine, for want of a value. */
  readonly unmeasured: readonly string[];
  /** Whether to take it unless the user says otherwise. */
  readonly isSuggested: boolean;
}

/**
 * The analytes that a wine desires already, then the others that the reference has. The former are
 * suggested; if the reference has none of them, those that cost the wine no tank.
 */
export function borrowingsFor(problem: Problem, wine: string, from: ReferenceWine): Borrowing[] {
  const index = problem.targets.findIndex(({ id }) => id === wine);
  const target = problem.targets[index];
  if (!target) return [];
  const tanks = basesReaching(problem, target);
  const all = problem.analytes.map((analyte) => {
    const spec = lookUp(target.specs, analyte.id);
    const found = lookUp(from.levels, analyte.id) ?? 0;
    const level =
      found >= PROBLEM_LIMITS.smallestDesired ? Number(found.toPrecision(DIGITS)) : undefined;
    const lacking = tanks.filter((base) => levelIn(base, analyte.id) === undefined);
    return {
      analyte,
      path: pointerTo(['targets', index, 'specs', analyte.id, 'desired']),
      spec,
      level,
      isOutsideLimits:
        level !== undefined && (level < (spec?.min ?? level) || level > (spec?.max ?? level)),
      unmeasured: lacking.map(({ id }) => id),
    };
  });
  const desired = all.filter(({ spec }) => spec?.desired !== undefined);
  const others = all.filter(
    ({ spec, level }) => spec?.desired === undefined && level !== undefined,
  );
  const sharesProfile = desired.some(({ level }) => level !== undefined);
  return [
    ...desired.map((line) => ({ ...line, isSuggested: line.level !== undefined })),
    ...others.map((line) => ({
      ...line,
      isSuggested: !sharesProfile && line.unmeasured.length === 0,
    })),
  ];
}
