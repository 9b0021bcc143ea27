import { differingParts, matchingParts, type Part } from '../../../domain/composition.ts';
import { exactly, type Interval, intervalSum } from '../../arithmetic/interval.ts';
import { knownLevel } from '../blend-limits.ts';
import type { ModelRule, PerLitre } from '../context.ts';

function level(analyte: string): PerLitre {
  return ({ base }) => knownLevel(base, analyte);
}

export const levels: ModelRule = {
  rangesOf: ({ specs }) =>
    Object.entries(specs).map(([analyte, { min, max }]) => ({ min, max, amount: level(analyte) })),
};

export const ratios: ModelRule = {
  rangesOf: (receiver) =>
    receiver.ratios.map(({ numerator, denominator, min, max }) => {
      return { min, max, amount: level(numerator), per: level(denominator) };
    }),
};

const total = (parts: Part[]): Interval => intervalSum(parts.map((part) => part.share));

/** What is not known of a base counts against a minimum and a maximum alike. */
export const shares: ModelRule = {
  rangesOf: (receiver) =>
    receiver.shares.flatMap((rule) => {
      const surely: PerLitre = ({ base }) => total(matchingParts(base.composition, rule));
      const possibly: PerLitre = ({ base }) =>
        exactly(1).minus(total(differingParts(base.composition, rule)));
      return [
        { min: rule.min, amount: surely, scale: 1 },
        { max: rule.max, amount: possibly, scale: 1 },
      ];
    }),
};

export const sourceShares: ModelRule = {
  rangesOf: ({ sources = {} }) =>
    Object.entries(sources).map(([id, { minShare: min, maxShare: max }]) => {
      return { min, max, amount: ({ from }) => (from === id ? 1 : 0), scale: 1 };
    }),
};
