import type { Cellar } from '../../book/cellar.ts';
import type { Order, OrderStatus } from '../../book/orders/order.ts';
import { sheetMaking } from '../../book/promised.ts';
import type { BookNames } from '../../plan/wording.ts';
import { minus, type Millilitres } from '../../units.ts';
import type { SheetContent } from '../sheet/content.ts';
import type { SheetObstacle } from '../sheet/obstacles.ts';
import { leastOf, wineOfOrder, type OrderVerdict } from '../sheet/order-verdict.ts';
import { bookNamesOf } from '../sheet/planning.ts';
import { orderOfStage, type Sheet } from '../sheet/sheet.ts';
import { mustPrecede, stepsOf, type Stage, type Step } from '../sheet/steps.ts';
import { changesUnder } from './changes.ts';
import { resultOf, type StageResult } from './results.ts';
import type { StageStanding } from './stage-wine.ts';
import { SheetStanding } from './standing.ts';

type SheetState = 'issued' | 'started' | 'done' | 'cancelled';

export interface StepStatus {
  readonly step: Step;
  /** As recorded or, until then, as expected today. */
  readonly volume: Millilitres;
  readonly doneOn: string | null;
  /** It is done, and its volume is the book's rather than a measured one. */
  readonly isAsBooked: boolean;
  readonly isSkipped: boolean;
  /** The steps that must be done before it and are still to do, in order. */
  readonly waitsFor: readonly number[];
}

export interface StagePage extends Omit<Stage, 'steps'> {
  readonly revision: number;
  readonly isPreblend: boolean;
  /** Of an earlier revision or a cancelled sheet, only those that were done. */
  readonly lines: readonly StepStatus[];
  /** Absent for a spare vessel, and where the work was dropped or taken up by a later revision. */
  readonly result?: StageResult;
}

interface InVessel {
  readonly vesselId: number;
  readonly code: string;
  readonly volume: Millilitres;
}

export interface SheetOrder {
  readonly id: number;
  readonly reference: string;
  readonly status: OrderStatus;
  /** The least that it asks for. */
  readonly least: Millilitres;
  readonly hasStepsLeft: boolean;
  /** Where its finished wine waits, with what the pump can reach. */
  readonly waiting: readonly InVessel[];
  /** Oldest first. */
  readonly loads: readonly (InVessel & { operationId: number; date: string })[];
  readonly sent: Millilitres;
  /** `null` if it is cancelled, was dropped with no vessel finished, or is on a later sheet. */
  readonly verdict: OrderVerdict | null;
}

export interface SheetPage {
  readonly number: number;
  readonly state: SheetState;
  readonly revisions: readonly Pick<SheetContent, 'revision' | 'date'>[];
  readonly content: SheetContent;
  readonly stages: readonly StagePage[];
  readonly orders: readonly SheetOrder[];
  readonly deviates: boolean;
  readonly changes: readonly SheetObstacle[];
  /** What the steps that are left would run into. */
  readonly obstacles: readonly SheetObstacle[];
  readonly names: BookNames;
}

export function stateOf(isCancelled: boolean, done: number, left: number): SheetState {
  if (isCancelled) return 'cancelled';
  return left === 0 ? 'done' : done > 0 ? 'started' : 'issued';
}

export const isStepLeft = ({ doneOn, isSkipped }: StepStatus): boolean => !doneOn && !isSkipped;

export function pageOf(cellar: Cellar, sheet: Sheet): SheetPage {
  const standing = new SheetStanding(cellar, sheet);
  const { latest } = standing;
  const { content } = latest.revision;
  const isCancelled = sheet.cancelledOn !== null;
  const stages = standing.stages
    .map((one) => stagePageOf(standing, one, one.progress === latest && !isCancelled))
    .filter(({ lines }) => lines.length > 0);
  const lines = stages.flatMap((stage) => stage.lines);
  const done = lines.filter(({ doneOn }) => doneOn);
  return {
    number: sheet.number,
    state: stateOf(isCancelled, done.length, lines.filter(isStepLeft).length),
    revisions: sheet.revisions.map(({ content: { revision, date } }) => ({ revision, date })),
    content,
    stages,
    orders: standing.orders.map((order) => sheetOrderOf(standing, order)),
    deviates: !isCancelled && content.stages.some((stage) => latest.deviates(stage)),
    changes: isCancelled ? [] : changesUnder(latest),
    obstacles: isCancelled ? [] : latest.simulation.obstacles,
    names: bookNamesOf(cellar),
  };
}

function stagePageOf(sheet: SheetStanding, standing: StageStanding, isInForce: boolean): StagePage {
  const { progress, stage } = standing;
  const { content } = progress.revision;
  const { steps, ...heading } = stage;
  const left = stepsOf(content.stages).filter(({ step }) => isInForce && progress.isLeft(step));
  const lines = (isInForce ? steps : steps.filter(progress.isDone)).map((step) => ({
    step,
    volume: progress.volumeOf(stage, step),
    doneOn: progress.asDone(step)?.date ?? null,
    isAsBooked: progress.asDone(step)?.isAsBooked ?? false,
    isSkipped: progress.isSkipped(step),
    waitsFor: left
      .filter((other) => mustPrecede(other, { stage, step }))
      .map((other) => other.step.number),
  }));
  const isPreblend = stage.blend !== null && orderOfStage(content, stage) === null;
  return {
    ...heading,
    revision: content.revision,
    isPreblend,
    lines,
    result: resultOf(sheet, standing),
  };
}

export function sheetOrderOf(standing: SheetStanding, order: Order): SheetOrder {
  const { cellar } = standing;
  const { id, reference, status } = order;
  const { held, loads, sent } = wineOfOrder(cellar, order);
  return {
    id,
    reference,
    status,
    least: leastOf(order),
    hasStepsLeft: sheetMaking(cellar, id) !== undefined,
    waiting: (standing.makes(order) ? held : [])
      .filter(({ vessel, volume }) => volume > vessel.heel)
      .map(({ vessel, volume }) => ({
        vesselId: vessel.id,
        code: vessel.code,
        volume: minus(volume, vessel.heel),
      })),
    loads: loads.map(({ entry: { operation }, volume }) => ({
      operationId: operation.id,
      date: operation.date,
      vesselId: operation.vesselId,
      code: cellar.vessels.find((vessel) => vessel.id === operation.vesselId)?.code ?? '',
      volume,
    })),
    sent,
    verdict: standing.verdictOf(order),
  };
}
