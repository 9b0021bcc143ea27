import { isFree } from '../../book/promised.ts';
import { profileGap } from '../../plan/blend.ts';
import { withMargin } from '../../plan/limits/margin.ts';
import type { BookNames } from '../../plan/wording.ts';
import { labelFaults } from '../../planning/label-check.ts';
import type { PlanningNote } from '../../planning/notes.ts';
import { isTarget, receiversOf } from '../../problem/sources.ts';
import { toMillilitres, type Millilitres } from '../../units.ts';
import { baseIn } from '../preparing/context.ts';
import { mayBlendOn, recipeOf } from '../preparing/destinations.ts';
import type { PreparedWork } from '../preparing/prepare.ts';
import { leftBy } from '../preparing/propose.ts';
import { assessStages } from '../preparing/pumped.ts';
import type { StartingPoint } from '../preparing/starting-point.ts';
import { drawnFirstFor, isSound, type CellarWork } from '../preparing/work.ts';
import type { Breach } from '../sheet/breach.ts';
import type { DrawnFirst } from '../sheet/content.ts';
import { bookNamesOf, type Destination } from '../sheet/planning.ts';
import { volumeOf } from '../sheet/steps.ts';
import { mostDrained, type SheetHolding } from '../sheet/vessel-states.ts';
import { findingsOf, type DraftFindings } from './findings.ts';

/** A vessel that could be filled. It is `occupied` if the plan leaves more in it than dregs. */
export interface OfferedVessel extends SheetHolding {
  readonly state: 'empty' | 'emptied' | 'occupied';
  /** Whether its wine may be drawn at all. */
  readonly isBase: boolean;
}

export interface DraftBlend {
  readonly destination: Destination;
  readonly isPreblend: boolean;
  /** In the plan as it came and as it will be pumped. */
  readonly planned: Millilitres;
  readonly volume: Millilitres | undefined;
  /** How far it is from its profile, if it has one. */
  readonly gap: number | undefined;
  /** The vessels on whose wine it may be blended. */
  readonly homeIds: readonly number[];
}

/** A sheet before it is issued. */
export interface SheetDraft
  extends
    DraftFindings,
    Pick<StartingPoint, 'outOfUse' | 'former'>,
    Pick<CellarWork, 'transfers' | 'stages' | 'obstacles' | 'partFull'> {
  /** The steps can be carried out. Whether their wines are as ordered is in the findings. */
  readonly isSound: boolean;
  readonly hasChanged: boolean;
  /** A wine is within its limits, but not by the safety margin that it was planned with. */
  readonly losesMargin: boolean;
  readonly blends: readonly DraftBlend[];
  readonly vessels: readonly OfferedVessel[];
  readonly breaches: readonly Breach[];
  /** The `departures` have these too. */
  readonly labelFaults: readonly PlanningNote[];
  readonly drawnFirst: readonly DrawnFirst[];
  readonly names: BookNames;
}

export function draftOf(
  { transfers: planned, outOfUse, former }: StartingPoint,
  { work, hasChanged }: PreparedWork,
): SheetDraft {
  const { context, transfers, stages, obstacles, partFull, pumped } = work;
  const { problem, margin, asOrdered, pump } = context;
  const isGood = isSound(work);
  const { preblends = [], wines = [] } = (isGood && pumped?.assessment) || {};
  const leftIn = leftBy(context, transfers);
  const vessels = [...context.vessels.values()].filter(isFree).map((holding): OfferedVessel => {
    const { vessel, volume, lot } = holding;
    const isEmptied = leftIn(holding) <= mostDrained(holding, pump);
    const state = volume === 0 ? 'empty' : isEmptied ? 'emptied' : 'occupied';
    return { vessel, volume, lot, state, isBase: baseIn(context, vessel.id) !== undefined };
  });
  const blends = receiversOf(problem).flatMap(({ receiver }) => {
    const { id } = receiver;
    const destination = work.destinations.find(({ blend }) => blend === id);
    const outcome = [...preblends, ...wines].find((one) => one.id === id);
    if (!destination) return [];
    return {
      destination,
      isPreblend: !isTarget(receiver),
      planned: volumeOf(recipeOf(planned, id)),
      volume: outcome && toMillilitres(outcome.volume),
      gap: outcome && profileGap(problem, outcome),
      homeIds: vessels.map(({ vessel }) => vessel.id).filter((one) => mayBlendOn(context, id, one)),
    };
  });
  const labels = problem.targets.flatMap(({ id: targetId }, index) => {
    const label = asOrdered.labels[asOrdered.orderIds.indexOf(context.orderIds[index] ?? 0)];
    return label ? [{ ...label, targetId }] : [];
  });
  return {
    outOfUse,
    former,
    isSound: isGood,
    hasChanged,
    losesMargin: isGood && assessStages(withMargin(problem, margin), stages).breaches.length > 0,
    transfers,
    // Steps that the checker or the simulation refuses are never shown.
    stages: isGood ? stages : [],
    partFull: isGood ? partFull : [],
    obstacles,
    blends,
    vessels,
    breaches: pumped?.breaches.filter(({ subject }) => subject.kind !== 'pumping') ?? [],
    ...(isGood ? findingsOf(work) : { departures: [], unchecked: [] }),
    drawnFirst: isGood ? drawnFirstFor(work) : [],
    labelFaults: labelFaults(labels, wines),
    names: bookNamesOf(context.cellar),
  };
}
