import { assess, type Assessment } from '../plan/assess.ts';
import type { PlanOutcome } from '../plan/outcome.ts';
import type { Transfer } from '../plan/plan.ts';
import type { Problem } from '../problem/schema.ts';
import type { Adjusted } from '../scenario/adjust.ts';
import { findingsOn, type PlanFinding } from '../scenario/findings.ts';
import { keepTransfers, recallTransfers, type KeptTransfers } from '../scenario/kept-transfers.ts';
import type { Notebook, Variant } from '../scenario/notebook.ts';
import { referencesOf } from '../scenario/references.ts';
import type { PlanOrigin } from '../scenario/steering.ts';
import { letterOf, shortfall, signatureOf, variantFor } from './variants.ts';

/** A variant, checked against the problem as it now is. */
export interface Judged {
  readonly variant: Variant;
  readonly letter: string;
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

function check({ unadjusted, planning, problem }: Adjusted, kept: KeptTransfers): Check {
  const known = checks.get(kept);
  if (known?.problem === problem) return known;
  const transfers = recallTransfers(planning, kept);
  const assessment = assess(problem, transfers);
  // Where transfers are lost, what is left is no wine to judge.
  const findings = assessment.strayTransfers.length > 0 ? [] : findingsOn(unadjusted, assessment);
  const checked = { problem, transfers, assessment, findings };
  checks.set(kept, checked);
  return checked;
}

/** What variants are judged beside. */
interface PlansInView {
  /** The solver's answer to the adjusted problem. */
  readonly best: PlanOutcome;
  /** Absent with no plan on screen, or with that of an earlier problem. */
  readonly shown?: { readonly origin?: PlanOrigin; readonly transfers: Transfer[] };
}

/** The variants of one wine, or with `null` all of them, and the plan on screen. */
export function judgeVariants(
  adjusted: Adjusted,
  notebook: Notebook,
  wine: string | null,
  { best, shown: shownPlan }: PlansInView,
): Judged[] {
  const { planning, problem } = adjusted;
  const { wines } = referencesOf(planning);
  const { origin } = shownPlan ?? {};
  const shown =
    shownPlan &&
    variantFor(planning, notebook, {
      origin: origin === 'trial' || origin === 'alternative' ? origin : 'plan',
      transfers: shownPlan.transfers,
    });

  const listed = new Map(
    notebook.variants
      .filter((variant) => wine === null || !variant.wine || wines.idOf(variant.wine) === wine)
      .map((variant) => [variant.number, variant]),
  );
  if (shown && !listed.has(shown.number)) listed.set(shown.number, shown);
  const bestSignature =
    best.assessment && best.plan && signatureOf(keepTransfers(planning, best.plan.transfers));
  const judge = (variant: Variant): Judged => {
    const { transfers, assessment, findings } = check(adjusted, variant.transfers);
    return {
      variant,
      letter: letterOf(variant.number),
      transfers,
      assessment,
      findings,
      shortfall:
        best.assessment && assessment.accepted
          ? shortfall(problem, assessment, best.assessment)
          : undefined,
      isBest: signatureOf(variant.transfers) === bestSignature,
      isOnScreen: shown?.number === variant.number,
      isPreferred: notebook.preferred === variant.number,
      isKept: notebook.variants.some(({ number }) => number === variant.number),
    };
  };
  return [...listed.values()].sort((a, b) => a.number - b.number).map(judge);
}
