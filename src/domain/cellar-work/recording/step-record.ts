import { apportion } from '../../apportion.ts';
import { BOOK_LIMITS } from '../../book/fields.ts';
import type { Operation, OperationDraft } from '../../book/ledger/operation.ts';
import type { Placement } from '../../book/ledger/position.ts';
import { Refusal } from '../../failures/failure.ts';
import type { Language } from '../../language/language.ts';
import { textsFor } from '../../language/texts.ts';
import { fromMillilitres, type Millilitres } from '../../units.ts';
import type { SheetContent } from '../sheet/content.ts';
import { mustPrecede, stepsOf, type PlacedStep } from '../sheet/steps.ts';
import { isDregs } from './drains.ts';
import type { Progress } from './progress.ts';

/** What the cellar wrote on the sheet. */
export interface StepEntry {
  readonly date: string;
  /** Without it a pumping is as planned, and any other step as the book has it. */
  readonly volume?: Millilitres;
  /** Somebody read it. Otherwise a level that only repeats the book's or the page's is no reading. */
  readonly isMeasured?: boolean;
}

/** What is kept of a step. With nothing set, it is still to do. */
export interface StepRecord {
  readonly operation: OperationDraft | null;
  /** Its day, if its volume is the book's. */
  readonly checkedOn?: string;
  readonly skippedOn?: string;
  /** By default, the order of entry says where it goes in its day. */
  readonly before?: Placement['before'];
}

/** The note of the operation that a step becomes. */
export function stepNote(
  language: Language,
  { sheet, revision, step }: Record<'sheet' | 'revision' | 'step', number>,
): string {
  return textsFor(language).stepNotes.note(sheet, revision, step);
}

export function placeStep({ stages, number }: SheetContent, step: number): PlacedStep {
  const placed = stepsOf(stages).find((one) => one.step.number === step);
  if (placed) return placed;
  throw new Refusal({ code: 'sheet.noSuchStep', params: { sheet: number, step } });
}

/** Refuses a day that would put a step out of its order. With none, the step is being taken back. */
export function checkTurn(progress: Progress, placed: PlacedStep, date: string | null): void {
  const step = placed.step.number;
  for (const other of stepsOf(progress.revision.content.stages)) {
    const done = progress.asDone(other.step)?.date;
    const params = { step, other: other.step.number };
    if (date !== null && mustPrecede(other, placed)) {
      if (progress.isLeft(other.step)) throw new Refusal({ code: 'sheet.stepWaits', params });
      if (done !== undefined && done > date)
        throw new Refusal({ code: 'sheet.stepTooEarly', params: { ...params, done } });
    }
    if (done !== undefined && mustPrecede(placed, other)) {
      if (date === null) throw new Refusal({ code: 'sheet.stepBuiltOn', params });
      if (done < date)
        throw new Refusal({ code: 'sheet.stepTooLate', params: { ...params, done } });
    }
  }
}

export function checkNotAhead(date: string, today: string): void {
  if (date > today) throw new Refusal({ code: 'sheet.futureDate', params: { date, today } });
}

/** What an entry makes of a step. */
export function recordOf(progress: Progress, placed: PlacedStep, entry: StepEntry): StepRecord {
  const { stage, step } = placed;
  const { date } = entry;
  const { content } = progress.revision;
  const former = progress.asDone(step)?.entry?.operation;
  const key = { sheet: content.number, revision: content.revision, step: step.number };
  const note = former?.note ?? stepNote(content.language, key);
  const common = { date, time: former?.time ?? null, vesselId: stage.vessel.id, note };
  const before = progress.placeOn(stage, step, date);
  if (step.kind === 'pump') {
    const { volume = step.volume } = entry;
    if (volume === 0) throw new Refusal({ code: 'sheet.nothingPumped' });
    if (former?.kind === 'transfer') return { operation: repumped(former, date, volume), before };
    const blend = content.blends.find(({ id }) => id === stage.blend);
    const order = progress.cellar.orders.find(({ id }) => id === blend?.orderId);
    const name = order?.reference ?? blend?.id.slice(0, BOOK_LIMITS.nameLength).toWellFormed();
    return {
      operation: {
        kind: 'transfer',
        ...common,
        draws: [{ vesselId: step.from.id, volume, loss: step.loss }],
        lotName: name ?? null,
        colour: blend?.colour ?? null,
        orderId: order?.id ?? null,
      },
      before,
    };
  }

  const level = progress.levelOn(stage, step, date);
  const read = readingIn(progress, placed, entry, level);
  if (step.kind !== 'drain') {
    if (read === undefined) return { operation: null, checkedOn: date, before };
    return { operation: { kind: 'gauge', ...common, volume: read }, before };
  }
  const volume = read ?? level;
  const isUnforeseen = volume !== entry.volume && !isDregs(volume, stage.vessel, step.volume);
  if (isUnforeseen) {
    const { volumeUnit: unit } = progress.cellar.settings;
    const params = { step: step.number, vessel: stage.vessel.code, date, unit };
    throw new Refusal({
      code: 'sheet.notDregs',
      params: { ...params, litres: fromMillilitres(level) },
    });
  }
  const operation = volume > 0 ? ({ kind: 'loss', ...common, volume } as const) : null;
  return operation && read !== undefined
    ? { operation, before }
    : { operation, checkedOn: date, before };
}

/** A pumping keeps what was corrected in the cellar's history, such as its source or its loss. */
function repumped(
  former: Extract<Operation, { kind: 'transfer' }>,
  date: string,
  volume: Millilitres,
): OperationDraft {
  const { kind, time, vesselId, note, lotName, colour, orderId } = former;
  const volumes = apportion(
    volume,
    former.draws.map((draw) => draw.volume),
  );
  const draws = former.draws
    .map((draw, index) => ({ ...draw, volume: volumes[index] ?? 0 }))
    .filter((draw) => draw.volume > 0);
  return { kind, date, time, vesselId, note, draws, lotName, colour, orderId };
}

/** The page shows a level for a day that may not be the entry's, so sending it back reads nothing. */
function readingIn(
  progress: Progress,
  { stage, step }: PlacedStep,
  { volume, isMeasured }: StepEntry,
  level: Millilitres,
): Millilitres | undefined {
  if (isMeasured) return volume;
  const done = progress.asDone(step);
  const isShown = volume === progress.volumeOf(stage, step);
  if (isShown && done && !done.isAsBooked) return volume;
  return isShown || volume === level ? undefined : volume;
}
