import { Refusal } from '../failures/failure.ts';
import type { RecordKind } from './terms.ts';

/** Refuses a reference to a record that the book does not have. */
export function missing(kind: RecordKind, name: string | number): never {
  throw new Refusal({ code: 'record.missing', params: { kind, name: String(name) } });
}
