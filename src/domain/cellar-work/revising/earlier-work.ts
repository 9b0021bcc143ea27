import type { Cellar } from '../../book/cellar.ts';
import type { FilledVessel, Reservation } from '../../book/orders/reservation.ts';
import { Progress } from '../recording/progress.ts';
import type { Stage } from '../sheet/content.ts';
import { orderOfStage, type Sheet } from '../sheet/sheet.ts';

/** What the revisions of a sheet have made so far. */
export interface EarlierWork {
  readonly sheet: number;
  /** The vessels in which they have finished an order's wine. */
  readonly finished: readonly Reservation[];
  /** The orders that have some of that wine, and whose other steps the user now leaves off. */
  readonly cutShortIds?: readonly number[];
  /** By the id of a vessel that they have pumped into: the vessels that its wine came from. */
  readonly sourcesIn: ReadonlyMap<number, readonly number[]>;
}

export function earlierWorkOf(cellar: Cellar, sheet: Sheet): EarlierWork {
  // The book's reservations leave out a finished vessel that the latest revision takes up again.
  const finished = [...sheet.earlier, sheet.latest].flatMap((revision) => {
    const progress = new Progress(cellar, revision);
    return revision.content.stages
      .filter((stage) => progress.isFinished(stage))
      .map((stage) => {
        const orderId = orderOfStage(revision.content, stage);
        return { ...filledBy(progress, stage), sheet: sheet.number, orderId, volume: null };
      });
  });
  return { sheet: sheet.number, finished, sourcesIn: sourcesIn(cellar, sheet) };
}

/** Where in the ledger a stage's wine starts. Wine that was only checked in place has no operation. */
export function filledBy(progress: Progress, { vessel, steps }: Stage): FilledVessel {
  const doneSteps = steps.flatMap((step) => ('ingredient' in step && progress.asDone(step)) || []);
  const last = doneSteps.findLast(({ entry }) => entry) ?? doneSteps.at(-1);
  return {
    vesselId: vessel.id,
    filledBy: last?.entry?.operation.id ?? 0,
    filledOn: last?.date ?? progress.revision.content.date,
  };
}

/** Wine that was there, or was pumped in by hand, is a source too. A pre-blend counts as one. */
function sourcesIn({ entries }: Cellar, { earlier, latest }: Sheet): Map<number, number[]> {
  const revisions = [...earlier, latest];
  const ownIds = new Set(revisions.flatMap(({ ticks }) => ticks.map((tick) => tick.operationId)));
  const sources = new Map<number, number[]>();
  for (const { operation, movements } of entries) {
    if (!operation.draws) continue;
    const { id, vesselId, draws, orderId } = operation;
    const isOwn = ownIds.has(id) && Boolean(orderId);
    const isRacked = draws.every((draw) => sources.has(draw.vesselId));
    if (!isOwn && !isRacked && !sources.has(vesselId)) continue;
    const resident = movements.at(-1)?.before === 0 ? [] : (sources.get(vesselId) ?? [vesselId]);
    const drawn = draws.flatMap((draw) => sources.get(draw.vesselId) ?? draw.vesselId);
    sources.set(vesselId, [...new Set([...resident, ...drawn])]);
  }
  return sources;
}
