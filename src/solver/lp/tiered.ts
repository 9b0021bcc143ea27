import type { Box, LinearRow } from '../program/program.ts';
import type { Basis, LinearProgram, LpAnswer, LpEngine, LpModel } from './engine.ts';

/** A second opinion starts cold, so a model that needs many is better off moving. */
const MOST_SECOND_OPINIONS = 20;

/**
 * Each model starts on the quick engine, and moves to the sturdy one for good when that fails.
 * After a restart, which means that an answer did not hold up, the sturdy one answers once.
 */
export function tieredEngine(quick: LpEngine, sturdy: LpEngine): LpEngine {
  return { certifies: true, load: (program) => new TieredModel(program, quick, sturdy) };
}

class TieredModel implements LpModel {
  private readonly cost: Float64Array;
  private readonly rows: LinearRow[];
  private readonly sturdy: LpEngine;
  private model: LpModel;
  private box: Box | undefined;
  private state: 'quick' | 'doubted' | 'sturdy' = 'quick';
  private secondOpinions = 0;

  constructor(program: LinearProgram, quick: LpEngine, sturdy: LpEngine) {
    this.cost = program.cost;
    this.rows = [...program.rows];
    this.sturdy = sturdy;
    this.model = quick.load(program);
  }

  replaceRow(index: number, row: LinearRow): void {
    this.rows[index] = row;
    this.model.replaceRow(index, row);
  }

  restrict(box: Box, basis?: Basis): void {
    this.box = box;
    this.model.restrict(box, basis);
  }

  run(shouldStop: () => boolean, cutoff?: number): LpAnswer {
    if (this.state === 'doubted') return this.secondOpinion(shouldStop);
    const answer = this.model.run(shouldStop, cutoff);
    if (answer.status !== 'failed' || this.state === 'sturdy' || shouldStop()) return answer;
    this.move();
    return this.model.run(shouldStop, cutoff);
  }

  restart(): void {
    this.model.restart();
    if (this.state === 'sturdy') return;
    if (this.secondOpinions++ < MOST_SECOND_OPINIONS) this.state = 'doubted';
    else this.move();
  }

  dispose(): void {
    this.model.dispose();
  }

  private secondOpinion(shouldStop: () => boolean): LpAnswer {
    this.state = 'quick';
    const model = this.sturdyModel();
    const answer = model.run(shouldStop);
    model.dispose();
    // Its basis would mean nothing to the quick engine.
    return answer.status === 'solved' ? { ...answer, basis: undefined } : answer;
  }

  private move(): void {
    this.model.dispose();
    this.model = this.sturdyModel();
    this.state = 'sturdy';
  }

  private sturdyModel(): LpModel {
    const model = this.sturdy.load({ cost: this.cost, rows: this.rows });
    if (this.box) model.restrict(this.box);
    return model;
  }
}
