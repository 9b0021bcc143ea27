import { z } from 'zod';
import { day } from '../book/fields.ts';
import type { Choices } from '../failures/import-choices.ts';
import { DECIMAL_MARKS } from '../language/formats.ts';
import { DATE_ORDERS } from './cells/date.ts';

const text = z.string().max(1000);

const columnChoiceSchema = z.strictObject({
  heading: text,
  role: text.optional(),
  unit: text.optional(),
});

/** For a vessel that was filled on the day of its sample: before that day's fillings, or after. */
export const SAMPLED = ['before', 'after'] as const;

const sampleChoiceSchema = z.strictObject({
  vessel: text.optional(),
  date: day.optional(),
  when: z.enum(SAMPLED),
});

export const choicesSchema = z.strictObject({
  dates: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  date: day.optional(),
  sheet: text.optional(),
  columns: z.array(columnChoiceSchema).max(2000).optional(),
  sampled: z.array(sampleChoiceSchema).max(2000).optional(),
}) satisfies z.ZodType<Choices>;

export function withAnswer(choices: Choices, answer: Choices): Choices {
  const columns = [...(choices.columns ?? []), ...(answer.columns ?? [])];
  const sampled = answer.sampled && { sampled: [...(choices.sampled ?? []), ...answer.sampled] };
  return { ...choices, ...answer, columns, ...sampled };
}
