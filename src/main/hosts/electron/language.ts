import { app } from 'electron';
import { type Language, languageOf } from '../../../domain/language/language.ts';

let ofPage: Language | undefined;

/** Of the menu and the system's dialogs: the page's, or the computer's until the page has spoken. */
export function currentLanguage(): Language {
  return ofPage ?? languageOf(app.isReady() ? app.getLocale() : undefined);
}

export function followLanguage(language: Language): void {
  ofPage = language;
}
