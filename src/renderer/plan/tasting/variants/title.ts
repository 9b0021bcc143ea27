import type { Language } from '../../../../domain/language/language.ts';
import { textsFor } from '../../../../domain/language/texts.ts';
import { referencesOf } from '../../../../domain/scenario/references.ts';
import type { Judged } from '../../../../domain/tasting/judged.ts';
import type { Workbench } from '../../state/workbench.svelte.ts';

export function titleOf(
  { variant, isBest, isOnScreen }: Judged,
  { planning, search }: Workbench,
  language: Language,
): string {
  const { titles, without } = textsFor(language).tasting;
  if (isBest) return search.plan?.status === 'optimal' ? titles.best : titles.bestFound;
  if (variant.without.length > 0) {
    return without(variant.without.map((tank) => referencesOf(planning).tanks.nameOf(tank)));
  }
  return titles[variant.origin === 'plan' && isOnScreen ? 'shown' : variant.origin];
}
