import { z } from 'zod';
import { day, level, name, orNull, recordId } from '../fields.ts';

export const resultKeySchema = z.strictObject({
  vesselId: recordId,
  analyteId: name,
  date: day,
  /** The operation that made the wine which was sampled; `null` for the wine that began the day. */
  after: recordId.nullable().optional(),
});

/** A lab result. A wine has one for each analyte, vessel and day. */
export const resultSchema = resultKeySchema.extend({
  /** For a censored result, its limit. */
  value: level,
  qualifier: orNull(z.enum(['<', '>'])),
});

export type ResultKey = z.output<typeof resultKeySchema>;
export type ResultDraft = z.output<typeof resultSchema>;
export type AnalysisResult = Required<ResultDraft>;
