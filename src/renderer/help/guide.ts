import english from '../../../docs/manual/first-blend.md?raw';
import type { Language } from '../../domain/language/language.ts';
import { readSections, type MarkdownSection } from './markdown.ts';

const TRANSLATIONS = import.meta.glob<string>('./first-blend.*.md', {
  base: '../../../docs/manual',
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The winemaker's guide. Its first section is its title and introduction. */
export function guide(language: Language): MarkdownSection[] {
  return readSections(TRANSLATIONS[`./first-blend.${language}.md`] ?? english);
}
