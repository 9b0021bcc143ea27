import { lookUp } from '../../domain/collections.ts';
import { differingParts, matchingParts, totalShare } from '../../domain/composition.ts';
import type { Limits } from '../../domain/language/describe-limits.ts';
import type { Language } from '../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../domain/language/texts.ts';
import type { Ingredient, WineOutcome } from '../../domain/plan/blend.ts';
import { describeMatch, type Wording } from '../../domain/plan/wording.ts';
import type { Path } from '../../domain/problem/pointer.ts';
import type { Receiver, ShareRule, Target } from '../../domain/problem/schema.ts';

/** One limit of a wine that is not on an analyte's level. */
export interface Rule extends Limits {
  readonly subject: string;
  readonly desired?: number;
  /** Where its numbers are, from the wine. */
  readonly paths: Partial<Record<'min' | 'desired' | 'max' | 'weight', Path>>;
  readonly write: (value: number) => string;
  readonly valueIn: (wine: WineOutcome) => number;
}

export function volumeRule({ volume }: Target, wording: Wording): Rule {
  return {
    subject: textsFor(wording.language).problem.volume,
    min: volume.min > 0 ? volume.min : undefined,
    max: volume.max,
    desired: volume.desired,
    paths: {
      min: ['volume', 'min'],
      desired: ['volume', 'desired'],
      max: ['volume', 'max'],
      weight: ['volume', 'weight'],
    },
    write: wording.volume,
    valueIn: (wine) => wine.volume,
  };
}

/** Label shares, ratios, limits on single tanks and the most tanks, in that order. */
export function rulesOf(target: Receiver, wording: Wording): Rule[] {
  const onTanks = [...sourceRules(target, wording), sourceCountRule(target, wording)];
  return [...blendRules(target, wording), ...onTanks.filter(isSet)];
}

/** Label shares and ratios. */
export function blendRules(target: Receiver, wording: Wording): Rule[] {
  return [
    ...target.shares.flatMap((share, index) => shareRules(share, index, wording.language)),
    ...ratioRules(target, wording),
  ].filter(isSet);
}

const isSet = ({ min, max }: Rule): boolean => min !== undefined || max !== undefined;

export function sourceCountRule({ maxSources }: Receiver, { language }: Wording): Rule {
  return {
    subject: textsFor(language).problem.sourceCount,
    max: maxSources,
    paths: { max: ['maxSources'] },
    write: (value) => formatsFor(language).number(value),
    valueIn: (wine) => wine.recipe.length,
  };
}

/** Each side stands alone: unknown wine counts towards the maximum, and never the minimum. */
function shareRules(rule: ShareRule, index: number, language: Language): Rule[] {
  const subject = describeMatch(rule, language);
  const write = (share: number): string => formatsFor(language).percent(share);
  return [
    {
      subject,
      write,
      min: rule.min,
      paths: { min: ['shares', index, 'min'] },
      valueIn: (wine) => totalShare(matchingParts(wine.composition, rule)),
    },
    {
      subject,
      write,
      max: rule.max,
      paths: { max: ['shares', index, 'max'] },
      valueIn: (wine) => 1 - totalShare(differingParts(wine.composition, rule)),
    },
  ];
}

function ratioRules(target: Receiver, { language, analyte }: Wording): Rule[] {
  return target.ratios.map(({ numerator, denominator, min, max }, index) => ({
    paths: { min: ['ratios', index, 'min'], max: ['ratios', index, 'max'] },
    subject: `${analyte(numerator)} / ${analyte(denominator)}`,
    min,
    max,
    write: (ratio) => formatsFor(language).measure(ratio),
    valueIn: ({ analysis }) =>
      (lookUp(analysis, numerator) ?? NaN) / (lookUp(analysis, denominator) ?? NaN),
  }));
}

function sourceRules(target: Receiver, { language, volume }: Wording): Rule[] {
  const text = textsFor(language).problem;
  const format = formatsFor(language);
  return Object.entries(target.sources ?? {}).flatMap(([tank, rule]): Rule[] => {
    const drawnFor = (wine: WineOutcome): Ingredient | undefined =>
      wine.recipe.find(({ from }) => from === tank);
    return [
      {
        subject: text.shareOf(tank),
        min: rule.minShare,
        max: rule.maxShare,
        paths: { min: ['sources', tank, 'minShare'], max: ['sources', tank, 'maxShare'] },
        write: (share) => format.percent(share),
        valueIn: (wine) => drawnFor(wine)?.share ?? 0,
      },
      {
        subject: text.volumeFrom(tank),
        min: rule.minVolume,
        max: rule.maxVolume,
        paths: { min: ['sources', tank, 'minVolume'], max: ['sources', tank, 'maxVolume'] },
        write: volume,
        valueIn: (wine) => drawnFor(wine)?.volume ?? 0,
      },
    ];
  });
}

const TOUCHING = 1e-5;

/** The limit that a value sits on, and so may hold the plan back. A fixed value has none. */
export function limitReached(value: number, limits: Limits): 'min' | 'max' | undefined {
  if (limits.min === limits.max) return undefined;
  return (['min', 'max'] as const).find((side) => {
    const limit = limits[side];
    return limit !== undefined && Math.abs(value - limit) <= TOUCHING * Math.abs(limit);
  });
}
