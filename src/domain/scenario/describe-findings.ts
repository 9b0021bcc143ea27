import type { Language } from '../language/language.ts';
import { formatsFor, textsFor } from '../language/texts.ts';
import { describeBrokenLimit } from '../plan/limits/describe-broken.ts';
import type { Wording } from '../plan/wording.ts';
import { describeDeparture, describeUnchecked } from '../verdict/describe.ts';
import { isDeparture, type PlanFinding } from './findings.ts';

const MOST_NAMED = 4;

/** The worst of some findings, which come worst first, in a few words. */
export function headlineOf(
  findings: readonly PlanFinding[],
  language: Language,
): string | undefined {
  const [worst] = findings;
  if (!worst) return undefined;
  const text = textsFor(language).scenarioFindings;
  if (worst.source === 'file' || worst.source === 'cellar') return text[worst.source];
  const alike = findings.filter(
    (one) => !isDeparture(worst) || (isDeparture(one) && one.source === worst.source),
  );
  const names = [...new Set(alike.flatMap(({ blend }) => blend ?? []))];
  const wines = formatsFor(language).list(names, MOST_NAMED);
  if (!isDeparture(worst)) return text.unchecked(wines);
  return text[worst.source](wines, names.length);
}

/** A sentence for each, without repeats. `within` is the wine that needs no naming. */
export function describeFindings(
  findings: readonly PlanFinding[],
  wording: Wording,
  within?: string,
): string[] {
  const sentences = findings.map((finding) => {
    if (finding.kind === 'brokenLimit')
      return describeBrokenLimit(finding.problem, finding.broken, wording);
    const sentence =
      finding.kind === 'departure'
        ? describeDeparture(finding.departure, wording)
        : describeUnchecked(finding.unchecked, wording);
    return finding.blend === within ? sentence : `${finding.blend} · ${sentence}`;
  });
  return [...new Set(sentences)];
}
