import { type Box, copyOf, type Program } from '../program/program.ts';

/** Radii, as parts of a variable's range. */
const FIRST_RADIUS = 0.3;
const REOPENED_RADIUS = 0.03;
const SHRINKING = 0.4;
const COLLAPSE = 0.01;
const GROWTH = 1.5;
const NO_MOVE = 1e-9;

interface Factor {
  readonly variable: number;
  readonly range: number;
  radius: number;
  lastMove: number;
}

/** How far each left factor may move in one step. A tangent's error vanishes with that move. */
export class TrustRegion {
  private readonly factors: Factor[];

  constructor({ products, box }: Program) {
    this.factors = [...new Set(products.map(({ left }) => left))].map((variable) => {
      const range = box.upper[variable] - box.lower[variable];
      return { variable, range, radius: FIRST_RADIUS * range, lastMove: 0 };
    });
  }

  around(point: Float64Array, box: Box): Box {
    const { lower, upper } = copyOf(box);
    for (const { variable, radius } of this.factors) {
      lower[variable] = Math.max(lower[variable], point[variable] - radius);
      upper[variable] = Math.min(upper[variable], point[variable] + radius);
    }
    return { lower, upper };
  }

  /** A factor that turns back has overshot, and one that runs on to its edge needs more room. */
  follow(from: Float64Array, to: Float64Array): void {
    for (const factor of this.factors) {
      const move = to[factor.variable] - from[factor.variable];
      if (Math.abs(move) <= NO_MOVE) continue;
      if (move * factor.lastMove < 0) factor.radius *= SHRINKING;
      else if (factor.lastMove !== 0 && Math.abs(move) >= 0.99 * factor.radius)
        factor.radius *= GROWTH;
      factor.lastMove = move;
    }
  }

  /** Leaves room to make up for a change of bounds. */
  reopen(): void {
    for (const factor of this.factors)
      factor.radius = Math.max(factor.radius, REOPENED_RADIUS * factor.range);
  }

  /** On a plateau, where the last step changed nothing in the cost, there is no slope to follow. */
  close(isOnPlateau: boolean): void {
    for (const factor of this.factors) factor.radius *= isOnPlateau ? COLLAPSE : SHRINKING;
  }
}
