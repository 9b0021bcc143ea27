import { sumOf } from '../../../../src/domain/collections.ts';
import { differingParts, matchingParts } from '../../../../src/domain/composition.ts';
import type { Receiver } from '../../../../src/domain/problem/schema.ts';
import { levelIn } from '../../../../src/domain/problem/sources.ts';
import { type LpFile, scaled, type Term } from './lp-file.ts';
import { type Draft, flowsOf, type Route, type Stream, weighted } from './routes.ts';

export function addLimits(
  { lp }: Draft,
  receiver: Receiver,
  routes: Route[],
  streams: Stream[],
): void {
  const level = (analyte: string) => weighted(streams, (base) => levelIn(base, analyte));
  const total = (parts) => sumOf(parts, ({ share }) => share);
  const whole = flowsOf(streams);
  for (const [analyte, spec] of Object.entries(receiver.specs))
    addRange(lp, level(analyte), whole, spec);
  for (const ratio of receiver.ratios)
    addRange(lp, level(ratio.numerator), level(ratio.denominator), ratio);
  for (const rule of receiver.shares) {
    const known = weighted(streams, (base) => total(matchingParts(base.composition, rule)));
    const possible = weighted(streams, (base) => 1 - total(differingParts(base.composition, rule)));
    addRange(lp, known, whole, { min: rule.min });
    addRange(lp, possible, whole, { max: rule.max });
  }
  for (const { flow, rule } of routes) {
    addRange(lp, [[1, flow]], flowsOf(routes), { min: rule.minShare, max: rule.maxShare });
  }
  if (receiver.maxSources !== undefined) {
    lp.row(
      routes.map(({ used }) => [1, used]),
      '<=',
      receiver.maxSources,
    );
  }
}

/** Keeps a quotient within limits. Each row is relative to its limit, whatever the analyte's unit. */
function addRange(
  lp: LpFile,
  top: Term[],
  bottom: Term[],
  range: { min?: number; max?: number },
): void {
  const meanOf = (terms: Term[]) => sumOf(terms, ([value]) => Math.abs(value)) / terms.length;
  for (const [limit, relation] of [
    [range.min, '>='],
    [range.max, '<='],
  ] as const) {
    if (limit === undefined) continue;
    const size = Math.abs(limit) * meanOf(bottom) || meanOf(top) || 1;
    lp.row(scaled(1 / size, [...top, ...scaled(-limit, bottom)]), relation, 0);
  }
}
