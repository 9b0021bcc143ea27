import type { Target } from '../../domain/problem/schema.ts';
import { sourceRule, sourcesOf } from '../../domain/problem/sources.ts';
import { exactly } from '../arithmetic/interval.ts';
import { addArcs, mostDelivered, type Arc, type ModelContext } from './arc.ts';
import { addLimits, blendLimitsOf, largestShares, type Stream } from './blend-limits.ts';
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
  const limits = blendLimitsOf(target, inflows);
  const largestVolume = raised(target.volume.max);
  const rooms = largestShares(limits, inflows.length).map(
    (share) => exactly(largestVolume).times(share).high,
  );

  const arcs = addArcs(context, [
    ...direct.map((way, index) => ({
      ...way,
      receiver: target,
      most: Math.min(rooms[index], mostDelivered(problem, way.base, way.rule)),
    })),
    ...preblends.map(({ model, rule, from }) => ({
      from,
      rule,
      receiver: target,
      most: Math.min(largestVolume, model.largestVolume),
    })),
  ]);
  const streams: Stream[] = direct.map(({ base }, index) => ({
    base,
    litres: arcs[index].transfer,
  }));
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
  builder.sum(
    arcs.map(({ transfer }) => transfer),
    volume,
  );
  addLimits(
    builder,
    limits,
    streams.map(({ litres }) => litres),
  );
  return {
    target,
    arcs,
    streams,
    volume,
    largestVolume,
    variables: builder.variablesSince(first),
  };
}
