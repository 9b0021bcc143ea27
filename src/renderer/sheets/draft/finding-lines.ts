import type { Draft } from '../../../domain/cellar-work/issuing/draft.ts';
import type { Language } from '../../../domain/language/language.ts';
import { wordingFor } from '../../../domain/plan/wording.ts';
import { findingTexts, nameOfFinding, sentenceOf } from '../../../domain/sheet/finding-texts.ts';

export function departureLines({ departures, names }: Draft, language: Language): string[] {
  const wording = wordingFor(language, names);
  return departures.map((one) =>
    findingTexts(language).line(nameOfFinding(one), sentenceOf(one, wording)),
  );
}

/** A cellar that lacks one analysis lacks it for every wine, so those share a line. */
export function uncheckedLines({ unchecked, names }: Draft, language: Language): string[] {
  const wording = wordingFor(language, names);
  return [...Map.groupBy(unchecked, (one) => sentenceOf(one, wording))].map(([sentence, alike]) =>
    findingTexts(language).line(alike.map(nameOfFinding).join(', '), sentence),
  );
}
