import type { Language } from '../language/language.ts';
import { word, type MessageOf } from '../language/message.ts';
import { textsFor } from '../language/texts.ts';
import type { Texts } from '../language/translation.ts';
import { asOptions, type Choices } from './import-choices.ts';
import { atPlace, type ImportPlace } from './import-place.ts';

export interface ImportAnswer {
  readonly meaning: MessageOf<Texts['importAnswers']>;
  /** To add to the choices made so far, with `withAnswer`. */
  readonly choices: Choices;
}

/** What a file leaves open. Nothing is imported until it is answered. */
export interface ImportQuestion {
  readonly place: ImportPlace;
  readonly topic: MessageOf<Texts['importQuestions']>;
  readonly answers: readonly ImportAnswer[];
}

export function describeQuestion(
  question: ImportQuestion,
  language: Language,
  file?: string,
): string {
  const sentence = `${word(textsFor(language).importQuestions, question.topic)}.`;
  return atPlace(question.place, sentence, language, file);
}

export function describeAnswer(answer: ImportAnswer, language: Language): string {
  return word(textsFor(language).importAnswers, answer.meaning);
}

/** The question, then a line for each option that settles it. */
export function describeWithOptions(
  question: ImportQuestion,
  language: Language,
  file: string,
): string {
  const options = question.answers.map(
    (answer) => `  ${asOptions(answer.choices)}  (${describeAnswer(answer, language)})`,
  );
  return [describeQuestion(question, language, file), ...options].join('\n');
}
