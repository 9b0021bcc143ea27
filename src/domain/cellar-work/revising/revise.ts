import type { Cellar } from '../../book/cellar.ts';
import { distinct } from '../../collections.ts';
import { contextOf, type EarlierWork } from '../preparing/context.ts';
import { withChoices, type DraftChoices, type StartingPoint } from '../preparing/starting-point.ts';
import { Progress } from '../recording/progress.ts';
import { leaveOff } from '../sheet/planning.ts';
import { orderOfStage, type Sheet } from '../sheet/sheet.ts';
import { releasedFrom } from '../sheet/vessel-states.ts';
import { remainderOf } from './remainder.ts';

/** The next revision starts from what is left of the sheet, in the book as it is. */
export function startFromSheet(
  cellar: Cellar,
  today: string,
  sheet: Sheet,
  choices: DraftChoices,
): StartingPoint {
  const earlier = earlierWorkOf(cellar, sheet);
  const released = releasedFrom(cellar, sheet.number);
  const { planning, ...recipes } = remainderOf(
    released,
    today,
    new Progress(cellar, sheet.latest),
    earlier,
  );
  const kept = leaveOff(planning, choices.leftOff);
  const cutShortIds = planning.orderIds.filter(
    (id) => !kept.orderIds.includes(id) && earlier.finished.some(({ orderId }) => orderId === id),
  );
  const context = contextOf(released, today, kept, { ...earlier, cutShortIds });
  const { note, language } = sheet.latest.content;
  return { ...withChoices(context, recipes, choices), former: { note, language } };
}

function earlierWorkOf(cellar: Cellar, sheet: Sheet): EarlierWork {
  // The book's reservations leave out a finished vessel that the latest revision takes up again.
  const finished = sheet.revisions.flatMap((revision) => {
    const progress = new Progress(cellar, revision);
    return revision.content.stages
      .filter((stage) => progress.isFinished(stage))
      .map((stage) => {
        const orderId = orderOfStage(revision.content, stage);
        return { ...progress.filledBy(stage), sheet: sheet.number, orderId, volume: null };
      });
  });
  return { sheet: sheet.number, finished, sourcesIn: sourcesIn(cellar, sheet) };
}

/** Wine that was there, or was pumped in by hand, is a source too. A pre-blend counts as one. */
function sourcesIn({ entries }: Cellar, { revisions }: Sheet): Map<number, number[]> {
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
    sources.set(vesselId, distinct([...resident, ...drawn]));
  }
  return sources;
}
