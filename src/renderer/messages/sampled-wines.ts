import type { GridMoment } from '../../domain/book/views/analyses-grid.ts';
import { catalogue } from '../../domain/language/catalogue.ts';
import type { Language } from '../../domain/language/language.ts';

type Filling = NonNullable<GridMoment['filling']>;

const MOST_SOURCES = 3;

const texts = catalogue(
  (f) => ({
    before: (filling: string) => `before ${filling}`,
    after: (filling: string) => `after ${filling}`,
    filling: ({ kind, sources, wasEmpty }: Filling): string => {
      if (kind !== 'transfer') return kind === 'opening' ? 'the opening stock' : 'the receipt';
      return `the ${wasEmpty ? 'filling' : 'blend'} from ${f.list(sources, MOST_SOURCES)}`;
    },
    at: (time: string) => `at ${time}`,
  }),
  (f) => ({
    before: (filling) => `avant ${filling}`,
    after: (filling) => `après ${filling}`,
    filling: ({ kind, sources, wasEmpty }) => {
      if (kind !== 'transfer') return kind === 'opening' ? 'le stock initial' : 'la réception';
      return `${wasEmpty ? 'le remplissage par' : 'l’assemblage avec'} ${f.list(sources, MOST_SOURCES)}`;
    },
    at: (time) => `à ${time}`,
  }),
);

/** The wines that a vessel held on a day, such as "before the blend from A2". No two are alike. */
export function wineNames(moments: readonly GridMoment[], language: Language): string[] {
  const text = texts(language);
  const fillings = moments.map(({ filling }) =>
    filling
      ? [text.filling(filling), ...(filling.time ? [text.at(filling.time)] : [])].join(' ')
      : '',
  );
  const numbered = fillings.map((name, index) => {
    if (fillings.indexOf(name) === fillings.lastIndexOf(name)) return name;
    return `${name} (${fillings.slice(0, index + 1).filter((other) => other === name).length})`;
  });
  return numbered.map((name) => (name ? text.after(name) : text.before(numbered[1] ?? '')));
}
