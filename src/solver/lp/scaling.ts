import { powerOfTwoNear } from '../arithmetic/rounding.ts';
import type { Box, Row } from '../program/program.ts';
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

  constructor(engine: LpEngine, { cost, rows }: LinearProgram, box: Box) {
    this.columnUnits = box.upper.map(powerOfTwoNear);
    const costs = cost.map((value, variable) => value * this.columnUnits[variable]);
    this.costUnit = unitOf(costs);
    this.rowUnits = Float64Array.from(rows, (row) => unitOf(this.inColumnUnits(row)));
    this.model = engine.load({
      cost: costs.map((value) => value / this.costUnit),
      rows: rows.map((row, index) => this.scaled(row, index)),
    });
  }

  replaceRow(index: number, row: Row): void {
    this.model.replaceRow(index, this.scaled(row, index));
  }

  restrict({ lower, upper }: Box, basis?: Basis): void {
    const scale = (bound: number, variable: number): number => bound / this.columnUnits[variable];
    this.model.restrict({ lower: lower.map(scale), upper: upper.map(scale) }, basis);
  }

  run(shouldStop: () => boolean): LpAnswer {
    const answer = this.model.run(shouldStop);
    const perRow = (values: Float64Array | undefined): Float64Array | undefined =>
      values && this.rowUnits.map((unit, row) => (values[row] * this.costUnit) / unit);
    if (answer.status === 'infeasible') return { ...answer, ray: perRow(answer.ray) };
    if (answer.status !== 'solved') return answer;
    const point = this.columnUnits.map((unit, variable) => answer.point[variable] * unit);
    return { ...answer, point, multipliers: perRow(answer.multipliers) };
  }

  restart(): void {
    this.model.restart();
  }

  dispose(): void {
    this.model.dispose();
  }

  private inColumnUnits({ variables, values }: Row): Float64Array {
    return values.map((value, position) => value * this.columnUnits[variables[position]]);
  }

  private scaled(row: Row, index: number): Row {
    const unit = this.rowUnits[index];
    return {
      variables: row.variables,
      values: this.inColumnUnits(row).map((value) => value / unit),
      lower: row.lower / unit,
      upper: row.upper / unit,
    };
  }
}

function unitOf(values: Float64Array): number {
  return powerOfTwoNear(values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0));
}
