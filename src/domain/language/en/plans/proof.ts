import type { Formats } from '../../formats.ts';

export const proof = (f: Formats) => ({
  optimal: 'Best possible (proved)',
  within: (gap: number) => `Within ${f.percent(gap)} of the best`,
  unproved: 'Meets every limit; a better plan may exist',
  infeasible: {
    headline: 'No blend can meet these limits (proved)',
    detail: 'Widen a limit, lower a volume or allow more tanks.',
  },
  unknown: {
    headline: 'No plan was found',
    detail: 'The search ended before it found a plan or proved that there is none.',
  },
  exact: 'Every wine matches its profile, within the tolerances.',
  error: (error: number) =>
    `The wine furthest from its profile is ${f.percent(error, 2)} off on average.`,
  exactWhereCounted: 'Every wine whose importance is above 0 matches its profile.',
  weightedError: (error: number) =>
    `The wine furthest from its profile is ${f.percent(error, 2)} off on average, once weighted by its importance.`,
  cost: (cost: number) => `The wines cost ${f.money(cost)} in all.`,
  netCost: (cost: number) => `The wines cost ${f.money(cost)} more than they sell for.`,
  margin: (margin: number) => `The wines sell for ${f.money(margin)} more than they cost.`,
  noneBetter: 'No other plan does better.',
  errorBound: (bound: number) => `No plan can bring it under ${f.percent(bound, 2)}.`,
  costBound: (gain: number) => `No plan can gain more than ${f.money(gain)} on this one.`,
});
