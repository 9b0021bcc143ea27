import type { ModelRule } from '../context.ts';
import { levels, ratios, shares, sourceShares } from './make-up.ts';
import { maxSources } from './max-sources.ts';
import { stock } from './stock.ts';

/** Every method works on the program that these write, so none has to know of them. */
export const RULES: readonly ModelRule[] = [
  levels,
  ratios,
  shares,
  sourceShares,
  maxSources,
  stock,
];
