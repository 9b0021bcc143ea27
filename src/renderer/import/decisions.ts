import type { Choices } from '../../domain/failures/import-choices.ts';
import type { ImportAnswer, ImportQuestion } from '../../domain/failures/import-questions.ts';
import { withAnswer } from '../../domain/import/choices.ts';
import type { Role } from '../../domain/import/fields.ts';
import type { RoleOption } from '../../domain/import/role-options.ts';
import type { Language } from '../../domain/language/language.ts';
import { textsFor } from '../../domain/language/texts.ts';
import type { ColumnPreview } from '../../main/import/preview.ts';
import { answerLabel, unitName } from './wording.ts';

/** An answer or a correction, which the user can take back. */
export interface Decision {
  readonly choices: Choices;
  readonly describe: (language: Language) => string;
}

export function choicesOf(decisions: readonly Decision[], sheet?: string): Choices {
  const start: Choices = sheet === undefined ? {} : { sheet };
  return decisions.reduce((all, { choices }) => withAnswer(all, choices), start);
}

/** What a decision settles, where a later one can settle it otherwise. */
function matterOf({ date, wines, vessels }: Choices): string | undefined {
  if (wines) return `wine ${wines[0]?.vessel}`;
  if (vessels) return `vessel ${vessels[0]?.name}`;
  return date && 'date';
}

/** Adds a decision, and drops those that it overrules. A column's new role voids its unit. */
export function withDecision(decisions: readonly Decision[], decision: Decision): Decision[] {
  const overrules = ({ choices }: Decision): boolean => {
    const matter = matterOf(choices);
    if (matter) return matter === matterOf(decision.choices);
    const [earlier, later] = [choices.columns?.[0], decision.choices.columns?.[0]];
    if (!earlier || earlier.heading !== later?.heading) return false;
    return later.role !== undefined || earlier.role === undefined;
  };
  return [...decisions.filter((earlier) => !overrules(earlier)), decision];
}

function labelled(subject: string | undefined, answer: ImportAnswer, language: Language): string {
  const meaning = answerLabel(answer, language);
  return subject === undefined
    ? meaning
    : textsFor(language).importReview.decision(subject, meaning);
}

export function answerTo({ topic, place }: ImportQuestion, answer: ImportAnswer): Decision {
  const named = topic.code === 'sampledWine' ? topic.params.vessel : place.heading;
  const subject = topic.params && 'text' in topic.params ? topic.params.text : named;
  return { choices: answer.choices, describe: (language) => labelled(subject, answer, language) };
}

export const LEAVING_OUT_HIDDEN: Decision = {
  choices: { hidden: 'skip' },
  describe: (language) => textsFor(language).importReview.leaveOutHidden,
};

export function dayOfResults(date: string): Decision {
  return {
    choices: { date },
    describe: (language) => textsFor(language).importReview.resultsOf(date),
  };
}

export function dayOfStock(date: string): Decision {
  return {
    choices: { date },
    describe: (language) => textsFor(language).stockStory.dayChosen(date),
  };
}

/** Another reading of a stock file's story, or of a sample's name. */
export function otherReading(answer: ImportAnswer): Decision {
  const { choices } = answer;
  const subject = choices.wines?.[0]?.vessel ?? choices.vessels?.[0]?.name;
  return { choices, describe: (language) => labelled(subject, answer, language) };
}

/** A role has one column, so another that the user gave it before is left out. */
export function roleCorrection(
  { heading }: ColumnPreview,
  { role, names }: RoleOption,
  neighbours: readonly ColumnPreview[],
): Decision {
  const displaced = neighbours
    .filter((other) => other.heading !== heading && other.corrected && other.role === role)
    .map((other) => ({ heading: other.heading, role: 'ignore' satisfies Role }));
  return {
    choices: { columns: [{ heading, role }, ...displaced] },
    describe: (language) => textsFor(language).importReview.decision(heading, names[language]),
  };
}

export function unitCorrection({ heading }: ColumnPreview, unit: string): Decision {
  return {
    choices: { columns: [{ heading, unit }] },
    describe: (language) =>
      textsFor(language).importReview.decision(heading, unitName(unit, language)),
  };
}
