import { cached } from '../../domain/collections.ts';
import type { Half, Split } from './violations.ts';

const distanceTo = (half: Half, split: Split): number =>
  half === 'lower' ? split.toLower : split.toUpper;

type Gains = Record<Half, { count: number; total: number }>;
const noGains = (): Gains => ({ lower: { count: 0, total: 0 }, upper: { count: 0, total: 0 } });

const ANY_VARIABLE = -1;

/** Remembers how much splitting each variable has raised the bound, for each unit of distance. */
export class Pseudocosts {
  private readonly gains = new Map<Split['kind'], Map<number, Gains>>();

  record(split: Split, half: Half, gain: number): void {
    if (!Number.isFinite(gain)) return;
    for (const variable of [split.variable, ANY_VARIABLE]) {
      const gains = this.gainsOf(split.kind, variable)[half];
      gains.count++;
      gains.total += Math.max(gain, 0) / distanceTo(half, split);
    }
  }

  timesTried({ kind, variable }: Split): number {
    const { lower, upper } = this.gainsOf(kind, variable);
    return Math.min(lower.count, upper.count);
  }

  /** A variable that has not been tried is taken to be like others of its kind. */
  expectedGain(split: Split, half: Half): number {
    const own = this.gainsOf(split.kind, split.variable)[half];
    const { count, total } = own.count > 0 ? own : this.gainsOf(split.kind, ANY_VARIABLE)[half];
    return (count > 0 ? total / count : 1) * distanceTo(half, split);
  }

  private gainsOf(kind: Split['kind'], variable: number): Gains {
    const ofKind = cached(this.gains, kind, () => new Map<number, Gains>());
    return cached(ofKind, variable, noGains);
  }
}
