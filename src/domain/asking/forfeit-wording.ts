import type { Language } from '../language/language.ts';
import { textsFor } from '../language/texts.ts';
import type { Forfeit } from '../scenario/concession.ts';
import { describeClaim } from '../verdict/describe.ts';

/** `undefined` if nothing is lost. */
export function describeForfeit(
  { claim, departsFrom }: Forfeit,
  language: Language,
): string | undefined {
  const text = textsFor(language).limitSources;
  const forfeits = [
    claim && text.givesUp(describeClaim(claim, language)),
    departsFrom && text.departsFrom[departsFrom],
  ];
  return forfeits.filter(Boolean).join(' · ') || undefined;
}
