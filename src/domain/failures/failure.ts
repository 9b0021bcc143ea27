import { combine, type MessageOf, word } from '../language/catalogue.ts';
import type { Language } from '../language/language.ts';
import { bookFailures } from './book.ts';
import { hostFailures } from './host.ts';
import { importFailures } from './import.ts';
import { problemFailures } from './problem.ts';
import { scenarioFailures } from './scenario.ts';
import { sheetFailures } from './sheet.ts';
import { tastingFailures } from './tasting.ts';
import { tracingFailures } from './tracing.ts';

const failures = combine(
  problemFailures,
  tracingFailures,
  hostFailures,
  tastingFailures,
  bookFailures,
  importFailures,
  sheetFailures,
  scenarioFailures,
);

/** Why something could not be done: a code and parameters, worded in the reader's language. */
export type Failure = MessageOf<typeof failures>;

export function describeFailure(failure: Failure, language: Language): string {
  return word(failures(language), failure);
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
