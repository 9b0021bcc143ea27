import french from '../../../docs/manual/first-blend.fr.md?raw';
import english from '../../../docs/manual/first-blend.md?raw';
import { catalogue } from '../../domain/language/catalogue.ts';
import { readSections } from './markdown.ts';

/** The winemaker's guide. Its first section is its title and introduction. */
export const guide = catalogue(
  () => readSections(english),
  () => readSections(french),
);
