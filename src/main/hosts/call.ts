import { Refusal } from '../../domain/failures/failure.ts';
import type { Caller } from '../handlers/handler.ts';
import type { AnswerOf, ArgumentOf, HandlerName } from '../handlers/table.ts';
import type { Backend } from './backend.ts';

const PATIENT_CALLER: Caller = { emit: () => undefined, signal: new AbortController().signal };

/** Calls a handler through the same gate as the screen, and throws its failure. */
export async function call<Name extends HandlerName>(
  backend: Backend,
  name: Name,
  argument: ArgumentOf<Name>,
  caller = PATIENT_CALLER,
): Promise<AnswerOf<Name>> {
  const result = await backend.dispatch({ name, argument }, caller);
  if (!result.ok) throw new Refusal(result.failure);
  return result.value as AnswerOf<Name>;
}
