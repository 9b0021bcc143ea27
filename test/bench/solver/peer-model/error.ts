import { sumOf } from '../../../../src/domain/collections.ts';
import { toleranceOf } from '../../../../src/domain/plan/blend.ts';
import type { Base, Target } from '../../../../src/domain/problem/schema.ts';
import { levelIn } from '../../../../src/domain/problem/sources.ts';
import type { Term } from './lp-file.ts';
import { type Draft, type Stream, weighted } from './routes.ts';

/** Terms that add up to at least the weighted mean of a wine's gaps. */
export function addError(
  { lp, problem, unit }: Draft,
  target: Target,
  streams: Stream[],
  volume: string,
): Term[] {
  const desires = Object.entries(target.specs).filter(([, spec]) => spec.desired !== undefined);
  const volumeWeight = target.volume.desired === undefined ? 0 : target.volume.weight;
  const totalWeight = volumeWeight + sumOf(desires, ([, { weight }]) => weight);
  if (totalWeight === 0) return [];

  let widestGap = 0;
  const gapVolumes = desires.map(([analyte, { desired, weight }]): Term => {
    const tolerance = toleranceOf(problem, analyte);
    const deviation = (base: Base) => levelIn(base, analyte) / desired - 1;
    const gapVolume = lp.variable('gap');
    for (const sign of [1, -1]) {
      const excess = weighted(streams, (base) => sign * deviation(base) - tolerance);
      lp.row([...excess, [-1, gapVolume]], '<=', 0);
    }
    const widest = Math.max(0, ...streams.map(({ base }) => Math.abs(deviation(base))));
    widestGap += (widest * weight) / totalWeight;
    return [-weight / totalWeight, gapVolume];
  });
  const profileGap = lp.variable('profile', widestGap);
  const { min, max, desired } = target.volume;
  if (min === max) lp.row([...gapVolumes, [max / unit, profileGap]], '>=', 0);
  else lp.row(gapVolumes, '>=', 0, [profileGap, volume]);
  if (volumeWeight === 0) return [[1, profileGap]];

  const shortfall = lp.variable('shortfall');
  lp.row(
    [
      [1, shortfall],
      [unit / desired, volume],
    ],
    '>=',
    1 - problem.volumeTolerance,
  );
  return [
    [1, profileGap],
    [volumeWeight / totalWeight, shortfall],
  ];
}
