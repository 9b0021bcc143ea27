import { cached, once } from '../collections.ts';
import * as folders from './folders.ts';
import { createFormats, type Formats } from './formats.ts';
import type { Language } from './language.ts';
import type { LanguageFolder, Texts, Topic } from './translation.ts';

const TOPICS = Object.keys(folders.en).filter((name) => name !== 'conventions') as Topic[];

const isTable = (text: unknown): text is Record<string, unknown> =>
  typeof text === 'object' && text !== null && !Array.isArray(text);

function translate(english: unknown, translation: unknown): unknown {
  if (!isTable(english) || !isTable(translation)) return translation ?? english;
  return Object.fromEntries(
    Object.entries(english).map(([key, text]) => [key, translate(text, translation[key])]),
  );
}

/** Each topic is built when it is first read. */
export function createTexts(folder: LanguageFolder, format: Formats): Texts {
  const texts = {} as Texts;
  for (const topic of TOPICS) {
    const get = once(() => translate(folders.en[topic](format), folder[topic]?.(format, texts)));
    Object.defineProperty(texts, topic, { enumerable: true, get });
  }
  return texts;
}

const formatsByLanguage = new Map<Language, Formats>();
const textsByLanguage = new Map<Language, Texts>();

export function formatsFor(language: Language): Formats {
  return cached(formatsByLanguage, language, () =>
    createFormats(language, folders[language].conventions),
  );
}

export function textsFor(language: Language): Texts {
  return cached(textsByLanguage, language, () =>
    createTexts(folders[language], formatsFor(language)),
  );
}
