import type { Litres } from '../../../units.ts';
import type { Formats } from '../../formats.ts';

export const transferSheet = (f: Formats) => ({
  title: 'Transfer sheet',
  inOrder: 'Do the steps in order.',
  numbered: (number: number) => `Transfer sheet ${number}`,
  revision: (revision: number) => `Revision ${revision}`,
  copies: { cellar: 'cellar copy', office: 'office copy' },
  replaces: 'This revision replaces the earlier ones, and lists only the work that is left.',
  stamps: { cancelled: 'CANCELLED', replaced: 'REPLACED' },
  withdrawn: (
    why: { kind: 'cancelled'; date: string } | { kind: 'replaced'; date: string; by: number },
  ) =>
    why.kind === 'cancelled'
      ? `This sheet was cancelled on ${f.date(why.date)}. Do not carry it out.`
      : `Revision ${why.by} replaced this one on ${f.date(why.date)}. Do not carry it out.`,
  drawnFirst: (vessel: string, volume: string, sheets: readonly number[]) =>
    `The levels of ${vessel} assume that ${sheets.length > 1 ? 'sheets' : 'sheet'} ${f.list(sheets.map(String))} drew ${volume} from it first. Until then it holds that much more.`,
  hoseLoss: (loss: string) => `The levels allow for ${loss} left in the hoses at each pumping.`,
  nothingToPump: 'This plan makes no wine: there is nothing to pump.',
  notMade: (wines: string[]) => `Not made in this plan: ${f.list(wines)}.`,
  sparesNeeded: (count: number) =>
    `${count === 1 ? 'A spare vessel is' : `${count} spare vessels are`} needed. Wines that are blended in place draw from each other’s vessels, so some wine must be set aside before anything is pumped into them.`,
  spareLoss: (loss: Litres) =>
    `The plan does not count the ${f.litres(loss)} lost in the hoses when a spare vessel is pumped out.`,
  setAside: 'Set aside first',
  keptFor: (wine: string) => `Kept for ${wine}`,
  wineOf: (position: number, count: number) => `Wine ${position} of ${count}`,
  preblend: 'Pre-blend, for later steps to draw on',
  intoVessel: 'Into vessel: ______________',
  into: (vessel: string) => `Into ${vessel}`,
  capacity: (volume: string) => `Capacity ${volume}`,
  spare: 'Spare vessel',
  part: (position: number, count: number) => `vessel ${position} of ${count}`,
  blendedIn: (vessel: string) => `Blended in place in ${vessel}`,
  source: 'Source and lot',
  sourceLevels: 'Source before\u00a0→\u00a0after',
  destinationLevels: 'Destination before\u00a0→\u00a0after',
  actual: 'Actual volume',
  time: 'Time',
  initials: 'Initials',
  reaches: { heel: 'Pump to the heel', bottom: 'Pump until empty' },
  inPlace: 'Do not pump: it is already there. Check the level.',
  fromSpare: (step: number) => `From the spare vessel of step ${step}`,
  mix: 'Mix well, note the final volume and take a sample for the laboratory.',
  mixedVolume: (volume: string) => `The vessel should hold ${volume}.`,
  fill: 'Fill the destination',
  drain: 'Drain what is left, and write it off.',
  partFull: (vessels: string[]) =>
    `Left part-full, so top up or protect from air. Headspace: ${f.list(vessels)}.`,
  roles: ['Ordered by', 'Carried out by', 'Checked by'],
});
