/** A rational number, with no rounding at all. The denominator is positive. */
export class Exact {
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator: bigint) {
    const sign = denominator < 0n ? -1n : 1n;
    this.numerator = sign * numerator;
    this.denominator = sign * denominator;
  }

  plus(term: Exact | number) {
    const { numerator, denominator } = exact(term);
    const sum = this.numerator * denominator + numerator * this.denominator;
    return new Exact(sum, this.denominator * denominator);
  }

  minus(term: Exact | number) {
    return this.plus(exact(term).times(-1));
  }

  times(factor: Exact | number) {
    const { numerator, denominator } = exact(factor);
    return new Exact(this.numerator * numerator, this.denominator * denominator);
  }

  over(divisor: Exact | number) {
    const { numerator, denominator } = exact(divisor);
    return this.times(new Exact(denominator, numerator));
  }

  isAtMost(other: Exact | number) {
    if (other === Infinity) return true;
    return this.minus(other).numerator <= 0n;
  }

  isAtLeast(other: Exact | number) {
    if (other === -Infinity) return true;
    return this.minus(other).numerator >= 0n;
  }
}

export function exact(value: Exact | number): Exact {
  if (typeof value !== 'number') return value;
  let doublings = 0n;
  for (; !Number.isInteger(value); doublings++) value *= 2;
  return new Exact(BigInt(value), 1n << doublings);
}

export function exactDot(values: ArrayLike<number>, levels: (position: number) => number) {
  const terms = Array.from(values, (value, position) => exact(value).times(levels(position)));
  return terms.reduce((total, term) => total.plus(term), exact(0));
}

const bits = new BigInt64Array(1);
const float = new Float64Array(bits.buffer);

function nextUp(value: number) {
  if (value === 0) return Number.MIN_VALUE;
  float[0] = value;
  bits[0] += value > 0 ? 1n : -1n;
  return float[0];
}

/** The least floating-point number that is not under the value. */
export function ceilingOf(value: Exact) {
  const shift = 400n;
  let result = Number((value.numerator << shift) / value.denominator) / 2 ** Number(shift);
  while (!value.isAtMost(result)) result = nextUp(result);
  return result;
}

export const floorOf = (value: Exact) => -ceilingOf(value.times(-1));
