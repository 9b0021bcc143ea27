import type { Target } from '../../domain/problem/schema.ts';
import { sourceRule, sourcesOf } from '../../domain/problem/sources.ts';
import { exactly } from '../arithmetic/interval.ts';
import { addArcs, mostDelivered } from './arc.ts';
import { addLimits, blendLimitsOf, largestShares, type Stream } from './blend-limits.ts';
import type { Arc, ModelContext } from './context.ts';
import { addPaths, type PreblendModel } from './preblend.ts';
import { lowered, raised } from './widening.ts';

export interface WineModel {
  readonly target: Target;
  readonly arcs: readonly Arc[];
  /** All the base wine in it, whether it comes directly or through a pre-blend. */
  readonly streams: readonly Stream[];
  readonly volume: number;
  readonly largestVolume: number;
  /** All that it added to the program. */
  readonly variables: readonly number[];
}

/** Adds a wine's transfers and every limit that concerns that wine alone. */
export function addWine(
  context: ModelContext,
  target: Target,
  all: readonly PreblendModel[],
): WineModel {
  const { builder, problem } = context;
  const first = builder.variableCount;
  const direct = sourcesOf(problem, target).map((source) => ({ ...source, from: source.base.id }));
  const preblends = all.flatMap((model) => {
    const rule = sourceRule(target, model.preblend.id);
    return rule ? [{ model, rule, from: model.preblend.id }] : [];
  });
  const inflows = [
    ...direct,
    ...preblends.flatMap(({ model, from }) => model.feeds.map(({ base }) => ({ base, from }))),
  ];
  const limits = blendLimitsOf(context, target, inflows);
  const largestVolume = raised(target.volume.max);
  const rooms = largestShares(limits, inflows.length).map(
    (share) => exactly(largestVolume).times(share).high,
  );

  const arcs = addArcs(context, target, [
    ...direct.map((source, index) => {
      const most = Math.min(rooms[index], mostDelivered(problem, source.base, source.rule));
      return { ...source, most };
    }),
    ...preblends.map(({ model, rule, from }) => {
      return { from, rule, most: Math.min(largestVolume, model.largestVolume) };
    }),
  ]);
  const streams = direct.map(({ base }, index): Stream => ({ base, litres: arcs[index].transfer }));
  preblends.forEach(({ model }, index) => {
    const draw = arcs[direct.length + index].transfer;
    streams.push(...addPaths(builder, model, draw, rooms.slice(streams.length)));
  });

  const isOnStep = direct.every(({ rule }) => !rule.inPlace);
  const volume = builder.variable({
    lower: lowered(target.volume.min),
    upper: largestVolume,
    step: isOnStep ? problem.volumeStep : 0,
  });
  const transfers = arcs.map(({ transfer }) => transfer);
  builder.sum(transfers, volume);
  const amounts = streams.map(({ litres }) => litres);
  addLimits(builder, limits, amounts);
  return { target, arcs, streams, volume, largestVolume, variables: builder.variablesSince(first) };
}
