import type { Millilitres, VolumeUnit } from '../../../units.ts';
import type { Formats } from '../../formats.ts';
import { importedVolume, MOST_VESSELS_NAMED } from '../../phrases.ts';

interface Move {
  from: string[];
  to: string;
}

interface Levels {
  vessel: string;
  from: Millilitres;
  to: Millilitres;
  unit: VolumeUnit;
}

interface Renaming {
  vessel: string;
  from: string;
  to: string;
}

interface Unlisted {
  vessels: string[];
  volume: Millilitres;
  unit: VolumeUnit;
}

const DATE_SOURCES = {
  column: ', by the file’s column of dates',
  title: ', by the file’s title',
  footer: ', by the date under the file’s table',
  choice: '',
  nothing: ', which is today, as the file gives no date',
};

export const stockEvents = (f: Formats) => {
  const list = (codes: string[]): string => f.list(codes, MOST_VESSELS_NAMED);
  const levels = (p: Levels): string =>
    `from ${importedVolume(f, p.from, p.unit)} to ${importedVolume(f, p.to, p.unit)}`;
  const named = (lot: string | null): string => (lot === null ? '' : `, ${f.quote(lot)}`);
  const unlisted = (p: Unlisted): string =>
    `The file gives no volume for ${list(p.vessels)}, where the book keeps ${importedVolume(f, p.volume, p.unit)}`;
  return {
    dated: (p: { day: string; from: keyof typeof DATE_SOURCES }) =>
      `Stock of ${f.date(p.day)}${DATE_SOURCES[p.from]}`,
    racked: (p: Move) => `${list(p.from)} racked to ${p.to}`,
    split: (p: Move) => `Part of ${list(p.from)} racked to ${p.to}`,
    blended: (p: Move) => `${list(p.from)} blended in ${p.to}`,
    gauged: (p: Levels) => `${p.vessel} goes ${levels(p)}, and is taken as the same wine`,
    toppedUp: (p: Levels) =>
      `${p.vessel} goes ${levels(p)} with wine from an unknown source, so its analyses no longer count`,
    emptied: (p: Omit<Levels, 'to'>) =>
      `${p.vessel} emptied of ${importedVolume(f, p.from, p.unit)}`,
    renamed: (p: Renaming) =>
      `In ${p.vessel}, ${f.quote(p.from)} is renamed ${f.quote(p.to)}, and keeps its analyses`,
    lotRespelt: (p: Renaming) =>
      `In ${p.vessel}, ${f.quote(p.to)} is taken as another spelling of ${f.quote(p.from)}`,
    redescribed: (p: { vessel: string }) =>
      `${p.vessel} has another composition, and is taken as the same wine`,
    newWine: (p: { vessel: string; lot: string | null }) =>
      `${p.vessel} holds a new wine${named(p.lot)}`,
    otherWine: (p: {
      vessel: string;
      lot: string | null;
      former: string | null;
      hadResults: boolean;
    }) =>
      `${p.vessel} holds a new wine${named(p.lot)}, in place of ${p.former === null ? 'its former one' : f.quote(p.former)}` +
      (p.hadResults ? ', whose analyses do not pass to it' : ''),
    vesselRespelt: (p: { name: string; vessel: string }) =>
      `${f.quote(p.name)} is taken as the vessel ${p.vessel}`,
    vesselAlike: (p: { name: string; vessel: string }) =>
      `${f.quote(p.name)} is added as a new vessel, although it resembles ${p.vessel}`,
    isWholeCellar: (p: Unlisted) => `${unlisted(p)}. Does it list the whole cellar?`,
    notListed: unlisted,
    otherScale: (p: { count: number; factor: number }) =>
      `All ${f.number(p.count)} volumes that can be compared are far from the book’s, by a factor of ${f.measure(p.factor)} or more. Check the file’s unit`,
    maybeTwice: (p: { vessel: string; from: string[] }) =>
      `The wine in ${p.vessel} may have come from ${list(p.from)}. If so, it is counted twice`,
    laterFile: (p: { vessels: string[]; day: string }) =>
      `The book already has a later stock, of ${f.date(p.day)}, so this file changes nothing in ${list(p.vessels)}`,
    laterWork: (p: { vessels: string[] }) =>
      `The file changes nothing in ${list(p.vessels)}, as it does not fit the work that the book has after it. Check the dates of that work, and of the file`,
    beforeBook: () =>
      'The file is older than all that is in the book. It changes the opening stock, and so today’s',
    sheetWork: (p: { vessels: string[]; sheet: number }) =>
      `The file shows the work of sheet ${p.sheet}, which is not recorded yet, so it changes nothing in ${list(p.vessels)}. Record the sheet’s steps, then import the file again`,
    sheetCountsOn: (p: { vessel: string; sheet: number }) =>
      `Sheet ${p.sheet} counts on ${p.vessel} as it was, and will need revising`,
    orderLosesWine: (p: { vessel: string; order: string }) =>
      `${p.vessel} no longer holds the finished wine of order ${f.quote(p.order)} as it was made. If that has left, record its dispatch first`,
  };
};

/** The parts of a summary, in their order. */
export const stockCounts = (f: Formats) => ({
  racked: (count: number) => f.count(count, 'racking', 'rackings'),
  blended: (count: number) => f.count(count, 'blend', 'blends'),
  gauged: (count: number) => `${f.number(count)} gauged`,
  toppedUp: (count: number) => `${f.number(count)} topped up`,
  emptied: (count: number) => `${f.number(count)} emptied`,
  newWine: (count: number) => f.count(count, 'new wine', 'new wines'),
  renamed: (count: number) => f.count(count, 'lot renamed', 'lots renamed'),
  redescribed: (count: number) => f.count(count, 'composition changed', 'compositions changed'),
  respelt: (count: number) => f.count(count, 'code respelt', 'codes respelt'),
});

export const stockStory = (f: Formats) => ({
  separator: '; ',
  noChange: 'No volume changes',
  title: 'What has happened in the cellar',
  day: 'Day of the stock',
  dayChosen: (day: string) => `Stock of ${f.date(day)}`,
  notAfterToday: 'A stock cannot be of a day to come.',
  change: 'Change',
  changeOf: (line: string) => `Change: ${line}`,
  otherSources: 'From other vessels…',
  sourcesOf: (vessel: string) => `Where the wine in ${vessel} came from`,
  sources: 'Vessels, with what they held',
  sourcesAdvice: 'Each gives what it has lost. With none ticked, the wine is new to the book.',
  useSources: 'Use these',
  showAll: (hidden: number) => `Show ${f.number(hidden)} more`,
  leftOut: (count: number) => `and ${f.number(count)} more`,
});
