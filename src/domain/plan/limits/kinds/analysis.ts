import { lookUp } from '../../../collections.ts';
import { levelIn } from '../../../problem/sources.ts';
import type { WineOutcome } from '../../blend.ts';
import type { LimitKind } from '../kind.ts';

const levelOf = (wine: WineOutcome, analyte: string): number =>
  lookUp(wine.analysis, analyte) ?? NaN;

/** The price is limited as an analyte is. */
export const spec: LimitKind<'specs'> = {
  of: 'specs',
  fields: { min: 'min', max: 'max' },
  dimension: 'level',
  comesFrom: 'level',
  standing: ({ analyte }, wine) => levelOf(wine, analyte),
  scaleAtZero: ({ analyte }, { bases }) =>
    Math.max(...bases.map((base) => Math.abs(levelIn(base, analyte) ?? 0))),
};

export const ratio: LimitKind<'ratios'> = {
  of: 'ratios',
  fields: { min: 'min', max: 'max' },
  dimension: 'number',
  comesFrom: 'ratio',
  standing: ({ ratio: { numerator, denominator } }, wine) =>
    levelOf(wine, numerator) / levelOf(wine, denominator),
  scaleAtZero: () => 1,
};
