import type { GridMoment } from '../../domain/book/views/analyses-grid.ts';
import type { Language } from '../../domain/language/language.ts';
import { textsFor } from '../../domain/language/texts.ts';

/** The wines that a vessel held on a day, such as "before the blend from A2". No two are alike. */
export function wineNames(moments: readonly GridMoment[], language: Language): string[] {
  const text = textsFor(language).sampledWines;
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
