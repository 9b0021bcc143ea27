import type { Dictionary } from '../../collections.ts';
import { PRICE, type Receiver, type Spec, type Target } from '../../problem/schema.ts';
import type { Requirement, Threshold } from '../../requirements/requirement.ts';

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
