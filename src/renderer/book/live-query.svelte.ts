import { getAbortSignal } from 'svelte';
import type { Failure } from '../../domain/failures/failure.ts';
import type { CallResult } from '../../main/handlers/dispatch.ts';
import type { AnswerOf, ArgumentOf, HandlerName } from '../../main/handlers/table.ts';
import { call } from '../client/index.ts';
import { book } from './book.svelte.ts';

/** Both are `undefined` until the first answer. Each answer stays until the next arrives. */
export interface LiveQuery<Value> {
  readonly value: Value | undefined;
  readonly failure: Failure | undefined;
}

/**
 * Calls a handler, and again whenever the book or state that `argument` reads changes.
 * Make it while a component starts: it ends with that component.
 */
export function liveQuery<Name extends HandlerName>(
  name: Name,
  argument?: () => ArgumentOf<Name>,
): LiveQuery<AnswerOf<Name>> {
  // `call` ties its argument to the name by a conditional type, which a generic name cannot meet.
  const ask = call as (name: Name, argument: unknown) => Promise<CallResult<AnswerOf<Name>>>;
  let answer = $state.raw<CallResult<AnswerOf<Name>>>();

  $effect(() => {
    const { revision } = book;
    const asking = getAbortSignal();
    void ask(name, argument?.()).then((result) => {
      if (!asking.aborted && revision === book.revision) answer = result;
    });
  });

  return {
    get value() {
      return answer?.ok ? answer.value : undefined;
    },
    get failure() {
      return answer?.ok === false ? answer.failure : undefined;
    },
  };
}
