import type { AnalysisResult } from '../../book/analyses/result.ts';
import type { HeldLot } from '../../book/cellar.ts';
import type { LedgerEntry } from '../../book/ledger/ledger.ts';
import { meaningOf } from '../../book/ledger/operation-kinds.ts';
import { isLoad, lotNameOf } from '../../book/ledger/operation.ts';
import { comparePositions } from '../../book/ledger/position.ts';
import type { Order } from '../../book/orders/order.ts';
import { vesselMoves, type Load, type VesselMove } from '../../book/orders/whereabouts.ts';
import { sumOf } from '../../collections.ts';
import type { Ingredient } from '../../plan/blend.ts';
import { fromMillilitres, minus, plus, type Millilitres } from '../../units.ts';
import { departedLot } from '../sheet/departed-lot.ts';
import type { Parcel } from '../sheet/order-verdict.ts';
import { additionsOf, volumeOf, type Stage } from '../sheet/steps.ts';
import type { Progress } from './progress.ts';

/** A stage of some revision, with what has become of its wine. A pre-blend has no order. */
export interface StageStanding {
  readonly progress: Progress;
  readonly stage: Stage;
  readonly order: Order | undefined;
  /** What it would end with, if it has steps left. */
  readonly projected: Parcel | undefined;
  /** It ends, or has ended, with a wine that no later revision has gone on with. */
  readonly stands: boolean;
  /** Whatever its vessel holds today is its wine. */
  readonly isKept: boolean;
  readonly loads: readonly Load[];
}

/** The wine of a finished stage, as the book has it. */
interface FinishedWine {
  readonly lot: HeldLot;
  /** With the loads that have left. */
  readonly volume: Millilitres;
}

/** What has happened in a stage's vessel from its first pumping, or level check, on. */
function movesSinceBegun(progress: Progress, stage: Stage): readonly VesselMove[] {
  const [begun = { day: progress.revision.content.date, rank: 0 }] = additionsOf(stage)
    .flatMap((step) => progress.positionOf(step) ?? [])
    .sort(comparePositions);
  return vesselMoves(progress.cellar.entries, stage.vessel.id).filter(
    ({ entry }) => comparePositions(entry.position, begun) >= 0,
  );
}

/**
 * The moves of a stage's own wine, and the one after which the vessel no longer shows that wine:
 * none while it is kept there, and otherwise its last load, or the first draw on it.
 */
function stayOf(standing: StageStanding): { moves: readonly VesselMove[]; end?: VesselMove } {
  const { progress, stage, isKept, loads } = standing;
  const moves = movesSinceBegun(progress, stage);
  if (isKept) return { moves };
  const last = progress.lastPumping(stage);
  const pumped = moves.findIndex(({ entry }) => entry === last);
  const drawn = moves
    .slice(pumped + 1)
    .filter(({ before, after }) => after < before)
    .filter(({ entry: { operation }, after }) => {
      return after <= stage.vessel.heel || (operation.draws ?? isLoad(operation));
    });
  const emptied = drawn.findIndex(({ after }) => after <= stage.vessel.heel);
  const own = emptied < 0 ? drawn : drawn.slice(0, emptied + 1);
  const end = own.findLast(({ entry }) => isAmong(loads, entry)) ?? own[0];
  return { moves: end ? moves.slice(0, moves.indexOf(end)) : moves, end };
}

const isAmong = (loads: readonly Load[], entry: LedgerEntry): boolean =>
  loads.some((load) => load.entry === entry);

const isFilling = ({ operation }: LedgerEntry, { vessel }: Stage): boolean =>
  operation.vesselId === vessel.id && meaningOf(operation).wine === 'blended';

export function finishedWine(standing: StageStanding): FinishedWine | undefined {
  const { progress, stage, loads } = standing;
  const { cellar } = progress;
  const { id } = stage.vessel;
  const { moves, end } = stayOf(standing);
  const today = cellar.holdings.find(({ vessel }) => vessel.id === id);
  const lot = end ? departedLot(cellar, id, end.entry.operation.date, end.entry) : today?.lot;
  const loaded = moves.filter(({ entry }) => isAmong(loads, entry));
  const volume = plus(
    end?.before ?? today?.volume ?? 0,
    sumOf(loaded, (one) => minus(one.before, one.after)),
  );
  return lot ? { lot, volume } : undefined;
}

/** All that has gone, or is to go, into a stage's vessel: its steps, and what was added by hand. */
export function recipeOfStage(standing: StageStanding): Ingredient[] {
  const { progress, stage } = standing;
  const { vessels } = progress.cellar;
  const own = new Set(stage.steps.map((step) => progress.asDone(step)?.entry));
  const isBegun = progress.additionsDone(stage).length > 0;
  const byHand = (isBegun ? stayOf(standing).moves : [])
    .filter(({ entry }) => !own.has(entry) && isFilling(entry, stage))
    .flatMap(({ entry: { operation }, before, after }) =>
      operation.draws
        ? operation.draws.map(({ vesselId, volume }) => {
            return { from: vessels.find(({ id }) => id === vesselId)?.code ?? '', volume };
          })
        : { from: lotNameOf(operation) ?? '', volume: minus(after, before) },
    );
  const bySteps = additionsOf(stage).map((step) => ({
    from: step.ingredient,
    volume: progress.volumeOf(stage, step),
  }));
  const additions = [...bySteps, ...byHand].filter(({ volume }) => volume > 0);
  const total = volumeOf(additions);
  return [...Map.groupBy(additions, ({ from }) => from)].map(([from, parts]) => {
    const volume = volumeOf(parts);
    const inPlace = stage.steps.some((one) => one.kind === 'inPlace' && one.ingredient === from);
    return { from, volume: fromMillilitres(volume), share: volume / total, inPlace };
  });
}

/**
 * The results from the day of a finished stage's last pumping, if all of them count for what the
 * vessel held before it. They may have been entered ahead of the steps, and be of the blend.
 */
export function resultsAhead(progress: Progress, stage: Stage): AnalysisResult[] {
  const { results, sampling } = progress.cellar;
  const last = progress.lastPumping(stage);
  if (!last || !progress.isFinished(stage)) return [];
  const { vesselId, date } = last.operation;
  const since = results.filter((result) => result.vesselId === vesselId && result.date >= date);
  const isAhead = (result: AnalysisResult): boolean =>
    result.date === date && (sampling.wineOf(result)?.position.rank ?? -1) < last.position.rank;
  return since.every(isAhead) ? since : [];
}

/**
 * The results from between a finished stage's issue and its last pumping, on days when the book has
 * its vessel empty, unless a later one makes up for them. Its steps were probably dated too late.
 */
export function resultsOfNoWine(progress: Progress, stage: Stage): AnalysisResult[] {
  const { results, strayResults } = progress.cellar;
  const last = progress.lastPumping(stage);
  if (!last || !progress.isFinished(stage)) return [];
  const { vesselId, date } = last.operation;
  const issued = progress.revision.content.date;
  const since = results.filter((result) => result.vesselId === vesselId && result.date >= issued);
  if (since.some((result) => result.date >= date)) return [];
  return since.filter((result) => strayResults.has(result));
}
