import type { Half, Split } from './violations.ts';

const distanceTo = (half: Half, split: Split): number =>
  half === 'lower' ? split.toLower : split.toUpper;

class Mean {
  count = 0;
  private total = 0;

  add(value: number): void {
    this.count++;
    this.total += value;
  }

  get value(): number {
    return this.total / this.count;
  }
}

type Gains = Record<Half, Mean>;

/** Remembers how much splitting each variable has raised the bound, for each unit of distance. */
export class Pseudocosts {
  private readonly gains = new Map<string, Gains>();

  record(split: Split, half: Half, gain: number): void {
    if (!Number.isFinite(gain)) return;
    const rate = Math.max(gain, 0) / distanceTo(half, split);
    this.ofVariable(split)[half].add(rate);
    this.ofKind(split)[half].add(rate);
  }

  timesTried(split: Split): number {
    const { lower, upper } = this.ofVariable(split);
    return Math.min(lower.count, upper.count);
  }

  /** A variable that has not been tried is taken to be like others of its kind. */
  expectedGain(split: Split, half: Half): number {
    const known = [this.ofVariable(split)[half], this.ofKind(split)[half]].find(
      (mean) => mean.count > 0,
    );
    return (known?.value ?? 1) * distanceTo(half, split);
  }

  private ofVariable({ kind, variable }: Split): Gains {
    return this.entry(`${kind} ${variable}`);
  }

  private ofKind({ kind }: Split): Gains {
    return this.entry(kind);
  }

  private entry(key: string): Gains {
    const gains = this.gains.get(key) ?? { lower: new Mean(), upper: new Mean() };
    this.gains.set(key, gains);
    return gains;
  }
}
