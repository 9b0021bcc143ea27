import type { Assessment } from '../../domain/plan/assess.ts';
import { standingOn } from '../../domain/plan/limits/check.ts';
import { LEAST_WINE, plentyFor } from '../../domain/plan/limits/kinds/size.ts';
import { dimensionOf, type Limit } from '../../domain/plan/limits/limit.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { basesReaching } from '../../domain/problem/sources.ts';
import { knownLevel } from '../blending/blend-limits.ts';

/** Within this, a plan's figure is the round number beside it, as it is for the proofs. */
const NOISE = 4e-9;
/** Near 0, significant digits would have no end. This is relative to the limit's usual size. */
const FINEST = 1e-7;

/** The round values that one limit can be set to. */
export class RoundValues {
  /** No plan can meet the limit at a tighter value. */
  readonly utmost: number;
  private readonly limit: Limit;
  private readonly digits: number;
  private readonly finest: number;
  private readonly outward: 1 | -1;

  constructor(problem: Problem, limit: Limit, digits: number) {
    const [least, most] = rangeOf(problem, limit);
    this.limit = limit;
    this.digits = digits;
    this.finest = dimensionOf(limit) === 'litres' ? 1e-3 : FINEST * (Math.max(-least, most) || 1);
    this.outward = limit.side === 'max' ? 1 : -1;
    this.utmost = this.roundOutward(limit.side === 'max' ? least : most);
  }

  isTighter(value: number, than: number): boolean {
    return this.outward * (than - value) > 0;
  }

  /** The tightest round value that the plan meets. */
  metBy(assessment: Assessment): number {
    const standing = standingOn(this.limit, assessment);
    return standing === undefined ? this.utmost : this.roundOutward(standing);
  }

  /** A round value strictly between two others, if there is one. */
  between(tight: number, loose: number): number | undefined {
    const middle = (tight + loose) / 2;
    const candidates = [this.roundOutward(middle), this.round(middle, -this.outward)];
    return candidates.find((value) => this.isTighter(tight, value) && this.isTighter(value, loose));
  }

  private roundOutward(value: number): number {
    return this.round(value, this.outward);
  }

  private round(value: number, direction: number): number {
    const notch = this.notchAt(value);
    const notches = (direction * value) / notch;
    const rounded = Math.ceil(notches - Math.abs(notches) * NOISE - 1e-6) * direction * notch;
    return Number(rounded.toPrecision(14));
  }

  private notchAt(value: number): number {
    if (dimensionOf(this.limit) === 'count') return 1;
    const decade = (size: number): number => Math.floor(Math.log10(size));
    const notch = 10 ** Math.max(decade(Math.abs(value)) + 1 - this.digits, decade(this.finest));
    return dimensionOf(this.limit) === 'litres' ? Math.min(notch, 1) : notch;
  }
}

/** The least and the most that a plan can show of what the limit is on. */
function rangeOf(problem: Problem, limit: Limit): [number, number] {
  if (dimensionOf(limit) === 'fraction') return [0, 1];
  if (limit.kind === 'volume') return [limit.side === 'max' ? LEAST_WINE : 0, plentyFor(problem)];
  if (limit.kind !== 'spec' && limit.kind !== 'ratio') return [0, plentyFor(problem)];
  const levels = basesReaching(problem, limit.receiver).map((base) =>
    limit.kind === 'spec'
      ? knownLevel(base, limit.analyte)
      : knownLevel(base, limit.ratio.numerator) / knownLevel(base, limit.ratio.denominator),
  );
  return levels.length > 0 ? [Math.min(...levels), Math.max(...levels)] : [0, 0];
}
