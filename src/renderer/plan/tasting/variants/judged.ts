import type { Language } from '../../../../domain/language/language.ts';
import { textsFor } from '../../../../domain/language/texts.ts';
import { assess, type Assessment } from '../../../../domain/plan/assess.ts';
import type { Transfer } from '../../../../domain/plan/plan.ts';
import type { Problem } from '../../../../domain/problem/schema.ts';
import { findingsOn, type PlanFinding } from '../../../../domain/scenario/findings.ts';
import { keepTransfers, recallTransfers, type KeptTransfers } from '../../../../domain/scenario/kept-transfers.ts';
import type { Variant } from '../../../../domain/scenario/notebook.ts';
import { referencesOf } from '../../../../domain/scenario/references.ts';
import { letterOf, shortfall, signatureOf, variantFor } from '../../../../domain/tasting/variants.ts';
import type { Workbench } from '../../state/workbench.svelte.ts';

/** A variant, checked against the problem as it now is. */
export interface Judged {
  readonly variant: Variant;
  readonly letter: string;
  readonly title: string;
  readonly transfers: Transfer[];
  readonly assessment: Assessment;
  /** Against the orders and the book, or the file as opened. */
  readonly findings: readonly PlanFinding[];
  /** Absent if it breaks a limit, or if there is no best plan. */
  readonly shortfall: number | undefined;
  readonly isBest: boolean;
  readonly isOnScreen: boolean;
  readonly isPreferred: boolean;
  /** The plan on screen is listed before it is kept. */
  readonly isKept: boolean;
}

type Check = Pick<Judged, 'transfers' | 'assessment' | 'findings'> & { readonly problem: Problem };

/** Each letter of a note is a change of the notebook, and must not check every variant again. */
const checks = new WeakMap<KeptTransfers, Check>();

function check({ unadjusted, basis, problem }: Workbench, kept: KeptTransfers): Check {
  const known = checks.get(kept);
  if (known?.problem === problem) return known;
  const transfers = recallTransfers(basis, kept);
  const assessment = assess(problem, transfers);
  // Where transfers are lost, what is left is no wine to judge.
  const findings = assessment.strayTransfers.length > 0 ? [] : findingsOn(unadjusted, assessment);
  const checked = { problem, transfers, assessment, findings };
  checks.set(kept, checked);
  return checked;
}

/** The variants of one wine, or with `null` all of them, and the plan on screen. */
export function judgeVariants(
  workbench: Workbench,
  wine: string | null,
  language: Language,
): Judged[] {
  const { basis, problem, search, outcome, origin, isStale } = workbench;
  const { notebook } = workbench.steering;
  const { wines, tanks } = referencesOf(basis);
  const text = textsFor(language).tasting;

  const shownPlan = !isStale && outcome.assessment && outcome.plan;
  const shown =
    shownPlan &&
    variantFor(basis, notebook, {
      origin: origin === 'trial' || origin === 'alternative' ? origin : 'plan',
      transfers: shownPlan.transfers,
    });
  const listed = new Map(
    notebook.variants
      .filter((variant) => wine === null || !variant.wine || wines.idOf(variant.wine) === wine)
      .map((variant) => [variant.number, variant]),
  );
  if (shown && !listed.has(shown.number)) listed.set(shown.number, shown);
  const best = search.assessment && search.plan;
  const bestSignature = best && signatureOf(keepTransfers(basis, best.transfers));

  const judge = (variant: Variant): Judged => {
    const { transfers, assessment, findings } = check(workbench, variant.transfers);
    const isBest = signatureOf(variant.transfers) === bestSignature;
    const isOnScreen = !!shown && shown.number === variant.number;
    const title = (): string => {
      if (isBest) return best?.status === 'optimal' ? text.titles.best : text.titles.bestFound;
      if (variant.without.length > 0)
        return text.without(variant.without.map((tank) => tanks.nameOf(tank)));
      return text.titles[variant.origin === 'plan' && isOnScreen ? 'shown' : variant.origin];
    };
    return {
      variant,
      letter: letterOf(variant.number),
      title: title(),
      transfers,
      assessment,
      findings,
      shortfall:
        search.assessment && assessment.accepted
          ? shortfall(problem, assessment, search.assessment)
          : undefined,
      isBest,
      isOnScreen,
      isPreferred: notebook.preferred === variant.number,
      isKept: notebook.variants.some(({ number }) => number === variant.number),
    };
  };
  return [...listed.values()].sort((a, b) => a.number - b.number).map(judge);
}
