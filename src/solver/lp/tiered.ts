import type { Box, Row } from '../program/program.ts';
import type { Basis, LinearProgram, LpAnswer, LpEngine, LpModel } from './engine.ts';

/** Each model starts on the quick engine, and moves to the sturdy one for good when that fails. */
export function tieredEngine(quick: LpEngine, sturdy: LpEngine): LpEngine {
  return { certifies: true, load: (program) => new TieredModel(program, quick, sturdy) };
}

class TieredModel implements LpModel {
  private readonly cost: Float64Array;
  private readonly rows: Row[];
  /** Until the model has moved to it. */
  private reserve: LpEngine | undefined;
  private model: LpModel;
  private box: Box | undefined;

  constructor(program: LinearProgram, quick: LpEngine, sturdy: LpEngine) {
    this.cost = program.cost;
    this.rows = [...program.rows];
    this.model = quick.load(program);
    this.reserve = sturdy;
  }

  replaceRow(index: number, row: Row): void {
    this.rows[index] = row;
    this.model.replaceRow(index, row);
  }

  restrict(box: Box, basis?: Basis): void {
    this.box = box;
    this.model.restrict(box, basis);
  }

  run(shouldStop: () => boolean, cutoff?: number): LpAnswer {
    const answer = this.model.run(shouldStop, cutoff);
    if (answer.status !== 'failed' || !this.reserve || shouldStop()) return answer;
    this.restart();
    return this.model.run(shouldStop, cutoff);
  }

  restart(): void {
    const { reserve, cost, rows, box } = this;
    if (!reserve) {
      this.model.restart();
      return;
    }
    this.model.dispose();
    this.model = reserve.load({ cost, rows });
    this.reserve = undefined;
    if (box) this.model.restrict(box);
  }

  dispose(): void {
    this.model.dispose();
  }
}
