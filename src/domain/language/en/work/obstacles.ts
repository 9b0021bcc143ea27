import type { Millilitres } from '../../../units.ts';
import type { Formats } from '../../formats.ts';

interface OfBlend {
  blend: string;
}

interface OfVessel {
  vessel: string;
}

/** It is written in the reader's unit just before the sentence is made. */
interface OfVolume {
  volume: string | Millilitres;
}

type AtStep = OfVessel & OfVolume & { step: number };

export const sheetObstacles = (f: Formats) => ({
  noVessel: (p: OfBlend & OfVolume) => `${p.blend} needs room for ${p.volume}.`,
  tooSmall: (p: OfBlend & OfVolume) =>
    `The vessels of ${p.blend} are ${p.volume} too small for the least that is ordered.`,
  twice: (p: OfVessel) => `${p.vessel} is chosen twice. A vessel takes one blend.`,
  promised: (p: OfVessel & { sheets: readonly number[] }) =>
    `${p.vessel} is reserved by sheet ${f.list(p.sheets.map(String))}.`,
  notInPlace: (p: OfBlend & OfVessel) =>
    `${p.blend} may not take the wine that is in ${p.vessel}, so it cannot be blended on top of it.`,
  splitPreblend: (p: OfBlend) => `The pre-blend ${p.blend} must be made in a single vessel.`,
  noSpare: (p: OfVessel & OfVolume) =>
    `The wine in ${p.vessel} is still needed when that vessel must be filled. That takes an empty spare vessel of more than ${p.volume}, or another destination.`,
  uneven: (p: OfBlend) =>
    `${p.blend} cannot be divided between its vessels with the same make-up in each, within the pump’s minimum and step.`,
  occupied: (p: AtStep) => `Step ${p.step} would find ${p.volume} of other wine in ${p.vessel}.`,
  overfilled: (p: AtStep) => `Step ${p.step} would overfill ${p.vessel} by ${p.volume}.`,
  short: (p: AtStep) =>
    `Step ${p.step} needs ${p.volume} more than the pump can take from ${p.vessel}.`,
  outOfUse: (p: OfVessel) => `${p.vessel} is out of use.`,
  stale: () => 'The plan does not fit the wine that the book now has.',
  notReplanned: () =>
    'No other recipe was found for these vessels. Choose others, leave a wine off, or ease a limit of its order.',
  levelMoved: (p: OfVessel & OfVolume & { isMore: boolean }) =>
    `${p.vessel} holds ${p.volume} ${p.isMore ? 'more' : 'less'} than this sheet accounts for.`,
  renamed: (p: OfVessel & { printed: string }) =>
    `The vessel printed as ${p.printed} is now called ${p.vessel}.`,
  wineChanged: (p: OfVessel) => `The analysis or composition of the wine in ${p.vessel} is new.`,
  orderChanged: (p: OfBlend) => `The order for ${p.blend} has been changed or closed.`,
  stepAltered: (p: { step: number }) =>
    `The operation of step ${p.step} has been turned into something else in the cellar’s history.`,
});
