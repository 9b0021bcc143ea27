import type { z } from 'zod';
import type { Emit } from './events.ts';
import type { Services } from './services.ts';

/** Whoever made a call: a window, a browser tab or a command. */
export interface Caller {
  /** Tells this caller alone how the call is going. */
  readonly emit: Emit;
  /** Aborted when the caller no longer wants to wait: a reloaded page, or Ctrl-C. */
  readonly signal: AbortSignal;
}

/** One thing that the back end does. It throws a `Refusal` for a failure that it expects. */
interface Handler<Schema extends z.ZodType = z.ZodType, Answer = unknown> {
  readonly argument: Schema;
  run(argument: z.output<Schema>, caller: Caller): Answer | Promise<Answer>;
}

export function handler<Schema extends z.ZodType, Answer>(
  argument: Schema,
  run: (argument: z.output<Schema>, caller: Caller) => Answer | Promise<Answer>,
): Handler<Schema, Answer> {
  return { argument, run };
}

export type HandlerTable = Readonly<Record<string, Handler>>;

/** Declares a factory of handlers, leaving its exact type to be inferred for the client. */
export function feature<Table extends HandlerTable>(
  create: (services: Services) => Table,
): (services: Services) => Table {
  return create;
}
