import type { Language } from '../language/language.ts';
import { word, type MessageOf } from '../language/message.ts';
import { formatsFor, textsFor } from '../language/texts.ts';
import type { Texts } from '../language/translation.ts';
import { reveal } from './excerpt.ts';

const EXPECTED_KINDS = ['number', 'int', 'string', 'boolean', 'array', 'object'] as const;
type ExpectedKind = (typeof EXPECTED_KINDS)[number];
export const asExpectedKind = (kind: string): ExpectedKind =>
  EXPECTED_KINDS.find((known) => known === kind) ?? 'object';

/** What is wrong with a problem, wherever that is. */
export type Cause = MessageOf<Texts['problemCauses']>;

export const OWNER_LISTS = ['analytes', 'bases', 'preblends', 'targets'] as const;

/** Where it is wrong. A fault of the whole file has none of these. */
export interface Place {
  readonly line?: number;
  readonly column?: number;
  readonly owner?: { readonly list: (typeof OWNER_LISTS)[number]; readonly id: string };
  readonly pointer?: string;
}

export interface InvalidProblem {
  file: string;
  place: Place;
  cause: Cause;
}

export function describeInvalidProblem(
  { file, place, cause }: InvalidProblem,
  language: Language,
): string {
  const words = textsFor(language).filePlaces;
  const where = [
    file,
    place.line && `${words.line} ${place.line}`,
    place.column && `${words.column} ${place.column}`,
    place.owner && `${words[place.owner.list]} ${formatsFor(language).quote(place.owner.id)}`,
    place.pointer,
  ];
  const what = word(textsFor(language).problemCauses, cause);
  // A file's control characters must not break the line, or drive the terminal that shows it.
  return reveal(`${where.filter(Boolean).join(', ')}${words.colon}${what}.`, /\p{C}/gu);
}
