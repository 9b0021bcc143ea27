import type { Cellar } from '../book/cellar.ts';
import { BOOK_LIMITS } from '../book/fields.ts';
import type { OperationDraft } from '../book/operation.ts';
import { Refusal } from '../failures/failure.ts';
import { catalogue } from '../language/catalogue.ts';
import type { SheetContent, SheetStep, Stage } from './content.ts';
import type { Progress } from './progress.ts';
import { stepsOf } from './sheet.ts';

export interface PlacedStep {
  readonly stage: Stage;
  readonly step: SheetStep;
}

/** What the cellar wrote on the sheet. */
export interface Entry {
  readonly date: string;
  /** Millilitres. */
  readonly volume: number;
}

const texts = catalogue(
  () => ({
    note: (sheet: number, revision: number, step: number) =>
      `Sheet ${sheet}, revision ${revision}, step ${step}`,
  }),
  () => ({
    note: (sheet, revision, step) => `Fiche ${sheet}, révision ${revision}, étape ${step}`,
  }),
);

/** Steps can be done in any order, but for those of which one changes the other's wine. */
export function mustPrecede(earlier: PlacedStep, later: PlacedStep): boolean {
  if (earlier.step.number >= later.step.number) return false;
  const [first, second] = [earlier, later].map(({ step }) =>
    step.kind === 'pump' ? step.from.id : undefined,
  );
  if (first === later.stage.vessel.id || second === earlier.stage.vessel.id) return true;
  const areBothPumpings = first !== undefined && second !== undefined;
  return earlier.stage.vessel.id === later.stage.vessel.id && !areBothPumpings;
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
    const done = progress.deedOf(other.step)?.date;
    const params = { step, other: other.step.number };
    if (date !== null && mustPrecede(other, placed)) {
      if (done === undefined) throw new Refusal({ code: 'sheet.stepWaits', params });
      if (done > date)
        throw new Refusal({ code: 'sheet.stepTooEarly', params: { ...params, done } });
    }
    if (done !== undefined && mustPrecede(placed, other)) {
      if (date === null) throw new Refusal({ code: 'sheet.stepBuiltOn', params });
      if (done < date)
        throw new Refusal({ code: 'sheet.stepTooLate', params: { ...params, done } });
    }
  }
}

/** The operation that a step becomes; `null` where the book has that level already. */
export function operationFor(
  cellar: Cellar,
  progress: Progress,
  { stage, step }: PlacedStep,
  { date, volume }: Entry,
): OperationDraft | null {
  const { content } = progress.revision;
  const former = progress.deedOf(step)?.entry?.operation;
  const note =
    former?.note ?? texts(content.language).note(content.number, content.revision, step.number);
  const common = { date, time: former?.time ?? null, vesselId: stage.vessel.id, note };
  switch (step.kind) {
    case 'drain':
      return volume > 0 ? { kind: 'loss', ...common, volume } : null;
    case 'pump': {
      if (volume === 0) throw new Refusal({ code: 'sheet.nothingPumped' });
      const blend = content.blends.find(({ id }) => id === stage.blend);
      const order = cellar.orders.find(({ id }) => id === blend?.orderId);
      const name = order?.reference ?? blend?.id.slice(0, BOOK_LIMITS.nameLength).toWellFormed();
      return {
        kind: 'transfer',
        ...common,
        draws: [{ vesselId: step.from.id, volume, loss: step.loss }],
        lotName: name ?? null,
        colour: blend?.colour ?? null,
        orderId: order?.id ?? null,
      };
    }
    default: {
      const isAsBooked = volume === progress.levelOn(stage, step, date);
      return isAsBooked ? null : { kind: 'gauge', ...common, volume };
    }
  }
}
