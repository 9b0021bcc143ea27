import type { BookAnalyte } from '../book/analyses/analyte.ts';
import type { Language } from '../language/language.ts';
import { word, type MessageOf } from '../language/message.ts';
import { textsFor } from '../language/texts.ts';
import type { Texts } from '../language/translation.ts';

/** Something that a problem or a plan does not show by itself. Its code starts with its topic. */
export type PlanningNote = MessageOf<Texts['planningNotes']>;

export function describeNote(note: PlanningNote, language: Language): string {
  return word(textsFor(language).planningNotes, note);
}

export function mention({ id, names }: BookAnalyte): Pick<BookAnalyte, 'id' | 'names'> {
  return { id, names };
}
