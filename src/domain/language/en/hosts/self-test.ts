import type { Formats } from '../../formats.ts';

export const selfTest = (f: Formats) => ({
  steps: {
    book: 'Open a temporary cellar book',
    import: 'Write a stock spreadsheet and import it',
    plan: 'Plan an example, and prove it best',
    sheet: 'Write its transfer sheet as a PDF',
    page: 'Load the window and its page',
    cleanUp: 'Remove the temporary files',
  },
  passed: 'passed',
  failed: 'FAILED',
  duration: (seconds: number) => `${f.number(seconds, 2)} s`,
  works: 'Assemblage works on this computer.',
  broken: 'Assemblage does not work as it should on this computer. Install it again.',
});
