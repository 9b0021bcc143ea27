import type { Language } from '../language/language.ts';
import { textsFor } from '../language/texts.ts';
import type { Glassware } from '../scenario/notebook.ts';
import { sampleToMeasure, smallestDose, type Dose } from './bench.ts';

/** What to say of the doses that are too small to measure, if there are any. */
export function smallDoseWarning(
  doses: readonly Dose[],
  glassware: Glassware,
  language: Language,
): string | undefined {
  if (!doses.some(({ isTooSmall }) => isTooSmall)) return undefined;
  const text = textsFor(language).bench;
  const larger = sampleToMeasure(doses, glassware);
  return `${text.tooSmall(smallestDose(glassware))} ${larger ? text.larger(larger) : text.finer}`;
}
