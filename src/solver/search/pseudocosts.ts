import { type Half, KINDS, type Split } from './violations.ts';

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
  private readonly gains = new Map<number | Split['kind'], Gains>();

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
    const own = this.ofVariable(split)[half];
    const known = own.count > 0 ? own : this.ofKind(split)[half];
    return (known.count > 0 ? known.value : 1) * distanceTo(half, split);
  }

  private ofVariable({ kind, variable }: Split): Gains {
    return this.entry(KINDS.length * variable + KINDS.indexOf(kind));
  }

  private ofKind({ kind }: Split): Gains {
    return this.entry(kind);
  }

  private entry(key: number | Split['kind']): Gains {
    let gains = this.gains.get(key);
    if (!gains) this.gains.set(key, (gains = { lower: new Mean(), upper: new Mean() }));
    return gains;
  }
}
