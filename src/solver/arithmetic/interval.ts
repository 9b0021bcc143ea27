import { down, up } from './rounding.ts';

/** A real number that is only known to lie between two floating-point ones. */
export class Interval {
  readonly low: number;
  readonly high: number;

  constructor(low: number, high: number) {
    this.low = low;
    this.high = high;
  }

  plus(term: Interval | number): Interval {
    const other = exactly(term);
    if (other.isZero()) return this;
    if (this.isZero()) return other;
    return new Interval(down(this.low + other.low), up(this.high + other.high));
  }

  minus(term: Interval | number): Interval {
    return this.plus(exactly(term).negated());
  }

  negated(): Interval {
    return new Interval(-this.high, -this.low);
  }

  times(factor: Interval | number): Interval {
    const other = exactly(factor);
    return other.isZero() ? other : this.combined(other, (a, b) => a * b);
  }

  /** The divisor must not contain 0. */
  over(divisor: Interval | number): Interval {
    return this.combined(exactly(divisor), (a, b) => a / b);
  }

  private isZero(): boolean {
    return this.low === 0 && this.high === 0;
  }

  private combined(other: Interval, operation: (a: number, b: number) => number): Interval {
    if (this.isZero()) return this;
    const corners = [
      operation(this.low, other.low),
      operation(this.low, other.high),
      operation(this.high, other.low),
      operation(this.high, other.high),
    ];
    return new Interval(down(Math.min(...corners)), up(Math.max(...corners)));
  }
}

export function exactly(value: Interval | number): Interval {
  return typeof value === 'number' ? new Interval(value, value) : value;
}

export function intervalSum(terms: readonly (Interval | number)[]): Interval {
  return terms.reduce<Interval>((total, term) => total.plus(term), exactly(0));
}
