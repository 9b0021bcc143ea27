import { z } from 'zod';
import { day, level, name, orNull, recordId } from './fields.ts';

export const resultKeySchema = z.strictObject({ vesselId: recordId, analyteId: name, date: day });

/** A lab result for the wine that was in a vessel on a day. One for each analyte and day. */
export const resultSchema = resultKeySchema.extend({
  /** In the analyte's canonical unit. For a censored result, its limit. */
  value: level,
  qualifier: orNull(z.enum(['<', '>'])),
});

export type ResultKey = z.output<typeof resultKeySchema>;
export type AnalysisResult = z.output<typeof resultSchema>;
