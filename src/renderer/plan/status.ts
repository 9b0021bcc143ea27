import type { Language } from '../../domain/language/language.ts';
import { describeObjective, type Verdict, verdictOn } from '../../domain/plan/verdict.ts';
import { planTexts } from '../messages/plan.ts';
import type { Workbench } from './state/workbench.svelte.ts';

export interface Status extends Verdict {
  readonly tone: 'good' | 'info' | 'caution' | 'busy';
}

const TONES = {
  optimal: 'good',
  feasible: 'info',
  infeasible: 'caution',
  unknown: 'caution',
} as const;

/** It is always of the plan on screen. A search that ends quickly is never mentioned. */
export function statusOf(
  workbench: Pick<Workbench, 'outcome' | 'origin' | 'isSlow' | 'isStale' | 'isSettled'>,
  language: Language,
): Status {
  const text = planTexts(language);
  const { outcome, origin, isSlow, isStale, isSettled } = workbench;
  const { problem, plan, assessment } = outcome;
  if (origin && assessment) {
    const result = describeObjective(problem, assessment.objective, language);
    return {
      tone: 'info',
      headline: text.picked[origin],
      detail: `${result} ${text.pickedAdvice}`,
    };
  }
  if (isSlow && isStale) {
    return { tone: 'busy', headline: text.replanning, detail: assessment ? text.stale : '' };
  }

  const verdict = plan && verdictOn(problem, plan, language);
  const isSearching = !isSettled && (isSlow || !verdict) && plan?.status !== 'infeasible';
  if (isSearching && verdict && assessment) {
    const detail = `${text.bestSoFar(verdict.headline.toLowerCase())} ${verdict.detail}`;
    return { tone: 'busy', headline: text.improving, detail };
  }
  if (isSearching) return { tone: 'busy', headline: text.searching, detail: text.stopAnyTime };
  return verdict
    ? { tone: TONES[plan.status], ...verdict }
    : { tone: 'caution', headline: text.noPlanYet, detail: '' };
}
