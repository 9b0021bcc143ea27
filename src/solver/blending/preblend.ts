import type { Base, Preblend, Problem, Target } from '../../domain/problem/schema.ts';
import { sourceRule, sourcesOf } from '../../domain/problem/sources.ts';
import { exactly, intervalSum } from '../arithmetic/interval.ts';
import type { ProgramBuilder } from '../program/builder.ts';
import { addArcs, mostDelivered, usesOf } from './arc.ts';
import {
  addLimits,
  blendLimitsOf,
  largestShares,
  type BlendLimit,
  type Stream,
} from './blend-limits.ts';
import type { Arc, ModelContext } from './context.ts';
import { raised } from './widening.ts';

/*
 * The pq form (Ruiz, chapter 3). A pre-blend has a share for each base, and each draw on it has a
 * path for each base: the litres of that base in that draw, which are the share times the draw.
 */

interface Feed extends Arc {
  readonly base: Base;
  readonly share: number;
  /** Filled in as draws are added. */
  readonly paths: number[];
}

export interface PreblendModel {
  readonly preblend: Preblend;
  readonly feeds: readonly Feed[];
  readonly limits: readonly BlendLimit[];
  readonly largestVolume: number;
}

/** Adds the filling of a pre-blend. `addPaths` adds each draw, and `closePreblend` ends it. */
export function addPreblend(context: ModelContext, preblend: Preblend): PreblendModel {
  const { builder, problem } = context;
  const sources = sourcesOf(problem, preblend).map(({ base, rule }) => {
    return { base, rule, from: base.id, most: mostDelivered(problem, base, rule) };
  });
  const asDrawn = sources.map(({ base }) => ({ base, from: preblend.id }));
  const limits = [
    ...blendLimitsOf(context, preblend, sources),
    ...winesMadeOf(problem, preblend).flatMap((target) => blendLimitsOf(context, target, asDrawn)),
  ];
  const shares = largestShares(limits, sources.length);
  const largestVolume = Math.min(
    preblend.capacity === undefined ? Infinity : raised(preblend.capacity),
    intervalSum(sources.map(({ most }) => most)).high,
    mostDrawnFrom(problem, preblend),
  );
  const possible = sources.map((source, index) => {
    const room = exactly(largestVolume).times(shares[index]).high;
    return { ...source, most: Math.min(source.most, room) };
  });
  const arcs = addArcs(context, preblend, possible);
  const feeds = arcs.map((arc, index) => {
    const share = builder.variable({ upper: shares[index] });
    builder.ordered(arc.transfer, share, largestVolume);
    return { ...arc, base: sources[index].base, share, paths: [] };
  });
  // Limits may rule out every recipe, and the pre-blend must then be free to stay empty.
  const hasRecipe = feeds.length > 0 && limits.length === 0;
  const recipe = feeds.map(({ share }) => share);
  const whole = recipe.map((share) => [1, share] as const);
  builder.between(whole, hasRecipe ? 1 : 0, 1);
  addLimits(builder, limits, recipe);
  return { preblend, feeds, limits, largestVolume };
}

/** The wines that must be made and have no other source, so that their limits are its own. */
function winesMadeOf({ targets }: Problem, { id }: Preblend): Target[] {
  return targets.filter(({ volume, sources = {} }) => {
    const ids = Object.keys(sources);
    return volume.min > 0 && ids.length === 1 && ids[0] === id;
  });
}

function mostDrawnFrom(problem: Problem, preblend: Preblend): number {
  const draws = problem.targets.flatMap((target) => {
    const rule = sourceRule(target, preblend.id);
    const most = Math.min(target.volume.max, rule?.maxVolume ?? Infinity);
    return rule ? [raised(most), problem.transferLoss] : [];
  });
  return intervalSum([...draws, raised(problem.volumeStep)]).high;
}

/** Splits a draw on a pre-blend by base. `rooms` is the most of each that the draw can hold. */
export function addPaths(
  builder: ProgramBuilder,
  { feeds, limits }: PreblendModel,
  draw: number,
  rooms: readonly number[] = [],
): Stream[] {
  const paths = feeds.map(({ share, transfer, paths }, index) => {
    const most = [rooms.at(index) ?? Infinity, builder.upperOf(draw), builder.upperOf(transfer)];
    const path = builder.variable({ upper: Math.min(...most) });
    builder.product({ product: path, left: share, right: draw, relation: 'equal' });
    paths.push(path);
    return path;
  });
  // The rows on the shares, multiplied by the draw: the envelopes alone would miss them.
  builder.sum(paths, draw);
  addLimits(builder, limits, paths);
  return feeds.map(({ base }, index) => ({ base, litres: paths[index] }));
}

/** All that goes in comes out. Hose losses and what stays behind are one more draw. */
export function closePreblend(
  { builder, problem }: ModelContext,
  model: PreblendModel,
  draws: readonly Arc[],
): void {
  const { transferLoss, volumeStep } = problem;
  if (transferLoss > 0 || volumeStep > 0) {
    const remainder = raised(volumeStep);
    const waste = builder.variable({
      upper: exactly(transferLoss).times(draws.length).plus(remainder).high,
      step: model.feeds.some(({ rule }) => rule.inPlace) ? 0 : volumeStep,
    });
    builder.between([[1, waste], ...usesOf(draws, -1 * transferLoss)], 0, remainder);
    addPaths(builder, model, waste);
  }
  for (const { paths, transfer } of model.feeds) builder.sum(paths, transfer);
}
