import type { Formats } from '../../formats.ts';

export const planningFailures = (f: Formats) => ({
  'scenario.unreadable': (p: { name: string }) =>
    `The scenario ${f.quote(p.name)} is damaged, or was saved by a newer version of Assemblage. It has been left as it is.`,
  'scenario.notRemembered': () =>
    'There is no room on this computer to remember this file and its adjustments. Save it as a problem file before you close the window.',
  'tasting.nothingToPour': () =>
    'There is no recipe to print. Choose a variant that makes a wine from tanks that are still there.',
  'tasting.tooManyGlasses': ({ count, limit }: { count: number; limit: number }) =>
    `That makes ${f.number(count)} recipes, and a sheet holds ${f.number(limit)}. Choose one wine, or fewer variants.`,
  'tasting.notebookFull': ({ limit }: { limit: number }) =>
    `No more than ${f.number(limit)} variants can be kept. Remove some to make room.`,
});
