import type { Adoptable } from '../failures/import-choices.ts';
import type { ImportPlace } from '../failures/import-place.ts';
import type { Language } from '../language/language.ts';
import { word, type MessageOf } from '../language/message.ts';
import { formatsFor, textsFor } from '../language/texts.ts';
import type { Texts } from '../language/translation.ts';

export type Effect = MessageOf<Texts['importEffects']>;

/** One thing that an import does to the book. */
export interface Change {
  /** The code of a vessel, the reference of an order, or the name of an analyte. */
  readonly subject: string;
  readonly effect: Effect;
}

export function describeEffect(effect: Effect, language: Language): string {
  return word(textsFor(language).importEffects, effect);
}

/** A setting that a book takes from a file, or could. */
export type FileSetting = MessageOf<Texts['fileSettings']>;

export const adoptableOf = ({ code }: FileSetting): Adoptable =>
  code === 'labelRules' ? 'rules' : 'units';

/** As in `volumes in US gallons and Total acidity in g/L tartaric`. */
export function describeSettings(settings: readonly FileSetting[], language: Language): string {
  const words = settings.map((setting) => word(textsFor(language).fileSettings, setting));
  return formatsFor(language).list(words);
}

export type RemarkReason = MessageOf<Texts['importRemarks']>;

/** Why something was skipped, or what was assumed. */
export interface Remark {
  readonly place: ImportPlace;
  readonly reason: RemarkReason;
}

export function describeReason(reason: RemarkReason, language: Language): string {
  return word(textsFor(language).importRemarks, reason);
}
