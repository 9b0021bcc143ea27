import { formatsFor, textsFor } from '../../../domain/language/texts.ts';
import type { Wording } from '../../../domain/plan/wording.ts';
import type { SourceRule } from '../../../domain/problem/schema.ts';
import { isExcluded, pinnedVolume } from '../../../domain/scenario/source-edits.ts';
/** In a few signs, for a line of the recipe; empty if the rule limits nothing. */
export function describeSourceRule(rule: SourceRule, { language, volume }: Wording): string {
  const text = textsFor(language).steering;
  if (isExcluded(rule)) return text.excluded;
  const pinned = pinnedVolume(rule);
  const share = (fraction: number): string => formatsFor(language).percent(fraction, 2);
  const bound = (sign: string, write: typeof volume, limit?: number): string[] =>
    limit ? [`${sign}\u00a0${write(limit)}`] : [];
  return [
    ...(pinned
      ? bound('=', volume, pinned)
      : [...bound('≥', volume, rule.minVolume), ...bound('≤', volume, rule.maxVolume)]),
    ...bound('≥', share, rule.minShare),
    ...bound('≤', share, rule.maxShare),
  ].join(' · ');
}
