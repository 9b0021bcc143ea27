import { lookUp } from '../../domain/collections.ts';
import { excerptOf } from '../../domain/failures/excerpt.ts';
import { Refusal, type Failure } from '../../domain/failures/failure.ts';
import { pointerTo } from '../../domain/problem/pointer.ts';
import type { Caller, HandlerTable } from './handler.ts';

export type CallResult<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly failure: Failure };

interface Call {
  readonly name: string;
  readonly argument?: unknown;
}

/** Takes the errors that are bugs, whose stack no failure carries. */
type ReportBug = (error: unknown) => void;

/** The one way into the back end. It never rejects. */
export type Dispatch = (call: Call, caller: Caller) => Promise<CallResult<unknown>>;

export function createDispatch(handlers: HandlerTable, reportBug: ReportBug): Dispatch {
  return async (call, caller) => {
    try {
      return { ok: true, value: await run(handlers, call, caller) };
    } catch (error) {
      if (!(error instanceof Refusal)) reportBug(error);
      return { ok: false, failure: failureOf(error) };
    }
  };
}

export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return error.failure;
  const detail = error instanceof Error ? error.message : String(error);
  return { code: 'unexpected', params: { detail } };
}

/** Or zod would list the faults of a million entries. Its types leave the option out. */
const AT_FIRST_FAULT = { reportInput: false, abortEarly: true };

function run(handlers: HandlerTable, { name, argument }: Call, caller: Caller): unknown {
  const handler = lookUp(handlers, name);
  if (!handler) throw new Refusal({ code: 'call.unknown', params: { name } });
  const parsed = handler.argument.safeParse(argument, AT_FIRST_FAULT);
  if (parsed.success) return handler.run(parsed.data, caller);

  const [issue] = parsed.error.issues;
  const place = pointerTo(issue?.path.map(String) ?? []);
  const detail = [place, issue?.message]
    .flatMap((text) => (text ? excerptOf(text) : []))
    .join(': ');
  throw new Refusal({ code: 'call.invalid', params: { name, detail } });
}
