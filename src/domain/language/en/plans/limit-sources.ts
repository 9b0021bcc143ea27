import type { Formats } from '../../formats.ts';

export const limitSources = (f: Formats) => ({
  names: {
    law: 'Law',
    label: 'Label',
    order: 'Order',
    file: 'File',
    cellar: 'Cellar',
    wish: 'Yours',
  },
  setBy: {
    law: 'Set by the law, and never eased',
    label: 'Set by a claim of the label',
    order: 'Set by the order',
    file: 'Set by the file',
    cellar: 'Set by the stock or the pump',
    wish: 'Set by you, for this plan',
  },
  drop: (claim: string) => `Drop the claim ${f.quote(claim)}`,
  givesUp: (claim: string) => `Gives up the claim ${f.quote(claim)}`,
  departsFrom: {
    order: 'Departs from the order',
    file: 'Departs from the file',
    cellar: 'Departs from the book',
  },
});

export const scenarioFindings = () => ({
  law: (wines: string, count: number) =>
    `${wines} ${count === 1 ? 'is' : 'are'} above a legal ceiling`,
  label: (wines: string, count: number) =>
    `${wines} cannot carry ${count === 1 ? 'its label' : 'their labels'}`,
  order: (wines: string, count: number) =>
    `${wines} ${count === 1 ? 'departs from its order' : 'depart from their orders'}`,
  file: 'The plan departs from the file’s limits',
  cellar: 'The plan supposes another stock or pump than the book has',
  unchecked: (wines: string) => `${wines} could not be checked in full`,
});
