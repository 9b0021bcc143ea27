import { powerOfTwoNear } from '../arithmetic/rounding.ts';
import { type Box, copyOf, type LinearRow } from '../program/program.ts';
import type { Basis, LinearProgram, LpAnswer, LpEngine, LpModel } from './engine.ts';

/**
 * Shows an engine a program whose variables and rows are all of about size 1, so that its absolute
 * tolerances mean the same for ng/L as for g/L, and translates its answers back.
 */
export class ScaledModel implements LpModel {
  private readonly columnUnits: Float64Array;
  private readonly rowUnits: Float64Array;
  private readonly costUnit: number;
  private readonly model: LpModel;
  private readonly box: Box;
  private readonly point: Float64Array;
  private readonly multipliers: Float64Array;

  constructor(engine: LpEngine, { cost, rows }: LinearProgram, box: Box) {
    this.columnUnits = box.upper.map(powerOfTwoNear);
    const costs = cost.map((value, variable) => value * this.columnUnits[variable]);
    this.costUnit = powerOfTwoNear(
      costs.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0),
    );
    this.rowUnits = new Float64Array(rows.map((row) => this.unitOf(row)));
    this.box = copyOf(box);
    this.point = new Float64Array(cost.length);
    this.multipliers = new Float64Array(rows.length);
    this.model = engine.load({
      cost: costs.map((value) => value / this.costUnit),
      rows: rows.map((row, index) => this.scaled(row, index)),
    });
  }

  replaceRow(index: number, row: LinearRow): void {
    this.model.replaceRow(index, this.scaled(row, index));
  }

  restrict({ lower, upper }: Box, basis?: Basis): void {
    const { box, columnUnits } = this;
    for (let variable = 0; variable < columnUnits.length; variable++) {
      box.lower[variable] = lower[variable] / columnUnits[variable];
      box.upper[variable] = upper[variable] / columnUnits[variable];
    }
    this.model.restrict(box, basis);
  }

  run(shouldStop: () => boolean, cutoff = Infinity): LpAnswer {
    const answer = this.model.run(shouldStop, cutoff / this.costUnit);
    if (answer.status === 'failed') return answer;
    if (answer.status === 'infeasible') {
      return { status: 'infeasible', ray: answer.ray && this.perRow(answer.ray) };
    }
    if (answer.status === 'tooDear') {
      return { status: 'tooDear', multipliers: this.perRow(answer.multipliers) };
    }
    const { point, columnUnits } = this;
    for (let variable = 0; variable < point.length; variable++) {
      point[variable] = answer.point[variable] * columnUnits[variable];
    }
    const multipliers = answer.multipliers && this.perRow(answer.multipliers);
    return { status: 'solved', point, multipliers, basis: answer.basis };
  }

  restart(): void {
    this.model.restart();
  }

  dispose(): void {
    this.model.dispose();
  }

  private perRow(scaled: Float64Array): Float64Array {
    const { multipliers, costUnit, rowUnits } = this;
    for (let row = 0; row < multipliers.length; row++) {
      multipliers[row] = (scaled[row] * costUnit) / rowUnits[row];
    }
    return multipliers;
  }

  private unitOf({ variables, values }: LinearRow): number {
    let largest = 0;
    for (let at = 0; at < values.length; at++) {
      largest = Math.max(largest, Math.abs(values[at]) * this.columnUnits[variables[at]]);
    }
    return powerOfTwoNear(largest);
  }

  private scaled({ variables, values, lower, upper }: LinearRow, index: number): LinearRow {
    const unit = this.rowUnits[index];
    const scaled = values.slice();
    for (let at = 0; at < scaled.length; at++) scaled[at] *= this.columnUnits[variables[at]] / unit;
    return { variables, values: scaled, lower: lower / unit, upper: upper / unit };
  }
}
