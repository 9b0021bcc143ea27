import type { Cellar } from '../../book/cellar.ts';
import { errorOf, type WineOutcome } from '../../plan/blend.ts';
import type { PlanningNote } from '../../planning/notes.ts';
import { PRICE } from '../../problem/schema.ts';
import { requirementsOf } from '../../requirements/requirements.ts';
import { fromMillilitres } from '../../units.ts';
import { heldWine, shownLevelIn } from '../../verdict/judged-wine.ts';
import type { Breach } from '../sheet/breach.ts';
import type { OrderVerdict, Parcel } from '../sheet/order-verdict.ts';
import { inUnitsOf } from '../sheet/planning.ts';
import { additionsOf } from '../sheet/steps.ts';
import { breachesAmong, labelFaultsAmong, levelBreaches } from './as-breaches.ts';
import { comparedLevels, type ComparedLevel, type Sampled } from './laboratory.ts';
import {
  finishedWine,
  recipeOfStage,
  resultsAhead,
  resultsOfNoWine,
  type StageStanding,
} from './stage-wine.ts';
import type { SheetStanding } from './standing.ts';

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

/** What a stage's vessel holds, held or will hold, and what that departs from. */
export function resultOf(sheet: SheetStanding, standing: StageStanding): StageResult | undefined {
  const { progress, stage, order } = standing;
  const sampled = standing.stands && stage.blend !== null && wineOfStage(standing);
  if (!sampled) return undefined;
  const { content, grounds } = progress.revision;
  const { problem } = grounds.brief;
  const asPrinted = inUnitsOf(problem, progress.cellar);
  const printed = content.blends.find(({ id }) => id === stage.blend)?.analysis ?? [];
  const levels = comparedLevels(
    asPrinted,
    printed,
    sampled,
    order && requirementsOf(asPrinted, order),
  );
  const departures = ((order && sheet.verdictOf(order))?.departures ?? []).filter(
    ({ vesselId }) => vesselId === null || vesselId === stage.vessel.id,
  );
  return {
    isFinished: progress.isFinished(stage),
    outcome: outcomeOf(asPrinted, standing, sampled),
    levels,
    sampledAheadOn: resultsAhead(progress, stage)[0]?.date ?? null,
    sampledEmptyOn: resultsOfNoWine(progress, stage)[0]?.date ?? null,
    departures,
    breaches: order
      ? breachesAmong(departures, progress.revision, stage)
      : levelBreaches(levels, problem, stage),
    labelFaults: labelFaultsAmong(departures, progress.cellar, stage, order),
  };
}

function wineOfStage(standing: StageStanding): (Parcel & Sampled) | undefined {
  const { progress, stage, projected } = standing;
  const additions = additionsOf(stage);
  if (projected && additions.some(progress.isLeft)) return projected;
  const made = finishedWine(standing);
  if (!made) return projected;
  const { lot, volume } = made;
  const days = additions.flatMap((step) => progress.asDone(step)?.date ?? []);
  const date = days.sort().at(-1) ?? progress.revision.content.date;
  const blended = { lot, vesselId: stage.vessel.id, date };
  return { volume, wine: heldWine(progress.cellar, lot), blended };
}

function outcomeOf({ analytes }: Cellar, standing: StageStanding, parcel: Parcel): WineOutcome {
  const { price, composition } = parcel.wine;
  const { problem } = standing.progress.revision.grounds.brief;
  const id = standing.stage.blend ?? '';
  const volume = fromMillilitres(parcel.volume);
  const analysis = Object.fromEntries([
    ...analytes.flatMap((analyte) => {
      const level = shownLevelIn(parcel.wine, analyte);
      return level === undefined ? [] : [[analyte.id, level] as const];
    }),
    ...(price === null ? [] : [[PRICE, price] as const]),
  ]);
  const target = problem.targets.find((one) => one.id === id);
  return {
    id,
    volume,
    recipe: recipeOfStage(standing),
    analysis,
    composition,
    cost: price === null ? null : price * volume,
    costPerLitre: price,
    error: target ? errorOf(problem, target, volume, analysis) : 0,
  };
}
