import { z } from 'zod';
import type { Cellar } from '../../../domain/book/cellar.ts';
import {
  startFromPlan,
  type StartingPoint,
} from '../../../domain/cellar-work/preparing/starting-point.ts';
import { startFromSheet } from '../../../domain/cellar-work/revising/revise.ts';
import {
  destinationsSchema,
  planOrRevisionSchema,
} from '../../../domain/cellar-work/sheet/planning.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import { PROBLEM_LIMITS, problemId } from '../../../domain/problem/schema.ts';
import { readSheet } from '../../store/sheets/sheets.ts';
import type { Db } from '../../store/sql.ts';

export const choiceSchema = z.strictObject({
  origin: planOrRevisionSchema,
  destinations: destinationsSchema.default([]),
  leftOff: z.array(problemId).max(PROBLEM_LIMITS.targets).default([]),
});

export function startingPoint(
  db: Db,
  cellar: Cellar,
  day: string,
  { origin, ...choices }: z.output<typeof choiceSchema>,
): StartingPoint {
  if (origin.kind === 'plan') return startFromPlan(cellar, day, origin, choices);
  const sheet = readSheet(db, origin.sheet);
  if (sheet.cancelledOn !== null || sheet.latest.content.revision !== origin.revision) {
    throw new Refusal({ code: 'sheet.superseded', params: { sheet: origin.sheet } });
  }
  return startFromSheet(cellar, day, sheet, choices);
}
