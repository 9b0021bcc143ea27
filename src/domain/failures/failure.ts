import type { Language } from '../language/language.ts';
import { word, type MessageOf } from '../language/message.ts';
import { textsFor } from '../language/texts.ts';
import type { Texts } from '../language/translation.ts';
import { describeRefusedImport, type RefusedImport } from './import.ts';
import { describeInvalidProblem, type InvalidProblem } from './problem.ts';

type FailureTexts = Texts['bookFileFailures'] &
  Texts['hostFailures'] &
  Texts['ledgerFailures'] &
  Texts['planningFailures'] &
  Texts['recordFailures'] &
  Texts['sheetFailures'] & {
    'problem.invalid': (params: InvalidProblem) => string;
    'import.refused': (params: RefusedImport) => string;
  };

/** Why something could not be done: a code and parameters, worded in the reader's language. */
export type Failure = MessageOf<FailureTexts>;

export function describeFailure(failure: Failure, language: Language): string {
  const texts = textsFor(language);
  const failures: FailureTexts = {
    ...texts.bookFileFailures,
    ...texts.hostFailures,
    ...texts.ledgerFailures,
    ...texts.planningFailures,
    ...texts.recordFailures,
    ...texts.sheetFailures,
    'problem.invalid': (params) => describeInvalidProblem(params, language),
    'import.refused': (params) => describeRefusedImport(params, language),
  };
  return word(failures, failure);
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
