import { z } from 'zod';
import { day } from '../book/fields.ts';
import { DATE_ORDERS } from './cells/date.ts';
import { DECIMAL_MARKS } from './cells/number.ts';

const text = z.string().max(1000);

const columnChoiceSchema = z.strictObject({
  /** With or without its unit. A repeated heading is `pH #2`, and a missing one `#3`. */
  heading: text,
  role: text.optional(),
  unit: text.optional(),
});

/** For a vessel that was filled on the day of its sample: before that day's fillings, or after. */
export const SAMPLED = ['before', 'after'] as const;

/** With no vessel, or no day, it is said of all. */
const sampleChoiceSchema = z.strictObject({
  vessel: text.optional(),
  date: day.optional(),
  when: z.enum(SAMPLED),
});

/** What the user says about a file: answers to its questions, and corrections. */
export const choicesSchema = z.strictObject({
  dates: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  /** The day of the results that have none. */
  date: day.optional(),
  /** The only sheet to read. */
  sheet: text.optional(),
  /** A later entry overrides an earlier one. */
  columns: z.array(columnChoiceSchema).max(2000).optional(),
  sampled: z.array(sampleChoiceSchema).max(2000).optional(),
});

export type ColumnChoice = z.output<typeof columnChoiceSchema>;
export type SampleChoice = z.output<typeof sampleChoiceSchema>;
export type Choices = z.output<typeof choicesSchema>;

export function withAnswer(choices: Choices, answer: Choices): Choices {
  const columns = [...(choices.columns ?? []), ...(answer.columns ?? [])];
  const sampled = answer.sampled && { sampled: [...(choices.sampled ?? []), ...answer.sampled] };
  return { ...choices, ...answer, columns, ...sampled };
}

/** The same choices as options of the `import` command. */
export function asOptions(choices: Choices): string {
  const { dates, decimal, date, sheet, columns = [], sampled = [] } = choices;
  const quoted = (value: string): string => `"${value.replace(/["$`\\]/g, '\\$&')}"`;
  return [
    dates && `--dates ${dates}`,
    decimal && `--decimal ${decimal}`,
    date && `--date ${date}`,
    sheet !== undefined && `--sheet ${quoted(sheet)}`,
    ...columns.flatMap(({ heading, role, unit }) => [
      role !== undefined && `--column ${quoted(`${heading}=${role}`)}`,
      unit !== undefined && `--unit ${quoted(`${heading}=${unit}`)}`,
    ]),
    ...sampled.map(({ vessel, date: day, when }) => {
      const sample = [vessel, day].filter(Boolean).join(' ');
      return `--sampled ${sample ? quoted(`${sample}=${when}`) : when}`;
    }),
  ]
    .filter(Boolean)
    .join(' ');
}
