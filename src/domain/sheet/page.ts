import type { Cellar } from '../book/cellar.ts';
import type { Planning } from '../book/planning/problem.ts';
import type { OrderStatus } from '../book/order.ts';
import { sumOf } from '../collections.ts';
import { changesUnder } from './changes.ts';
import type { SheetContent, SheetStep, Stage } from './content.ts';
import type { Obstacle } from './obstacles.ts';
import { Progress } from './progress.ts';
import { mustPrecede } from './recording.ts';
import { resultsOf, type StageResult } from './results.ts';
import { orderOfStage, type Revision, type Sheet, stepsOf } from './sheet.ts';
import { sitesOf } from './sites.ts';

export type SheetState = 'issued' | 'started' | 'done' | 'cancelled';

export interface StepLine {
  readonly step: SheetStep;
  /** As recorded or, until then, as expected. */
  readonly volume: number;
  readonly doneOn: string | null;
  /** The steps that must be done before it and are not, in order. */
  readonly waitsFor: readonly number[];
}

export interface StagePage extends Omit<Stage, 'steps'> {
  readonly revision: number;
  readonly isPreblend: boolean;
  /** Of an earlier revision or a cancelled sheet, only those that were done. */
  readonly lines: readonly StepLine[];
  /** Absent for a spare vessel, and where the work was dropped or taken up by a later revision. */
  readonly result?: StageResult;
}

export interface SheetOrder {
  readonly id: number;
  readonly reference: string;
  readonly status: OrderStatus;
  /** Where its wine waits, with the millilitres that the pump can reach. */
  readonly waiting: readonly { vesselId: number; code: string; volume: number }[];
}

export interface SheetPage {
  readonly number: number;
  readonly state: SheetState;
  readonly revisions: readonly Pick<SheetContent, 'revision' | 'date'>[];
  readonly content: SheetContent;
  readonly stages: readonly StagePage[];
  readonly orders: readonly SheetOrder[];
  readonly deviates: boolean;
  readonly changes: readonly Obstacle[];
  /** What the steps that are left would run into. */
  readonly obstacles: readonly Obstacle[];
  readonly names: Pick<Planning, 'analytes' | 'lotNames' | 'volumeUnit'>;
}

export function stateOf(isCancelled: boolean, done: number, left: number): SheetState {
  if (isCancelled) return 'cancelled';
  return left === 0 ? 'done' : done > 0 ? 'started' : 'issued';
}

export function pageOf(cellar: Cellar, sheet: Sheet): SheetPage {
  const revisions = [...sheet.earlier, sheet.latest];
  const isCancelled = sheet.cancelledOn !== null;
  const progress = new Progress(cellar, sheet.latest);
  const stages = [
    ...sheet.earlier.flatMap((revision, index) =>
      stagesOf(cellar, new Progress(cellar, revision), false, revisions.slice(index + 1)),
    ),
    ...stagesOf(cellar, progress, !isCancelled, []),
  ];
  const count = (isDone: boolean): number =>
    sumOf(stages, ({ lines }) => lines.filter(({ doneOn }) => (doneOn !== null) === isDone).length);
  return {
    number: sheet.number,
    state: stateOf(isCancelled, count(true), count(false)),
    revisions: revisions.map(({ content: { revision, date } }) => ({ revision, date })),
    content: sheet.latest.content,
    stages,
    orders: ordersOf(cellar, sheet.number, revisions),
    deviates: !isCancelled && sheet.latest.content.stages.some((stage) => progress.deviates(stage)),
    changes: isCancelled ? [] : changesUnder(cellar, progress),
    obstacles: isCancelled ? [] : progress.simulation.obstacles,
    names: { analytes: cellar.analytes, lotNames: {}, volumeUnit: cellar.settings.volumeUnit },
  };
}

function stagesOf(
  cellar: Cellar,
  progress: Progress,
  isInForce: boolean,
  later: readonly Revision[],
): StagePage[] {
  const { content } = progress.revision;
  const left = stepsOf(content.stages).filter(({ step }) => !progress.isDone(step));
  const results = resultsOf(cellar, progress);
  const isTakenUp = ({ vessel }: Stage): boolean =>
    later.some((revision) => revision.content.stages.some((one) => one.vessel.id === vessel.id));
  return content.stages.flatMap((stage) => {
    const { steps, ...heading } = stage;
    const lines = steps
      .filter((step) => isInForce || progress.isDone(step))
      .map((step) => ({
        step,
        volume: progress.volumeOf(stage, step),
        doneOn: progress.deedOf(step)?.date ?? null,
        waitsFor: left
          .filter((other) => mustPrecede(other, { stage, step }))
          .map((other) => other.step.number),
      }));
    if (lines.length === 0) return [];
    const stands = isInForce || (progress.isFinished(stage) && !isTakenUp(stage));
    const isPreblend = stage.blend !== null && orderOfStage(content, stage) === null;
    const result = stands ? results.get(stage) : undefined;
    return [{ ...heading, revision: content.revision, isPreblend, lines, result }];
  });
}

function ordersOf(cellar: Cellar, number: number, revisions: readonly Revision[]): SheetOrder[] {
  const ids = new Set(revisions.flatMap(({ content }) => content.blends.map((one) => one.orderId)));
  const sites = sitesOf(cellar);
  return cellar.orders
    .filter(({ id }) => ids.has(id))
    .map(({ id, reference, status }) => {
      const held = cellar.reservations.filter(
        ({ sheet, orderId, filledBy }) => sheet === number && orderId === id && filledBy !== null,
      );
      const waiting = [...new Set(held.flatMap(({ vesselId }) => sites.get(vesselId) ?? []))]
        .filter(({ isTaken, volume, vessel }) => isTaken && volume > vessel.heel)
        .map(({ vessel, volume }) => ({
          vesselId: vessel.id,
          code: vessel.code,
          volume: volume - vessel.heel,
        }));
      return { id, reference, status, waiting };
    });
}
