import french from '../../../docs/manual/first-blend.fr.md?raw';
import english from '../../../docs/manual/first-blend.md?raw';
import type { Language } from '../../domain/language/language.ts';
import { readSections } from './markdown.ts';

/** The winemaker's guide. Its first section is its title and introduction. */
export const guide = (language: Language): ReturnType<typeof readSections> =>
  readSections({ en: english, fr: french }[language]);
