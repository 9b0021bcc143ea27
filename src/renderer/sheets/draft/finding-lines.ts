import type { SheetDraft } from '../../../domain/cellar-work/issuing/draft.ts';
import { nameOfFinding, sentenceOf } from '../../../domain/cellar-work/sheet/finding-wording.ts';
import type { Language } from '../../../domain/language/language.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import { wordingFor } from '../../../domain/plan/wording.ts';

export function departureLines({ departures, names }: SheetDraft, language: Language): string[] {
  const wording = wordingFor(language, names);
  return departures.map((one) =>
    textsFor(language).sheetFindings.line(nameOfFinding(one), sentenceOf(one, wording)),
  );
}

/** A cellar that lacks one analysis lacks it for every wine, so those share a line. */
export function uncheckedLines({ unchecked, names }: SheetDraft, language: Language): string[] {
  const wording = wordingFor(language, names);
  return [...Map.groupBy(unchecked, (one) => sentenceOf(one, wording))].map(([sentence, alike]) =>
    textsFor(language).sheetFindings.line(alike.map(nameOfFinding).join(', '), sentence),
  );
}
