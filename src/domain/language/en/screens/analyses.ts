import type { Formats } from '../../formats.ts';
import { MOST_SOURCES_NAMED } from '../../phrases.ts';

export const analyses = (f: Formats) => ({
  screenName: 'Analyses',
  subtitle: (day: string) =>
    `Type or paste the results of ${f.date(day)} over the latest known levels`,
  gridName: (day: string) => `Analyses of ${f.date(day)}`,
  day: 'Day',
  futureDay: 'A result cannot be dated after today.',
  daysWithResults: 'Days with results',
  search: 'Search',
  searchHint: 'Vessel or lot',
  showEmpty: 'Show empty vessels',
  importFile: 'Import a lab file',
  empty: 'empty',
  noVessels: 'No vessels to analyse yet',
  noVesselsAdvice:
    'Results belong to the wine in a vessel. Import your stock first, or add vessels in the cellar.',
  importStock: 'Import the stock',
  noRows: 'No vessel to show',
  noMatchAdvice: 'No vessel or lot has these letters in its name.',
  allEmptyAdvice:
    'Every vessel was empty on this day. Choose another, or tick “Show empty vessels”.',

  save: (cells: number) => (cells > 0 ? `Save ${f.count(cells, 'cell', 'cells')}` : 'Save'),
  saved: (cells: number) => `${f.count(cells, 'cell', 'cells')} saved`,
  notSaved: 'Nothing was saved, and your cells are kept',
  discardTitle: 'Discard what is not saved?',
  discardAdvice: (cells: number, day: string) =>
    `${f.count(cells, 'cell', 'cells')} typed for ${f.date(day)} will be lost.`,
  otherDay: (cells: number, day: string) =>
    `${f.count(cells, 'cell is', 'cells are')} not saved for ${f.date(day)}`,
  goToDay: 'Go to that day',
  moveHere: (day: string) => `Move to ${f.date(day)}`,

  cellName: (vessel: string, analyte: string) => `${vessel}, ${analyte}`,
  latest: (level: string, day: string) => `Latest known: ${level}, ${f.date(day)}.`,
  savedResult: (level: string) => `Saved for this day: ${level}.`,
  convertedFrom: (entered: string) => `Converted from ${entered}.`,
  willBeDeleted: 'Saving deletes it.',
  unknown: 'No level is known.',
  emptyVessel: 'The vessel was empty on this day, so a result would count for no wine.',
  severalWines: (wines: number) => `${f.number(wines)} wines this day`,
  willAskWhichWine: 'It held several wines this day: you will be asked which was sampled.',
  whichWine: 'which wine?',
  whenSampled: (vessel: string) => `When was ${vessel} sampled?`,
  moveSample: 'Move the sample',
  takenInstead: (wine: string) => `It was taken ${wine}`,
  swapWith: (wine: string) => `Swap it with the one taken ${wine}`,
  ofTheDay: 'result of this day',
  latestKnown: 'latest known',
  unsaved: 'not saved',
  keys: 'Arrows, Enter and Tab move · F2 edits · F8 answers · Ctrl+Z undoes · Ctrl+S saves · Esc leaves the grid',
  strayResults: (results: number) =>
    `${f.count(results, 'result is', 'results are')} dated when the vessel was empty, so no wine has ${results === 1 ? 'it' : 'them'}.`,

  refused: 'Refused',
  asked: 'To be confirmed',
  faults: {
    notNumber: (typed: string) =>
      `${f.quote(typed)} is not a result. Type a number, or a limit such as <0.05.`,
    otherUnit: (typed: string) => `${f.quote(typed)} is not in a unit of this analyte.`,
    impossible: (typed: string) => `${f.quote(typed)} is not a possible level.`,
    unusual: (typed: string) => `${f.quote(typed)} is unusual for a wine.`,
    ambiguous: (typed: string) => `${f.quote(typed)} can be read two ways. Choose:`,
    gone: (typed: string) =>
      `${f.quote(typed)} is for a vessel, a wine or an analyte that the book does not have on this day.`,
  },
  didYouMean: 'Did you mean:',
  keep: (typed: string) => `Keep ${typed}`,
  keepAll: (cells: number) => `Keep all ${f.number(cells)} in this column`,
  moreFaults: (more: number) => `${f.number(more)} more to settle`,
  showCell: 'Go to the cell',
  dropCell: 'Remove',

  addAnalyte: 'Add an analyte',
  add: 'Add',
  ownAnalyte: 'Another, of my own…',
  unitHint: 'Such as mg/L. Leave it blank for an index or a score.',
  nameTaken: 'The book already has an analyte of this name.',
});

interface Filling {
  kind: 'opening' | 'receipt' | 'transfer';
  sources: readonly string[];
  wasEmpty: boolean;
}

export const sampledWines = (f: Formats) => ({
  before: (filling: string) => `before ${filling}`,
  after: (filling: string) => `after ${filling}`,
  filling: ({ kind, sources, wasEmpty }: Filling): string =>
    ({
      opening: 'the opening stock',
      receipt: 'the receipt',
      transfer: `the ${wasEmpty ? 'filling' : 'blend'} from ${f.list(sources, MOST_SOURCES_NAMED)}`,
    })[kind],
  at: (time: string) => `at ${time}`,
});
