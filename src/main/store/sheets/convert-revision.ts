import type { Revision } from '../../../domain/cellar-work/sheet/sheet.ts';
import { LANGUAGES } from '../../../domain/language/language.ts';
import type { StoredRevision } from './stored/latest.ts';

// An error from the compiler here means that a live type has changed. Convert it below if the
// stored form can say the same, and otherwise add a version.

/** What a revision holds from the day that it is issued. */
export type IssuedRevision = Pick<Revision, 'content' | 'grounds'>;

/** With no field optional, since a new optional one would otherwise go unnoticed, and no unit. */
type Complete<Value> = Value extends number
  ? number
  : Value extends object
    ? { [Key in keyof Value]-?: Complete<Value[Key]> }
    : Value;

export function toStored({ content, grounds }: IssuedRevision): StoredRevision {
  return { content: { ...content, version: 2 }, grounds };
}

export function fromStored(stored: StoredRevision): IssuedRevision {
  const { content, grounds } = stored as Complete<StoredRevision>;
  const language = LANGUAGES.find((known) => known === content.language) ?? 'en';
  const issued: Complete<IssuedRevision> = { content: { ...content, language }, grounds };
  return issued as IssuedRevision;
}
