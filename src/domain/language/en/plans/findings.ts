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
