import type { Formats } from '../../formats.ts';

interface Counts {
  notes: number;
  vessels: number;
}

export const notes = (f: Formats) => ({
  title: 'Notes',
  topics: {
    claim: 'Claims to look at',
    label: 'Label rules that the plan cannot hold',
    leftOut: 'Lots left out',
    reading: 'Levels to treat with care',
    order: 'Volumes rounded',
    otherColour: 'Lots of another colour',
  },
  counts: {
    claim: (c: Counts) => `${f.count(c.notes, 'warning', 'warnings')} about claims`,
    label: (c: Counts) => `${f.count(c.notes, 'label rule', 'label rules')} not held`,
    leftOut: (c: Counts) => `${f.count(c.vessels, 'lot', 'lots')} left out`,
    reading: (c: Counts) => `${f.count(c.notes, 'caution', 'cautions')} about analyses`,
    order: (c: Counts) => `${f.count(c.notes, 'volume', 'volumes')} rounded`,
    otherColour: (c: Counts) => `${f.count(c.vessels, 'lot', 'lots')} of another colour`,
  },
  labelsHold: 'no fault found in the labels',
  aboutLabels:
    'Once there is a plan, each wine is checked against its order, its label and the legal ceilings as the book has them, whatever has been eased here. This is not legal advice.',
});

export const plan = (f: Formats) => ({
  screenName: 'Plan',
  title: 'Plan a blend',
  welcome: 'How much to draw from each tank, for all your wines at once.',
  openTitle: 'Open a problem file',
  openAdvice:
    'It lists your tanks, their analyses and the wines to make. Drop it anywhere in this window, or choose it. Nothing leaves this computer.',
  chooseFile: 'Choose a file…',
  examples: 'Or try an example, from a fictional cellar',
  openAnother: 'Open…',
  startAgain: 'Plan again',
  stopping: 'Stopping…',
  saveSheet: 'Save the transfer sheet',
  saved: { sheet: 'The transfer sheet is saved', problem: 'The problem file is saved' },
  notSaved: {
    sheet: 'The transfer sheet was not saved',
    problem: 'The problem file was not saved',
  },
  status: 'State of the plan',
  cannotOpen: 'This could not be opened',
  cannotList: 'The examples could not be listed',
  cannotPlan: 'Planning did not finish',
  searching: 'Looking for a first plan…',
  improving: 'Looking for a better plan…',
  bestSoFar: (verdict: string) => `Best so far: ${verdict}.`,
  stopAnyTime: 'You can stop at any time and keep the best plan found so far.',
  elapsed: (seconds: number, limit: number) =>
    `${f.number(seconds, 0)} s of ${f.number(limit, 0)} s at most`,
  allowMoreTime: 'Allow more time…',
  settings: 'Search settings',
  timeLimit: 'Time limit',
  timeLimitHint: 'The search ends sooner when it has proved that no plan is better.',
  duration: (seconds: number): string =>
    seconds < 60 ? `${f.number(seconds)} s` : `${f.number(seconds / 60)} min`,
  engine: 'Calculation engine',
  engineHint: 'Every plan is checked. The alternative seldom proves one to be the best.',
  engines: { highs: 'Standard', js: 'Alternative (slower)' },
  done: 'Done',
  views: 'Views of the plan',
  tabs: {
    wines: 'Wines',
    transfers: 'Transfers',
    tanks: 'Tanks',
    preblends: 'Pre-blends',
    questions: 'Questions',
    adjustments: 'Adjustments',
    compare: 'Compare',
    tasting: 'Tasting',
    notes: 'Notes',
    problem: 'What was asked',
  },
  openDialog: 'Open a scenario or a file',
  more: 'More',
  replanning: 'Planning again…',
  stale: 'The pale figures are those of the plan before your change.',
  picked: {
    tradeOff: 'A plan that you picked on the cost curve',
    alternative: 'An alternative that you picked',
    trial: 'Your own trial',
  },
  pickedAdvice: 'It meets every limit, and is not claimed to be the best.',
  showBest: 'Show the best plan',
  pickedLapsed: 'The plan that you had picked no longer meets the limits.',
  pickedLapsedAdvice: 'The best plan is shown in its place.',
  warnings: (count: number) => f.count(count, 'warning', 'warnings'),
  asLimited: (verdict: string) => `For the limits in force: ${verdict}.`,
  mayImprove: 'A better plan may exist.',
  noPlanYet: 'There is no plan to show',
  noPlanYetAdvice: 'The transfers appear here as soon as there is one.',
});
