import type { Cellar } from '../book/cellar.ts';
import { labelFaults } from '../book/planning/label-check.ts';
import type { PlanningNote } from '../book/planning/notes.ts';
import type { WineOutcome } from '../plan/blend.ts';
import type { Breach } from './breach.ts';
import type { Stage } from './content.ts';
import { type ComparedLevel, comparedLevels } from './laboratory.ts';
import type { Progress } from './progress.ts';
import { assessStages } from './pumped.ts';

export interface StageResult {
  readonly isFinished: boolean;
  readonly outcome: WineOutcome;
  readonly levels: readonly ComparedLevel[];
  readonly breaches: readonly Breach[];
  readonly labelFaults: readonly PlanningNote[];
}

/** What each vessel of a revision holds, or will, and the limits and claims that this breaks. */
export function resultsOf(cellar: Cellar, progress: Progress): Map<Stage, StageResult> {
  const { content, grounds } = progress.revision;
  const asPumped = progress.stagesAsPumped();
  const { outcomes, breaches } = assessStages(grounds.brief.problem, asPumped);
  const results = new Map<Stage, StageResult>();
  for (const [index, stage] of content.stages.entries()) {
    const outcome = outcomes.get(asPumped[index] ?? stage);
    if (!outcome) continue;
    results.set(stage, {
      isFinished: progress.isFinished(stage),
      outcome,
      levels: comparedLevels(cellar, progress, stage, outcome),
      // The rules of the pump and of each source steer the plan; the wine is judged by its own.
      breaches: breaches
        .filter(({ subject }) => ['volume', 'spec', 'ratio', 'share'].includes(subject.kind))
        .filter(({ blend }) => blend === stage.blend)
        .filter(({ vessel }) => vessel === null || vessel === stage.vessel.code),
      labelFaults: labelFaults(grounds.labels, [outcome]),
    });
  }
  return results;
}
