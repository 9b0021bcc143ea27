import type { z } from 'zod';

/** One thing that the back end does. It throws a `Refusal` for a failure that it expects. */
export interface Handler<Schema extends z.ZodType = z.ZodType, Answer = unknown> {
  readonly argument: Schema;
  run(argument: z.output<Schema>): Answer | Promise<Answer>;
}

export function handler<Schema extends z.ZodType, Answer>(
  argument: Schema,
  run: (argument: z.output<Schema>) => Answer | Promise<Answer>,
): Handler<Schema, Answer> {
  return { argument, run };
}
