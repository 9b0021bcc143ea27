import type { Litres, VolumeUnit } from '../../../units.ts';
import type { Formats, Translated } from '../../formats.ts';
import { word } from '../../message.ts';
import { MOST_VESSELS_NAMED } from '../../phrases.ts';
import { bookTerms, type Term } from '../words/book.ts';
import { claimWarnings, type OfClaim } from './claim-warnings.ts';

/** `order` is a target's id and `vessels` are bases' ids. */
interface OfOrder {
  order: string;
}

export interface OfVessels {
  vessels: string[];
}

export interface OfAnalyte {
  analyte: { readonly id: string; readonly names: Translated };
}

export type OfOrderAndVessels = OfOrder & OfVessels;

export type Marked = { analytes: OfAnalyte['analyte'][] } & OfVessels;

export const planningNotes = (f: Formats) => {
  const list = (p: OfVessels): string => f.list(p.vessels, MOST_VESSELS_NAMED);
  const leftOut = (p: OfOrderAndVessels, why: string): string =>
    `Left out of ${p.order}, ${why}: ${list(p)}.`;
  const name = (p: OfAnalyte): string => f.name(p.analyte.names);
  const names = (p: Marked): string => p.analytes.map(({ names }) => f.name(names)).join(', ');
  return {
    'leftOut.noValue': (p: OfOrderAndVessels & OfAnalyte) =>
      leftOut(p, `with no result for ${name(p)}`),
    'leftOut.noPrice': (p: OfOrderAndVessels) => leftOut(p, 'with no price'),
    'leftOut.noColour': (p: OfOrderAndVessels) => leftOut(p, 'with no colour recorded'),
    'leftOut.otherColour': (p: OfOrderAndVessels & { colour: Term<'colour'> }) =>
      leftOut(p, `which is ${bookTerms().colour[p.colour]}`),
    'leftOut.noHue': (p: OfOrderAndVessels) => leftOut(p, 'since an A520 of zero gives no hue'),
    'leftOut.redWithWhite': (p: OfOrderAndVessels) =>
      leftOut(p, 'since a rosé with no geographical indication may not mix red and white'),
    'leftOut.noCost': (p: OfVessels) =>
      `Left out of a plan for least cost, with no price: ${list(p)}.`,
    'leftOut.reserved': (p: OfVessels) =>
      `Wine that an issued transfer sheet has reserved is left out, in ${list(p)}.`,
    'leftOut.tooLittle': (p: OfVessels) =>
      `Too little above the heel for the pump to move: ${list(p)}.`,
    'reading.old': (p: Marked & { days: number }) =>
      `Last measured more than ${p.days} days ago in ${list(p)}: ${names(p)}.`,
    'reading.predicted': (p: Marked) =>
      `Predicted from a blend, not yet measured, in ${list(p)}: ${names(p)}.`,
    'reading.censored': (p: Marked) =>
      `Beyond what the lab can measure, and counted as that limit, in ${list(p)}: ${names(p)}.`,
    'reading.estimated': (p: OfAnalyte) =>
      `${name(p)} blends by volume only roughly: its level in a blend is an estimate.`,
    'claim.doubtful': (p: OfClaim) => `${p.order} · ${word(claimWarnings(f), p.warning)}`,
    'label.unmeasuredCeiling': (p: OfOrderAndVessels & OfAnalyte) =>
      `The plan cannot hold ${p.order} to the legal ceiling for ${name(p)}, which is not measured in ${list(p)}.`,
    'label.ceilingNeedsColour': (p: OfOrder & OfAnalyte) =>
      `The legal ceiling for ${name(p)} depends on colour. ${p.order} has none, so the plan uses the higher one.`,
    'label.noAlcoholMargin': (p: OfOrder) =>
      `The stated alcohol of ${p.order} limits nothing, since its label rules set no margin.`,
    'label.overCeiling': (p: OfOrder & OfAnalyte & { red: boolean; max: number; unit: string }) =>
      `${name(p)} in ${p.order} is above ${f.measure(p.max, p.unit)}, the legal ceiling for a ${p.red ? 'red' : 'white or rosé'} wine.`,
    'label.varietyAbsent': (p: OfOrder & { variety: string }) =>
      `The label of ${p.order} names ${p.variety}, but the blend has none.`,
    'label.varietyOrder': (p: OfOrder & { varieties: string[] }) =>
      `The label of ${p.order} must name its varieties in this order: ${p.varieties.join(', ')}.`,
    'order.volumeRounded': (p: OfOrder & { litres: Litres; unit: VolumeUnit }) =>
      `${p.order} is planned at ${f.volume(p.litres, p.unit)}, the next volume on the step.`,
  };
};
