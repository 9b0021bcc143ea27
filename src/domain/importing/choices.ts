import { z } from 'zod';
import { day } from '../book/fields.ts';
import { DATE_ORDERS } from '../reading/date.ts';
import { DECIMAL_MARKS } from '../reading/number.ts';

const text = z.string().max(1000);

const columnChoiceSchema = z.strictObject({
  /** With or without its unit. A repeated heading is `pH #2`, and a missing one `#3`. */
  heading: text,
  role: text.optional(),
  unit: text.optional(),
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
});

export type ColumnChoice = z.output<typeof columnChoiceSchema>;
export type Choices = z.output<typeof choicesSchema>;

export function withAnswer(choices: Choices, answer: Choices): Choices {
  const columns = [...(choices.columns ?? []), ...(answer.columns ?? [])];
  return { ...choices, ...answer, columns };
}

/** The same choices as options of the `import` command. */
export function asOptions({ dates, decimal, date, sheet, columns = [] }: Choices): string {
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
  ]
    .filter(Boolean)
    .join(' ');
}
