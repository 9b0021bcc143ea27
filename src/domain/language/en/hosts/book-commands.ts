import type { Formats } from '../../formats.ts';

export const bookReport = () => ({
  lastBackup: (path: string) => `The latest backup is ${path}.`,
  serve: (path: string) =>
    `To restore a backup or start an empty book, run: assemblage serve --db "${path}"`,
  elsewhere: (folder: string) =>
    `To make a new book from here, give it another name, or move ${folder} away.`,
});

export const stockCommand = () => ({
  heading: ['Vessel', 'Lot', 'Volume', 'Price per L'],
  empty: 'No vessel holds wine.',
});

export const serveCommand = () => ({
  running: 'Assemblage is running: open this address in a browser. Ctrl-C stops it.',
});

export const importReport = (f: Formats) => ({
  count: (name: string, count: number) => `${name}: ${f.number(count)}`,
  unchanged: 'Already in the book',
  skipped: 'Skipped',
  notes: 'Notes',
  more: (count: number) => `and ${f.number(count)} more`,
  dryRun: 'This was a dry run: nothing was changed.',
});

export const importCommand = () => ({
  offered: (settings: string, option: string) =>
    `This file suggests ${settings}. To set the book so, import it with ${option}.`,
  adopted: (settings: string) => `The book takes from this file ${settings}.`,
  nothingToAdopt: (option: string) =>
    `${option} changes nothing: this file suggests nothing else than the book has.`,
  notImported: 'Nothing was imported, since the book must be backed up first.',
  imported: 'The file was imported, but the report of it could not be written.',
});
