import { type Assessment, assess } from '../../domain/plan/assess.ts';
import type { Transfer } from '../../domain/plan/plan.ts';
import type { Incumbent } from '../search/incumbent.ts';
import type { Ranking } from './goal.ts';
import type { BlendModel } from './model.ts';
import { plansAt } from './read-back.ts';

/** Transfers that the checker has accepted. */
export interface CheckedPlan {
  readonly transfers: Transfer[];
  readonly assessment: Assessment;
}

type OnBetter = (plan: CheckedPlan) => void;

/** The best plan for a ranking. Nothing gets in without passing the checker. */
export class BestPlan implements Incumbent {
  plan: CheckedPlan | undefined;
  cutoff: number;
  private score = Infinity;
  private readonly model: BlendModel;
  private readonly ranking: Ranking;
  private readonly onBetter: OnBetter;

  constructor(model: BlendModel, ranking: Ranking, onBetter: OnBetter, start?: CheckedPlan) {
    this.model = model;
    this.ranking = ranking;
    this.onBetter = onBetter;
    this.cutoff = ranking.cutoff ?? Infinity;
    if (start) this.keepIfBetter(start);
  }

  offer(point: Float64Array): void {
    plansAt(this.model, point).some((transfers) => this.consider(transfers));
  }

  /** Keeps the transfers if they are the best so far, and tells whether they are valid at all. */
  consider(transfers: Transfer[]): boolean {
    const assessment = assess(this.model.problem, transfers);
    if (!assessment.accepted) return false;
    const plan = { transfers, assessment };
    if (this.keepIfBetter(plan)) this.onBetter(plan);
    return true;
  }

  private keepIfBetter(plan: CheckedPlan): boolean {
    const score = this.ranking.score(plan.assessment);
    if (!(score < this.score)) return false;
    this.plan = plan;
    this.score = score;
    this.cutoff = Math.min(this.cutoff, score - this.ranking.margin(score));
    return true;
  }
}
