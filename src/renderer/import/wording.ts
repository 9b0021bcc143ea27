import { describeAnswer, type ImportAnswer } from '../../domain/failures/import-questions.ts';
import { describeEffect, type Effect } from '../../domain/import/consequences.ts';
import { typeset } from '../../domain/language/formats.ts';
import type { Language } from '../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../domain/language/texts.ts';
import type { ImportPreview } from '../../main/import/preview.ts';

/** The import's messages are written to follow a file's name, so they start in lower case. */
export function capitalised(sentence: string): string {
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

export function unitName(unit: string, language: Language): string {
  return typeset(formatsFor(language).unit(unit));
}

/** How many changes there are of each kind that occurs. */
export function tally(
  { counts }: ImportPreview,
  language: Language,
): { label: string; count: number }[] {
  const names = Object.entries(textsFor(language).importEffectNames) as [Effect['code'], string][];
  return names.flatMap(([code, label]) => (counts[code] ? { label, count: counts[code] } : []));
}

export function answerLabel(answer: ImportAnswer, language: Language): string {
  const { meaning } = answer;
  if (meaning.code === 'unit') return unitName(meaning.params.unit, language);
  return capitalised(describeAnswer(answer, language));
}

/** A result starts with its analyte's name, and `pH` takes no capital. */
export function changeLabel(effect: Effect, language: Language): string {
  const words = typeset(describeEffect(effect, language));
  return effect.code.startsWith('result') ? words : capitalised(words);
}
