import type { ImportPlace } from '../failures/import-place.ts';
import type { Language } from '../language/language.ts';
import { word, type MessageOf } from '../language/message.ts';
import { textsFor } from '../language/texts.ts';
import type { Texts } from '../language/translation.ts';

export type RemarkReason = MessageOf<Texts['importRemarks']>;

/** Why something was skipped, or what was assumed. */
export interface Remark {
  readonly place: ImportPlace;
  readonly reason: RemarkReason;
}

export function describeReason(reason: RemarkReason, language: Language): string {
  return word(textsFor(language).importRemarks, reason);
}
