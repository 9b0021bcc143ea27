import type { Language } from '../../../domain/language/language.ts';
import { wordingFor } from '../../../domain/plan/wording.ts';
import type { Draft } from '../../../domain/sheet/draft.ts';
import { findingTexts, nameOfFinding } from '../../../domain/sheet/finding-texts.ts';
import { describeDeparture, describeUnchecked } from '../../../domain/verdict/describe.ts';

export function departureLines({ departures, names }: Draft, language: Language): string[] {
  const wording = wordingFor(language, names);
  return departures.map((one) =>
    findingTexts(language).line(nameOfFinding(one), describeDeparture(one, wording)),
  );
}

/** A cellar that lacks one analysis lacks it for every wine, so those share a line. */
export function uncheckedLines({ unchecked, names }: Draft, language: Language): string[] {
  const wording = wordingFor(language, names);
  return [...Map.groupBy(unchecked, (one) => describeUnchecked(one, wording))].map(
    ([sentence, alike]) =>
      findingTexts(language).line(alike.map(nameOfFinding).join(', '), sentence),
  );
}
