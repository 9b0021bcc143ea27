import { sharesBy, TRAITS, type Part } from '../../domain/composition.ts';
import type { Language } from '../../domain/language/language.ts';
import { formatsFor } from '../../domain/language/texts.ts';
import type { Wording } from '../../domain/plan/wording.ts';
import type { Base } from '../../domain/problem/schema.ts';

/** A lot in one line: "Merlot 60%, Syrah 40% · 2025"; nothing if nothing is known. */
export function describeComposition(
  parts: readonly Part[],
  language: Language,
): string | undefined {
  const format = formatsFor(language);
  const traits = TRAITS.map((trait) => {
    const shares = sharesBy(parts, trait);
    return shares
      .flatMap(({ value, share }) => {
        if (value === null) return [];
        return shares.length === 1 ? value : `${value} ${format.percent(share, 0)}`;
      })
      .join(', ');
  });
  return traits.filter(Boolean).join(' · ') || undefined;
}

/** What a tank holds, in a few words: its lot's name, or else its composition. */
export function contentsOf({ id, composition }: Base, wording: Wording): string | undefined {
  return wording.lotIn(id) ?? describeComposition(composition, wording.language);
}
