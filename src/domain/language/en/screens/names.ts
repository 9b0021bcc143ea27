import type { Formats } from '../../formats.ts';

export const names = (f: Formats) => ({
  varieties: {
    title: 'Varieties',
    advice:
      'Case, accents and hyphens never count. Choose a variety to merge it into another, as Shiraz into Syrah, or to part them again.',
    name: 'Variety',
    add: 'Add a variety',
    parent: 'Synonym of',
    noParent: 'None: a variety of its own',
    parentHint: 'Synonyms count as one variety in blends and on labels.',
  },
  origins: {
    title: 'Origins',
    advice:
      'A label that claims an origin may use wine from every origin inside it. Choose an origin to give its kind, and say which one contains it.',
    name: 'Origin',
    add: 'Add an origin',
    parent: 'Lies within',
    noParent: 'No larger origin',
    parentHint: 'The next larger one: the region of a village, or the country of a region.',
  },
  kindByName: (kind: string) => `As its name says (${kind})`,
  none: 'None yet. They appear here as you name them in lots and orders.',
  known: 'This name is already in the list.',
  deletion: (origin: string) => ({
    question: `Delete the origin ${f.quote(origin)}?`,
    advice: 'An origin can be deleted only when nothing refers to it.',
    confirmLabel: 'Delete the origin',
  }),
});
