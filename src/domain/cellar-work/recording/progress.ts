import type { Cellar } from '../../book/cellar.ts';
import type { LedgerEntry } from '../../book/ledger/ledger.ts';
import { isLoad, volumeStated } from '../../book/ledger/operation.ts';
import { comparePositions, type Placement, type Position } from '../../book/ledger/position.ts';
import type { FilledVessel } from '../../book/orders/reservation.ts';
import { vesselMoves, type VesselMove } from '../../book/orders/whereabouts.ts';
import { volumesBefore } from '../../book/views/lead-up.ts';
import { cached, sumOf } from '../../collections.ts';
import type { Millilitres } from '../../units.ts';
import type { SheetObstacle } from '../sheet/obstacles.ts';
import type { Revision } from '../sheet/sheet.ts';
import { simulate, type Simulation } from '../sheet/simulate.ts';
import {
  additionsOf,
  mustPrecede,
  pumpingsOf,
  stepsOf,
  type Stage,
  type Step,
} from '../sheet/steps.ts';
import { pumpOf, releasedFrom, vesselStatesOf } from '../sheet/vessel-states.ts';

/** A step as it was carried out. */
interface DoneStep {
  readonly date: string;
  /** Absent for a level that is the book's. */
  readonly entry: LedgerEntry | undefined;
  /** Nobody measured its volume, which follows the book. */
  readonly isAsBooked: boolean;
}

const entriesById = new WeakMap<Cellar['entries'], Map<number, LedgerEntry>>();

/** A revision, with what the book says has been done of it. */
export class Progress {
  readonly cellar: Cellar;
  readonly revision: Revision;
  readonly #doneSteps = new Map<number, DoneStep>();
  /** The day on which each was skipped. */
  readonly #skipped = new Map<number, string>();
  #simulation: Simulation | undefined;

  constructor(cellar: Cellar, revision: Revision) {
    this.revision = revision;
    this.cellar = cellar;
    const byId = cached(
      entriesById,
      cellar.entries,
      () => new Map(cellar.entries.map((entry) => [entry.operation.id, entry])),
    );
    for (const { number, operationId, checkedOn, skippedOn } of revision.ticks) {
      const entry = byId.get(operationId ?? 0);
      const date = entry?.operation.date ?? checkedOn;
      if (date !== null)
        this.#doneSteps.set(number, { date, entry, isAsBooked: checkedOn !== null });
      else if (skippedOn !== null) this.#skipped.set(number, skippedOn);
    }
  }

  /** Of the steps that are left. */
  get simulation(): Simulation {
    return (this.#simulation ??= this.#simulate());
  }

  #simulate(): Simulation {
    const { content, grounds } = this.revision;
    const vessels = vesselStatesOf(releasedFrom(this.cellar, content.number));
    // A level that nobody checked is still there, but a skipped pumping has begun nothing.
    const stages = content.stages.map((stage) => ({
      ...stage,
      steps: stage.steps.filter((step) => step.kind !== 'pump' || !this.isSkipped(step)),
    }));
    const pump = pumpOf(grounds.brief.problem);
    const simulation = simulate(vessels, pump, stages, (step) => !this.isLeft(step));
    // Whoever skips a drain knows that its heel stays in the vessel.
    const isKnown = ({ code, params }: SheetObstacle): boolean =>
      code === 'occupied' &&
      stages.some(({ steps: [drain, ...rest] }) => {
        if (drain?.kind !== 'drain' || !this.isSkipped(drain)) return false;
        return rest.some(({ number }) => number === params.step) && params.volume === drain.volume;
      });
    return { ...simulation, obstacles: simulation.obstacles.filter((one) => !isKnown(one)) };
  }

  readonly isDone = ({ number }: Step): boolean => this.#doneSteps.has(number);

  readonly isSkipped = ({ number }: Step): boolean => this.#skipped.has(number);

  readonly isLeft = (step: Step): boolean => !this.isDone(step) && !this.isSkipped(step);

  asDone({ number }: Step): DoneStep | undefined {
    return this.#doneSteps.get(number);
  }

  /** Of a step that is done. One with no operation has a place in the book too. */
  positionOf(step: Step): Position | undefined {
    return this.isDone(step)
      ? this.cellar.positions.get(this.#operationIdOf(step) ?? 0)
      : undefined;
  }

  #operationIdOf(step: Step): number | undefined {
    return (
      this.revision.ticks.find(({ number }) => number === step.number)?.operationId ?? undefined
    );
  }

