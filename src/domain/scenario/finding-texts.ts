import { catalogue } from '../language/catalogue.ts';
import { formatsFor } from '../language/formats.ts';
import type { Language } from '../language/language.ts';
import type { Wording } from '../plan/wording.ts';
import { describeBrokenLimit } from '../tasting/breaches.ts';
import { describeDeparture, describeUnchecked } from '../verdict/describe.ts';
import { type PlanFinding, isDeparture } from './findings.ts';

const texts = catalogue(
  () => ({
    law: (wines: string, count: number) =>
      `${wines} ${count === 1 ? 'is' : 'are'} above a legal ceiling`,
    label: (wines: string, count: number) =>
      `${wines} cannot carry ${count === 1 ? 'its label' : 'their labels'}`,
    order: (wines: string, count: number) =>
      `${wines} ${count === 1 ? 'departs from its order' : 'depart from their orders'}`,
    file: 'The plan departs from the file’s limits',
    cellar: 'The plan supposes another stock or pump than the book has',
    unchecked: (wines: string) => `${wines} could not be checked in full`,
  }),
  () => ({
    law: (wines, count) => `${wines} ${count === 1 ? 'dépasse' : 'dépassent'} un plafond légal`,
    label: (wines, count) =>
      `${wines} ${count === 1 ? 'ne peut pas porter son étiquette' : 'ne peuvent pas porter leur étiquette'}`,
    order: (wines, count) =>
      `${wines} ${count === 1 ? 's’écarte de sa commande' : 's’écartent de leur commande'}`,
    file: 'Le plan s’écarte des limites du fichier',
    cellar: 'Le plan suppose un autre stock ou une autre pompe que ceux du livre de cave',
    unchecked: (wines) => `Vérification incomplète pour ${wines}`,
  }),
);

const MOST_NAMED = 4;

/** The worst of some findings, which come worst first, in a few words. */
export function headlineOf(
  findings: readonly PlanFinding[],
  language: Language,
): string | undefined {
  const [worst] = findings;
  if (!worst) return undefined;
  const text = texts(language);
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
