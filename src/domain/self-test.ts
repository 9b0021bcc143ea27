import { describeFailure, type Failure } from './failures/failure.ts';
import type { Language } from './language/language.ts';
import { textsFor } from './language/texts.ts';
import type { Texts } from './language/translation.ts';

export type StepName = keyof Texts['selfTest']['steps'];

/** How one step of the self-test went. */
export interface StepReport {
  readonly name: StepName;
  readonly seconds: number;
  readonly failure: Failure | null;
}

export function allPassed(steps: readonly StepReport[]): boolean {
  return steps.every(({ failure }) => failure === null);
}

export function stepLine({ name, seconds, failure }: StepReport, language: Language): string {
  const text = textsFor(language).selfTest;
  const step = `${text.steps[name]} (${text.duration(seconds)})`;
  return failure
    ? `[${text.failed}] ${step}. ${describeFailure(failure, language)}`
    : `[${text.passed}] ${step}`;
}

export function verdictLine(steps: readonly StepReport[], language: Language): string {
  const text = textsFor(language).selfTest;
  return allPassed(steps) ? text.works : text.broken;
}
