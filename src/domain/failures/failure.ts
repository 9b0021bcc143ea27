import { formatsFor } from '../language/formats.ts';
import type { Language } from '../language/language.ts';
import { type MessageOf, word } from '../language/message.ts';
import { textsFor } from '../language/texts.ts';
import type { Texts } from '../language/translation.ts';
import { describeRefusedImport, type RefusedImport } from './import.ts';
import { describeInvalidProblem, type InvalidProblem } from './problem.ts';

const TOPICS = [
  'bookFileFailures',
  'callFailures',
  'fileFailures',
  'ledgerFailures',
  'recordFailures',
  'scenarioFailures',
  'sheetFailures',
  'solverFailures',
  'tastingFailures',
  'tracingFailures',
] as const;
type Topic = (typeof TOPICS)[number];

/** Why something could not be done: a code and parameters, worded in the reader's language. */
export type Failure =
  | { [Name in Topic]: MessageOf<Texts[Name]> }[Topic]
  | { readonly code: 'problem.invalid'; readonly params: InvalidProblem }
  | { readonly code: 'import.refused'; readonly params: RefusedImport };

export function describeFailure(failure: Failure, language: Language): string {
  if (failure.code === 'problem.invalid')
    return describeInvalidProblem(failure.params, formatsFor(language));
  if (failure.code === 'import.refused')
    return describeRefusedImport(failure.params, formatsFor(language));
  const texts = textsFor(language);
  return word(Object.assign({}, ...TOPICS.map((topic) => texts[topic])), failure as never);
}

/** An expected failure. The handler table returns it as data; any other error is a bug. */
export class Refusal extends Error {
  readonly failure: Failure;

  constructor(failure: Failure, options?: ErrorOptions) {
    super(describeFailure(failure, 'en'), options);
    this.name = 'Refusal';
    this.failure = failure;
  }
}