  /** No step is left, and there is wine of it in the vessel. */
  isFinished({ steps }: Stage): boolean {
    const isIn = (step: Step): boolean =>
      step.kind === 'inPlace' || (step.kind === 'pump' && this.isDone(step));
    return !steps.some(this.isLeft) && steps.some(isIn);
  }

  /** Whether the vessel's former wine has been drained, or blended into. */
  isBegun({ steps }: Stage): boolean {
    return steps.some(this.isDone);
  }

  /** The step's volume as it was recorded or else, from the book as it is, as it is expected. */
  volumeOf(stage: Stage, step: Step): Millilitres {
    const done = this.asDone(step);
    const recorded = done?.entry && volumeStated(done.entry.operation);
    if (recorded !== undefined) return recorded;
    if (this.isSkipped(step)) return step.kind === 'inPlace' ? step.volume : 0;
    if (step.kind === 'pump') return step.volume;
    if (!done) return this.simulation.found.get(step.number) ?? step.volume;
    return step.kind === 'drain' ? 0 : this.levelOn(stage, step, done.date);
  }

  /** The book's level in the stage's vessel just before a step, if that is done on `date`. */
  levelOn(stage: Stage, step: Step, date: string): Millilitres {
    const { entries } = this.cellar;
    const own = this.asDone(step)?.date === date && this.positionOf(step);
    if (own) {
      const isEarlier = ({ entry }: VesselMove): boolean =>
        comparePositions(entry.position, own) < 0;
      return vesselMoves(entries, stage.vessel.id).findLast(isEarlier)?.after ?? 0;
    }
    const time = this.asDone(step)?.entry?.operation.time ?? null;
    const before = this.placeOn(stage, step, date);
    const placement = { id: this.#operationIdOf(step), kind: 'gauge', date, time, before } as const;
    return volumesBefore(this.cellar, placement)[stage.vessel.id] ?? 0;
  }

  /**
   * Where a step goes in its day. One that was taken back, or put off, still has its old number, but
   * is entered anew: a reading that was entered meanwhile must not swallow its pumping.
   */
  placeOn(stage: Stage, step: Step, date: string): Placement['before'] {
    const load = this.#loadAfter(stage, step, date);
    if (load !== undefined || this.isDone(step)) return load;
    const wasDoneAfterAll = date <= (this.#skipped.get(step.number) ?? '');
    const isBuiltOn = stepsOf(this.revision.content.stages).some(
      (other) => this.asDone(other.step)?.date === date && mustPrecede({ stage, step }, other),
    );
    return wasDoneAfterAll || isBuiltOn ? undefined : null;
  }

  /** The operation that a mixing goes before: a wine is mixed before it leaves, whichever is entered first. */
  #loadAfter(stage: Stage, step: Step, date: string): number | undefined {
    if (step.kind !== 'mix' || this.asDone(step)?.date === date) return undefined;
    const filled = this.lastPumping(stage)?.position;
    return vesselMoves(this.cellar.entries, stage.vessel.id).find(
      ({ entry: { operation, position } }) =>
        position.day === date &&
        isLoad(operation) &&
        (!filled || comparePositions(filled, position) < 0),
    )?.entry.operation.id;
  }

  /** In the ledger's order, of those that are done. */
  lastPumping(stage: Stage): LedgerEntry | undefined {
    return pumpingsOf(stage)
      .flatMap((step) => this.asDone(step)?.entry ?? [])
      .sort((a, b) => comparePositions(a.position, b.position))
      .at(-1);
  }

  /** The pumpings and checks of wine in place that are done. */
  additionsDone(stage: Stage): ReturnType<typeof additionsOf> {
    return additionsOf(stage).filter(this.isDone);
  }

  /** Where in the ledger a stage's wine starts. Wine that was only checked in place has no operation. */
  filledBy(stage: Stage): FilledVessel {
    const done = additionsOf(stage).flatMap((step) => this.asDone(step) ?? []);
    const last = done.findLast(({ entry }) => entry) ?? done.at(-1);
    return {
      vesselId: stage.vessel.id,
      filledBy: last?.entry?.operation.id ?? 0,
      filledOn: last?.date ?? this.revision.content.date,
    };
  }

  volumeBlended(stage: Stage): Millilitres {
    return sumOf(additionsOf(stage), (step) => this.volumeOf(stage, step));
  }

  /** Whether any wine has gone, or will go, into it in another volume than was planned. */
  deviates(stage: Stage): boolean {
    return additionsOf(stage).some((step) => this.volumeOf(stage, step) !== step.volume);
  }
}
