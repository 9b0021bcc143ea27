import { Refusal } from '../failures/failure.ts';
import type { Term } from '../language/en/words/book.ts';

/** Refuses a reference to a record that the book does not have. */
export function missing(kind: Term<'record'>, name: string | number): never {
  throw new Refusal({ code: 'record.missing', params: { kind, name: String(name) } });
}
