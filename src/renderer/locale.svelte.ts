import type { Formats } from '../domain/language/formats.ts';
import { languageOf, type Language } from '../domain/language/language.ts';
import { formatsFor, textsFor } from '../domain/language/texts.ts';
import type { Texts } from '../domain/language/translation.ts';

const STORAGE_KEY = 'language';

/** The reader's language. Whatever reads it is drawn again when it changes. */
class Locale {
  #language = $state(languageOf(localStorage.getItem(STORAGE_KEY) ?? navigator.language));

  get language(): Language {
    return this.#language;
  }

  get format(): Formats {
    return formatsFor(this.#language);
  }

  get texts(): Texts {
    return textsFor(this.#language);
  }

  choose(language: Language): void {
    this.#language = language;
    localStorage.setItem(STORAGE_KEY, language);
  }
}

export const locale = new Locale();
