import { z } from 'zod';
import type { Cellar } from '../../../domain/book/cellar.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { PROBLEM_LIMITS } from '../../../domain/problem/schema.ts';
import { receiverOf } from '../../../domain/problem/sources.ts';
import { problemId } from '../../../domain/scenario/basis.ts';
import {
  destinationsSchema,
  leaveOff,
  type Origin,
  originSchema,
} from '../../../domain/sheet/brief.ts';
import { type Ground, groundOf } from '../../../domain/sheet/ground.ts';
import type { Wish } from '../../../domain/sheet/prepare.ts';
import { Progress } from '../../../domain/sheet/progress.ts';
import { remainderOf } from '../../../domain/sheet/remainder.ts';
import { releasedFrom } from '../../../domain/sheet/sites.ts';
import { readSheet } from '../../store/sheets.ts';
import type { Db } from '../../store/sql.ts';

export const choiceSchema = z.strictObject({
  origin: originSchema,
  destinations: destinationsSchema.default([]),
  /** Wines that are to have no steps on this sheet. */
  leftOff: z.array(problemId).max(PROBLEM_LIMITS.targets).default([]),
});
type Choice = z.output<typeof choiceSchema>;

/** What a sheet is laid out from: a plan or the rest of an earlier revision, with the user's choices. */
export function startingPoint(
  db: Db,
  cellar: Cellar,
  day: string,
  choice: Choice,
): { ground: Ground; wish: Wish } {
  const { origin, destinations, leftOff } = choice;
  const released = releasedFrom(cellar, origin.kind === 'revision' ? origin.sheet : null);
  const { brief, wish } =
    origin.kind === 'plan'
      ? { brief: origin.brief, wish: { ...origin, destinations: [], toReplan: [] } }
      : remainderOf(released, day, progressOf(db, cellar, origin));
  const kept = leaveOff(brief, leftOff);
  const closed = cellar.orders.find(
    ({ id, status }) => kept.orderIds.includes(id) && status !== 'open',
  );
  if (closed && origin.kind === 'plan') {
    throw new Refusal({ code: 'sheet.orderClosed', params: { order: closed.reference } });
  }
  const ground = groundOf(released, day, kept);
  const unchanged = wish.destinations.filter(
    ({ blend }) => !destinations.some((one) => one.blend === blend),
  );
  return {
    ground,
    wish: {
      toReplan: wish.toReplan,
      transfers: wish.transfers.filter(({ to }) => receiverOf(ground.problem, to)),
      destinations: [...destinations, ...unchanged],
    },
  };
}

function progressOf(
  db: Db,
  cellar: Cellar,
  origin: Extract<Origin, { kind: 'revision' }>,
): Progress {
  const { latest, cancelledOn } = readSheet(db, origin.sheet);
  if (cancelledOn !== null || latest.content.revision !== origin.revision) {
    throw new Refusal({ code: 'sheet.superseded', params: { sheet: origin.sheet } });
  }
  return new Progress(cellar, latest);
}
