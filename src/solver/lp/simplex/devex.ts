import type { Vertex } from './vertex.ts';

export const PRIMAL_TOLERANCE = 1e-9;

/** Chooses the variable to leave, by its violation against how fast it has been seen to move. */
export class Devex {
  private readonly vertex: Vertex;
  private readonly weights: Float64Array;
  private readonly before: Float64Array;

  constructor(vertex: Vertex) {
    this.vertex = vertex;
    this.weights = new Float64Array(vertex.values.length);
    this.before = new Float64Array(vertex.values.length);
  }

  reset(): void {
    this.weights.fill(1);
  }

  /** -1 if every variable is within its bounds. */
  leaving(): number {
    const { weights } = this;
    const { lower, upper, values } = this.vertex;
    let worst = -1;
    let largest = 0;
    for (let variable = 0; variable < values.length; variable++) {
      const short = lower[variable] - values[variable];
      const over = values[variable] - upper[variable];
      if (short <= PRIMAL_TOLERANCE && over <= PRIMAL_TOLERANCE) continue;
      const score = (short > 0 ? short * short : over * over) / weights[variable];
      if (score >= largest) {
        largest = score;
        worst = variable;
      }
    }
    return worst;
  }

  beforeStep(): void {
    this.before.set(this.vertex.values);
  }

  afterStep(leaving: number): void {
    const { weights, before } = this;
    const { values } = this.vertex;
    const scale = weights[leaving] / (values[leaving] - before[leaving]) ** 2;
    if (!Number.isFinite(scale)) {
      this.reset();
      return;
    }
    for (let variable = 0; variable < values.length; variable++) {
      const change = values[variable] - before[variable];
      const weight = scale * change * change;
      if (weight > weights[variable]) weights[variable] = weight;
    }
  }
}
