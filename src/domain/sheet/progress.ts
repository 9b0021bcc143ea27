import type { Cellar } from '../book/cellar.ts';
import type { LedgerEntry } from '../book/ledger.ts';
import type { Operation } from '../book/operation.ts';
import { volumesBefore } from '../book/views/volumes-before.ts';
import { sumOf } from '../collections.ts';
import type { SheetStep, Stage } from './content.ts';
import type { Revision } from './sheet.ts';
import { type Simulation, simulate } from './simulate.ts';
import { pumpOf, releasedFrom, sitesOf } from './sites.ts';

/** A step as it was carried out. */
export interface Deed {
  readonly date: string;
  /** Absent for a level that was found as the book had it. */
  readonly entry: LedgerEntry | undefined;
}

/** A revision, with what the book says has been done of it. */
export class Progress {
  readonly revision: Revision;
  /** Of the steps that are left. */
  readonly simulation: Simulation;
  readonly #entries: readonly LedgerEntry[];
  readonly #deeds = new Map<number, Deed>();

  constructor(cellar: Cellar, revision: Revision) {
    this.revision = revision;
    this.#entries = cellar.entries;
    const wanted = new Set(revision.ticks.map(({ operationId }) => operationId));
    const entries = cellar.entries.filter(({ operation }) => wanted.has(operation.id));
    for (const { number, operationId, checkedOn } of revision.ticks) {
      const entry = entries.find(({ operation }) => operation.id === operationId);
      const date = entry?.operation.date ?? checkedOn;
      if (date !== null) this.#deeds.set(number, { date, entry });
    }
    const { content, grounds } = revision;
    const sites = sitesOf(releasedFrom(cellar, content.number));
    this.simulation = simulate(sites, pumpOf(grounds.brief.problem), content.stages, this.isDone);
  }

  readonly isDone = ({ number }: SheetStep): boolean => this.#deeds.has(number);

  deedOf({ number }: SheetStep): Deed | undefined {
    return this.#deeds.get(number);
  }

  isFinished({ steps }: Stage): boolean {
    return steps.every(this.isDone);
  }

  /** Whether the vessel's former wine has been drained, or blended into. */
  isBegun({ steps }: Stage): boolean {
    return steps.some(this.isDone);
  }

  /** The step's volume as it was recorded or else, from the book as it is, as it is expected. */
  volumeOf(stage: Stage, step: SheetStep): number {
    const deed = this.deedOf(step);
    const recorded = deed?.entry && volumeIn(deed.entry.operation);
    if (recorded !== undefined) return recorded;
    if (step.kind === 'pump') return step.volume;
    if (!deed) return this.simulation.found.get(step.number) ?? step.volume;
    return step.kind === 'drain' ? 0 : this.levelOn(stage, step, deed.date);
  }

  /** The book's level in the stage's vessel just before a step, if that is done on `date`. */
  levelOn({ vessel }: Stage, step: SheetStep, date: string): number {
    const id = this.revision.ticks.find(({ number }) => number === step.number)?.operationId;
    const time = this.deedOf(step)?.entry?.operation.time ?? null;
    const position = { id: id ?? undefined, kind: 'gauge', date, time } as const;
    return volumesBefore(this.#entries, position)[vessel.id] ?? 0;
  }

  volumeBlended(stage: Stage): number {
    const additions = stage.steps.filter((step) => 'ingredient' in step);
    return sumOf(additions, (step) => this.volumeOf(stage, step));
  }

  /** The stages with the volumes of `volumeOf` on their steps. */
  stagesAsPumped(): Stage[] {
    return this.revision.content.stages.map((stage) => ({
      ...stage,
      steps: stage.steps.map((step) => ({ ...step, volume: this.volumeOf(stage, step) })),
    }));
  }

  /** Whether any wine has gone, or will go, into it in another volume than was planned. */
  deviates(stage: Stage): boolean {
    return stage.steps.some(
      (step) => 'ingredient' in step && this.volumeOf(stage, step) !== step.volume,
    );
  }
}

function volumeIn(operation: Operation): number | undefined {
  if (operation.kind === 'transfer') return sumOf(operation.draws, ({ volume }) => volume);
  return 'volume' in operation ? operation.volume : undefined;
}
