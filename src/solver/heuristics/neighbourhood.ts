import { optimalityGap } from '../../domain/plan/plan.ts';
import type { Arc } from '../blending/context.ts';
import type { BlendModel } from '../blending/model.ts';
import { costAt } from '../program/program.ts';
import { restrict, type Restriction } from '../program/restriction.ts';
import type { Incumbent } from '../search/incumbent.ts';
import { stepSplits } from '../search/violations.ts';

/** An error this far over its cap is still taken by the goal. */
const OVER_THE_CAP = 5e-7;

/** What a search is after, counting only these wines' errors. */
export function scoreOf(model: BlendModel, wines: readonly number[], point: Float64Array): number {
  const { goal, errors, program } = model;
  const error = Math.max(0, ...wines.map((wine) => errors.at(wine)?.errorAt(point) ?? 0));
  if (goal.minimise === 'profile') return error;
  return error > (goal.largestError ?? Infinity) + OVER_THE_CAP ? Infinity : costAt(program, point);
}

/** Some wines, free to be blended again from some of their tanks, with the others as they are. */
export class Neighbourhood implements Incumbent {
  readonly part: Restriction;
  cutoff = Infinity;
  /** The best point that has been offered, as a point of the whole program. */
  found: Float64Array | undefined;
  private readonly model: BlendModel;
  private readonly wines: readonly number[];

  constructor(
    model: BlendModel,
    wines: readonly number[],
    closed: readonly Arc[],
    point: Float64Array,
  ) {
    const shut = new Set(closed.flatMap(({ transfer, used }) => [transfer, used ?? transfer]));
    const held = point.slice();
    for (const variable of shut) held[variable] = 0;
    // The other wines' errors must not hold the largest one up.
    for (const { error } of model.errors) held[error] = 0;
    const free = wines
      .flatMap((wine) => [
        ...model.wines[wine].variables,
        ...(model.errors.at(wine)?.variables ?? []),
      ])
      .filter((variable) => !shut.has(variable));
    this.model = model;
    this.wines = wines;
    this.part = restrict(model.program, [...free, ...model.sharedVariables], held);
  }

  /** From now on, only points that clearly beat this one are of interest. */
  mustBeat(point: Float64Array): void {
    const score = scoreOf(this.model, this.wines, point);
    const objective = this.model.goal.minimise === 'profile' ? 'profile' : 'cost';
    this.cutoff = score - this.part.heldCost - optimalityGap(objective, score) / 2;
  }

  offer(partial: Float64Array): void {
    if (stepSplits(this.part.program, partial).length > 0) return;
    const point = this.part.expand(partial);
    if (!(scoreOf(this.model, this.wines, point) - this.part.heldCost < this.cutoff)) return;
    this.found = point;
    this.mustBeat(point);
  }
}
