import { accountOf, type Easing } from '../../../domain/asking/account.ts';
import type { Language } from '../../../domain/language/language.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import type { Explanation } from '../../../domain/plan/plan.ts';
import { wordingFor } from '../../../domain/plan/wording.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import { tableLines } from './table.ts';

/** Why there is no plan and what would give one, as paragraphs of lines. */
export function conflictReport(
  problem: Problem,
  explanation: Explanation,
  language: Language,
): string[][] {
  const account = accountOf(problem, explanation, wordingFor(language));
  const { summary, reasons, advice, remedy } = account;
  const table = (easings: readonly Easing[]): string[] =>
    tableLines(easings.map(({ name, from, to }) => [name, from, '→', to]));
  return [
    [summary, ...reasons.map(({ sentence }) => `  ${sentence}`)],
    advice ? [advice, ...table(reasons.flatMap(({ easings }) => easings))] : [],
    remedy.length > 0 ? [textsFor(language).account.remedy, ...table(remedy)] : [],
  ];
}
