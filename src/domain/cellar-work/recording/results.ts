import { toShownUnit } from '../../book/analyses/analyte.ts';
import type { Cellar } from '../../book/cellar.ts';
import { lookUp } from '../../collections.ts';
import { errorOf, type WineOutcome } from '../../plan/blend.ts';
import type { PlanningNote } from '../../planning/notes.ts';
import { PRICE } from '../../problem/schema.ts';
import { requirementsOf } from '../../requirements/requirements.ts';
import { fromMillilitres } from '../../units.ts';
import { heldWine } from '../../verdict/judged-wine.ts';
import type { Breach } from '../sheet/breach.ts';
import type { OrderVerdict, Parcel } from '../sheet/order-verdict.ts';
import { inUnitsOf } from '../sheet/planning.ts';
import { additionsOf, type Stage } from '../sheet/steps.ts';
import { breachesAmong, labelFaultsAmong, levelBreaches } from './as-breaches.ts';
import { comparedLevels, type ComparedLevel, type Sampled } from './laboratory.ts';
import type { Progress } from './progress.ts';
import { finishedWine, recipeOfStage, resultsAhead, resultsOfNoWine } from './stage-wine.ts';
import { SheetStanding } from './standing.ts';

export interface StageResult {
  readonly isFinished: boolean;
  /** The book's wine, with the steps that are left. Its cost is the book's, with no hose loss. */
  readonly outcome: WineOutcome;
  readonly levels: readonly ComparedLevel[];
  /** The day of a sample that counts for the vessel's earlier wine, and may be of this one. */
  readonly sampledAheadOn: string | null;
  /** The day of a sample that counts for no wine, since the steps are dated after it. */
  readonly sampledEmptyOn: string | null;
  /** Those of its order's verdict that are about this vessel, or about the whole wine. */
  readonly departures: OrderVerdict['departures'];
  /** The departures again, as limits of the sheet's problem and as notes on its label. */
  readonly breaches: readonly Breach[];
  readonly labelFaults: readonly PlanningNote[];
}

/** What each vessel of a revision holds, held or will hold, and what that departs from. */
export function resultsOf(standing: SheetStanding, progress: Progress): Map<Stage, StageResult> {
  const { content, grounds } = progress.revision;
  const { problem } = grounds.brief;
  const asPrinted = inUnitsOf(problem, progress.cellar);
  const results = new Map<Stage, StageResult>();
  for (const stage of content.stages.filter((one) => standing.stands(progress, one))) {
    const sampled = stage.blend !== null && wineOfStage(standing, progress, stage);
    if (!sampled) continue;
    const order = standing.orderOf(progress, stage);
    const printed = content.blends.find(({ id }) => id === stage.blend)?.analysis ?? [];
    const requirements = order && requirementsOf(asPrinted, order);
    const levels = comparedLevels(asPrinted, printed, sampled, requirements);
    const departures = ((order && standing.verdictOf(order))?.departures ?? []).filter(
      ({ vesselId }) => vesselId === null || vesselId === stage.vessel.id,
    );
    const recipe = recipeOfStage(progress, stage, standing.fateOf(progress, stage));
    results.set(stage, {
      isFinished: progress.isFinished(stage),
      outcome: { ...outcomeOf(asPrinted, progress, stage, sampled), recipe },
      levels,
      sampledAheadOn: resultsAhead(progress, stage)[0]?.date ?? null,
      sampledEmptyOn: resultsOfNoWine(progress, stage)[0]?.date ?? null,
      departures,
      breaches: order
        ? breachesAmong(departures, progress.revision, stage)
        : levelBreaches(levels, problem, stage),
      labelFaults: labelFaultsAmong(departures, progress.cellar, stage, order),
    });
  }
  return results;
}

function wineOfStage(
  standing: SheetStanding,
  progress: Progress,
  stage: Stage,
): (Parcel & Sampled) | undefined {
  const coming = standing.projected.get(stage);
  const additions = additionsOf(stage);
  if (coming && additions.some(progress.isLeft)) return coming;
  const made = finishedWine(progress, stage, standing.fateOf(progress, stage));
  if (!made) return coming;
  const { lot, volume } = made;
  const days = additions.flatMap((step) => progress.asDone(step)?.date ?? []);
  const date = days.sort().at(-1) ?? progress.revision.content.date;
  const blended = { lot, vesselId: stage.vessel.id, date };
  return { volume, wine: heldWine(progress.cellar, lot), blended };
}

function outcomeOf(
  { analytes }: Cellar,
  { revision }: Progress,
  stage: Stage,
  { volume: millilitres, wine: { levels, price, composition } }: Parcel,
): Omit<WineOutcome, 'recipe'> {
  const { problem } = revision.grounds.brief;
  const volume = fromMillilitres(millilitres);
  const analysis = Object.fromEntries([
    ...analytes.flatMap((analyte) => {
      const level = lookUp(levels, analyte.id);
      return level ? [[analyte.id, toShownUnit(analyte, level.value)] as const] : [];
    }),
    ...(price === null ? [] : [[PRICE, price] as const]),
  ]);
  const target = problem.targets.find(({ id }) => id === stage.blend);
  return {
    id: stage.blend ?? '',
    volume,
    analysis,
    composition,
    cost: price === null ? null : price * volume,
    costPerLitre: price,
    error: target ? errorOf(problem, target, volume, analysis) : 0,
  };
}
