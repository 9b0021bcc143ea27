import type { Formats } from '../../formats.ts';

interface Contents {
  vessels: number;
  results: number;
  lastAnalysedOn: string | null;
  orders: number;
  openOrders: number;
}

type Summary = (contents: Contents, volume: string) => string | undefined;

export const importing = (f: Formats) => ({
  screenName: 'Import',
  title: 'Import your files',
  subtitle: 'Excel (.xlsx), CSV or tab-separated text, with headings in English or French',
  purposes: {
    stock: 'Your vessels, and the wine in each.',
    analyses: 'A lab report or an analyser’s export.',
    orders: 'The wines that you have to make.',
  },
  needed: 'Needs',
  needs: {
    stock: 'Vessel, capacity, volume',
    analyses: 'Vessel or sample, and its results',
    orders: 'Order reference, volume',
  },
  optional: 'May have',
  options: {
    stock: 'Lot, colour, variety, vintage, origin, price, heel',
    analyses: 'Dates, units, replicates, limits such as <0.05',
    orders: 'Customer, due date, price ceiling, label claims, targets and limits',
  },
  holds: {
    stock: ({ vessels }, volume) =>
      vessels > 0 ? `${f.count(vessels, 'vessel', 'vessels')} holding ${volume}` : undefined,
    analyses: ({ results, lastAnalysedOn: day }) =>
      day ? `${f.count(results, 'result', 'results')}, up to ${f.date(day)}` : undefined,
    orders: ({ orders, openOrders }) =>
      orders > 0
        ? `${f.count(orders, 'order', 'orders')}, ${f.number(openOrders)} open`
        : undefined,
  } satisfies Record<string, Summary>,
  holdsNothing: 'Nothing in the book yet',
  choose: {
    stock: 'Choose a stock file',
    analyses: 'Choose a lab file',
    orders: 'Choose an orders file',
  },
  template: 'Template',
  reassurance:
    'You can also drop a file anywhere on this screen. You see what was understood before anything is written, and a file imported twice adds nothing.',
  whichKind: 'What does this file hold?',
  cannotOpen: 'This file cannot be opened',
  imported: (name: string) => `${name} is imported`,
  remembered: 'Your corrections are remembered for files with these headings',
  counted: (name: string, count: number) => `${name}: ${f.number(count)}.`,
  skippedCount: 'Skipped',
  next: {
    stock: 'Next, import your stock.',
    analyses: 'Next, import the analyses of these wines.',
    orders: 'Next, import your orders.',
  },
  alsoAnalyses: 'Import its analyses too',
  readyToPlan: 'Ready to plan',
  readyAdvice: 'The book has wine in stock and open orders.',
  inDemo: 'You are in the demo cellar',
  inDemoAdvice: 'What you import here joins fictional records, and is not kept.',
  leaveDemo: 'Import into my own book',
  cannotLeaveDemo: 'Your own book cannot be opened',
});
