import { z } from 'zod';
import { day, recordId } from '../book/fields.ts';
import { ADOPTABLE, type Choices } from '../failures/import-choices.ts';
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

export const LISTINGS = ['whole', 'part'] as const;
export const HIDDEN_PARTS = ['read', 'skip'] as const;
export const QUOTED_LINES = ['cell', 'rows'] as const;
export const SPLIT_HEADINGS = ['join', 'keep'] as const;

const decimalChoiceSchema = z.strictObject({ heading: text, mark: z.enum(DECIMAL_MARKS) });

export const choicesSchema = z.strictObject({
  dates: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  decimals: z.array(decimalChoiceSchema).max(2000).optional(),
  date: day.optional(),
  sheet: text.optional(),
  hidden: z.enum(HIDDEN_PARTS).optional(),
  quotedLines: z.enum(QUOTED_LINES).optional(),
  splitHeadings: z.enum(SPLIT_HEADINGS).optional(),
  columns: z.array(columnChoiceSchema).max(2000).optional(),
  sampled: z.array(sampleChoiceSchema).max(2000).optional(),
  adopt: z.array(z.enum(ADOPTABLE)).max(ADOPTABLE.length).optional(),
  lists: z.enum(LISTINGS).optional(),
  vessels: z
    .array(z.strictObject({ name: text, vessel: text }))
    .max(2000)
    .optional(),
  wines: z
    .array(z.strictObject({ vessel: text, from: z.array(text).max(2000) }))
    .max(2000)
    .optional(),
  despiteSheets: z.array(recordId).max(2000).optional(),
}) satisfies z.ZodType<Choices>;

/** An answer adds to a list of choices, and takes the place of any other. */
export function withAnswer(choices: Choices, answer: Choices): Choices {
  const joined = Object.entries(answer).map(([name, given]: [string, unknown]) => {
    const earlier = choices[name as keyof Choices];
    return [name, Array.isArray(earlier) ? [earlier, given].flat() : given];
  });
  return { columns: [], ...choices, ...(Object.fromEntries(joined) as Choices) };
}
