import type { Formats } from '../../formats.ts';

export const book = (f: Formats) => ({
  welcome: 'Welcome to Assemblage',
  purpose: 'Keep your cellar book, and find the blends that best meet your orders.',
  howToBegin: 'How would you like to begin?',
  demo: 'Explore the demo cellar',
  demoAdvice:
    'A fictional estate, with its wines, analyses and orders. Nothing you do there is kept.',
  import: 'Import my stock',
  importAdvice: 'From a spreadsheet or a CSV file. A code, a capacity and a volume are enough.',
  empty: 'Start an empty book',
  emptyAdvice: 'Enter your vessels and their wines by hand. You can import files later.',
  fromAnotherComputer: 'Bring my book from another computer, or from a saved copy',
  planOnly: 'Plan from a problem file or an example, without a book',
  staysHere: 'Your records stay on this computer.',
  cannotBegin: 'The book could not be opened',
  demoBanner: 'Demo cellar.',
  demoBannerAdvice: 'Everything here is fictional, and changes are not kept.',
  leaveDemo: 'Leave the demo',
  readOnly: 'Changes cannot be saved.',
  clockDoubted: 'Is this computer’s date right?',
  clockAdvice: (today: string, lastUsedOn: string) =>
    `It says ${f.date(today)}, but the book was last used on ${f.date(lastUsedOn)}. If it is wrong, set it before you record anything.`,
  clockIsRight: 'The date is right',
  acceptSharing: 'Do not warn me again',
  copyDue: 'No copy of your book has been saved for over a month.',
  copyAdvice: 'Save one on a USB drive or another disk, in case this computer fails.',
  later: 'Later',
  seeBackups: 'See the backups',
  unavailable: 'The cellar book cannot be opened',
  restore: 'Restore a backup',
  startAfresh: 'Start an empty book…',
  startAfreshQuestion: 'Start an empty book?',
  startAfreshAdvice:
    'Do this only if no backup will do. Nothing is deleted: what is left of your book and its last backup stay among the backups.',
});

/** The reasons to trust a level less. */
export const marks = (f: Formats) => ({
  names: { old: 'old', predicted: 'predicted', censored: 'censored', estimated: 'estimated' },
  meanings: (oldAfterDays: number) => ({
    old: `Rests on a result more than ${f.count(oldAfterDays, 'day', 'days')} old.`,
    predicted: 'Worked out from the ingredients of a blend, and not measured since.',
    censored: 'Rests on a result beyond the method’s limit, which counts as that limit.',
    estimated: 'Blends by volume only roughly. Measure it.',
  }),
});
