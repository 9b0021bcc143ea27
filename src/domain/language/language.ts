import * as folders from './folders.ts';

export type Language = keyof typeof folders;

export const LANGUAGES = Object.keys(folders) as [Language, ...Language[]];

/** The language for a locale such as `fr-CA` or `fr_FR.UTF-8`, or else English. */
export function languageOf(locale: string | undefined): Language {
  const [code] = (locale ?? '').toLowerCase().split(/[^a-z]/);
  return LANGUAGES.find((language) => language === code) ?? 'en';
}

/** For data that names something to readers of any language. */
export function inEveryLanguage(name: (language: Language) => string): Record<Language, string> {
  const names = LANGUAGES.map((language) => [language, name(language)]);
  return Object.fromEntries(names) as Record<Language, string>;
}
