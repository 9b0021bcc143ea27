import { HUE } from '../../book/analyses/hue.ts';
import { lookUp, type Dictionary } from '../../collections.ts';
import { textsFor } from '../../language/texts.ts';
import type { WineOutcome } from '../../plan/blend.ts';
import type { Wording } from '../../plan/wording.ts';
import {
  PRICE,
  type Problem,
  type Receiver,
  type Spec,
  type Target,
} from '../../problem/schema.ts';
import type { Requirement, Threshold } from '../../requirements/requirement.ts';
import { meets } from '../../verdict/judge.ts';
import type { PrintedRange, SheetLevel } from './content.ts';

/** What a sheet prints beside a blend's expected figures. */
export interface PrintedLimits extends Pick<Receiver, 'ratios' | 'shares'> {
  readonly specs: Dictionary<Omit<Spec, 'weight'>>;
}

/** The tightest of each. Requirements desire nothing, so that comes from the order's target. */
export function limitsFrom(requirements: readonly Requirement[], ordered?: Target): PrintedLimits {
  const specs = new Map<string, Omit<Spec, 'weight'>>(
    Object.entries(ordered?.specs ?? {}).map(([id, { desired }]) => [id, { desired }]),
  );
  const ratios = new Map<string, Receiver['ratios'][number]>();
  const shares = new Map<string, Receiver['shares'][number]>();
  for (const one of requirements) {
    if (one.kind === 'level') tighten(specs, one.analyteId, {}, one);
    if (one.kind === 'price') tighten(specs, PRICE, {}, one);
    if (one.kind === 'share') tighten(shares, JSON.stringify(one.match), one.match, one);
    if (one.kind === 'ratio') {
      const { numerator, denominator } = one;
      tighten(ratios, JSON.stringify([numerator, denominator]), { numerator, denominator }, one);
    }
  }
  return {
    specs: Object.fromEntries(specs),
    ratios: [...ratios.values()],
    shares: [...shares.values()],
  };
}

function tighten<Limited extends { min?: number; max?: number }>(
  all: Map<string, Limited>,
  key: string,
  unlimited: NoInfer<Limited>,
  { side, limit }: Threshold,
): void {
  const own = all.get(key) ?? unlimited;
  const tightest = side === 'min' ? Math.max : Math.min;
  all.set(key, { ...own, [side]: tightest(limit, own[side] ?? limit) });
}

/** The rows of a blend's expected analysis: its analytes that are known, then its limited ratios. */
export function expectedLevels(
  { analytes }: Problem,
  { specs, ratios }: Omit<PrintedLimits, 'shares'>,
  { analysis }: WineOutcome,
  wording: Wording,
  isRough: (analyteId: string) => boolean,
): SheetLevel[] {
  const level = (id: string): number => lookUp(analysis, id) ?? NaN;
  const ofAnalytes = analytes.map(({ id, unit = '' }) => {
    return { ...lookUp(specs, id), id, name: wording.analyte(id), unit, expected: level(id) };
  });
  const ofRatios = ratios.map(({ numerator, denominator, ...range }) => {
    const name =
      numerator === HUE.numerator && denominator === HUE.denominator
        ? textsFor(wording.language).common.hue
        : `${wording.analyte(numerator)} / ${wording.analyte(denominator)}`;
    const expected = level(numerator) / level(denominator);
    return { ...range, desired: null, id: `${numerator}/${denominator}`, name, unit: '', expected };
  });
  return [...ofAnalytes, ...ofRatios]
    .filter(({ expected }) => Number.isFinite(expected))
    .map(({ id, name, unit, expected, min = null, desired = null, max = null }) => {
      return { analyteId: id, name, unit, expected, estimated: isRough(id), min, desired, max };
    });
}

export function isOutside(range: PrintedRange, level: number | undefined): boolean {
  return (['min', 'max'] as const).some((side) => {
    const limit = range[side];
    return level !== undefined && limit !== null && !meets({ side, limit }, level);
  });
}
