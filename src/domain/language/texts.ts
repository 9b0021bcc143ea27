import { cached } from '../collections.ts';
import * as en from './en/index.ts';
import { type Formats, formatsFor } from './formats.ts';
import * as fr from './fr/index.ts';
import type { Language } from './language.ts';
import type { Texts, Translations } from './translation.ts';

const TRANSLATIONS: Record<Language, Translations> = { en: {}, fr };

const isTable = (text: unknown): text is Record<string, unknown> =>
  typeof text === 'object' && text !== null && !Array.isArray(text);

function translate(english: unknown, translation: unknown): unknown {
  if (!isTable(english) || !isTable(translation)) return translation ?? english;
  return Object.fromEntries(
    Object.entries(english).map(([key, text]) => [key, translate(text, translation[key])]),
  );
}

/** Each topic is built when it is first read. */
export function createTexts(translations: Translations, format: Formats): Texts {
  const texts = {} as Texts;
  for (const topic of Object.keys(en) as (keyof Texts)[]) {
    let built: unknown;
    Object.defineProperty(texts, topic, {
      enumerable: true,
      get: () => (built ??= translate(en[topic](format), translations[topic]?.(format, texts))),
    });
  }
  return texts;
}

const textsByLanguage = new Map<Language, Texts>();

export function textsFor(language: Language): Texts {
  return cached(textsByLanguage, language, () =>
    createTexts(TRANSLATIONS[language], formatsFor(language)),
  );
}
