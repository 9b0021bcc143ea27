import type { Language } from '../../domain/language/language.ts';
import { textsFor } from '../../domain/language/texts.ts';
import { describeObjective, describeProof, type Proof } from '../../domain/plan/proof.ts';
import { wordingFor, type Wording } from '../../domain/plan/wording.ts';
import { describeFindings, headlineOf } from '../../domain/scenario/describe-findings.ts';
import { isDeparture, type PlanFinding } from '../../domain/scenario/findings.ts';
import type { Workbench } from './state/workbench.svelte.ts';

export interface Status extends Proof {
  readonly tone: 'good' | 'info' | 'caution' | 'danger' | 'busy';
}

type Shown = Pick<
  Workbench,
  'outcome' | 'findings' | 'origin' | 'isSlow' | 'isStale' | 'isSettled'
>;

const TONES = {
  optimal: 'good',
  feasible: 'info',
  infeasible: 'caution',
  unknown: 'caution',
} as const;

/** Of findings that come worst first. It is green only if there are none. */
export function toneOf([worst]: readonly PlanFinding[]): Status['tone'] {
  if (!worst) return 'good';
  if (!isDeparture(worst)) return 'info';
  return worst.source === 'law' ? 'danger' : 'caution';
}

/** The screen's one verdict, always of the plan on it. The worst news leads, then the search's. */
export function statusOf(
  shown: Shown,
  language: Language,
  wording: Wording = wordingFor(language),
): Status {
  const { findings, origin, isSlow, isStale } = shown;
  const ofSearch = searchStatusOf(shown, language);
  const headline = headlineOf(findings, language);
  if (!headline || (isSlow && isStale)) return ofSearch;

  const text = textsFor(language).plan;
  const [only, ...others] = new Set(findings.map(({ blend }) => blend));
  const [worst] = describeFindings(
    findings.slice(0, 1),
    wording,
    others.length > 0 ? undefined : only,
  );
  const isBusy = ofSearch.tone === 'busy';
  const asLimited = ofSearch.isUnrated ? text.mayImprove : text.asLimited(ofSearch.headline);
  const search = origin ? `${text.picked[origin]}.` : isBusy ? text.improving : asLimited;
  const tone = toneOf(findings);
  const figures = origin || isBusy ? '' : ofSearch.detail;
  return {
    tone: isBusy && tone === 'info' ? 'busy' : tone,
    headline,
    detail: `${worst} ${search} ${figures}`.trim(),
  };
}

/** A search that ends quickly is never mentioned. */
function searchStatusOf(shown: Shown, language: Language): Status {
  const text = textsFor(language).plan;
  const { outcome, origin, isSlow, isStale, isSettled } = shown;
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

  const verdict = plan && describeProof(problem, plan, language);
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
