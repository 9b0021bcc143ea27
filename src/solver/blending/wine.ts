import type { Problem, Target } from '../../domain/problem/schema.ts';
import { type Source, sourcesOf } from '../../domain/problem/sources.ts';
import { exactly } from '../arithmetic/interval.ts';
import type { ProgramBuilder, Term } from '../program/builder.ts';
import { blendLimitsOf, largestShares } from './blend-limits.ts';
import { mostPumped } from './stock.ts';
import { lowered, raised } from './widening.ts';

/** A transfer that may be made, with its variables. */
export interface Route extends Source {
  readonly target: Target;
  readonly transfer: number;
  /** Whether the transfer is made. Only hose losses and a cap on sources need it. */
  readonly used?: number;
}

export interface WineModel {
  readonly target: Target;
  readonly routes: readonly Route[];
  readonly volume: number;
  readonly largestVolume: number;
}

/** Adds a wine's transfers and every limit that concerns that wine alone. */
export function addWine(
  builder: ProgramBuilder,
  problem: Problem,
  target: Target,
  isCosted: boolean,
): WineModel {
  const sources = sourcesOf(problem, target);
  const limits = blendLimitsOf(target, sources);
  const shares = largestShares(limits, sources.length);
  const largestVolume = raised(target.volume.max);
  const maxSources = target.maxSources ?? Infinity;
  const isCapped = maxSources < sources.length;
  const routes = sources.map((source, index) => {
    const room = exactly(largestVolume).times(shares[index]).high;
    return addRoute(builder, problem, { ...source, target }, room, {
      isCounted: isCapped,
      isCosted,
    });
  });

  const isOnStep = sources.every(({ rule }) => !rule.inPlace);
  const volume = builder.variable({
    lower: lowered(target.volume.min),
    upper: largestVolume,
    step: isOnStep ? problem.volumeStep : 0,
  });
  builder.between([...routes.map(({ transfer }) => [1, transfer] as const), [-1, volume]], 0, 0);
  for (const limit of limits) {
    builder.atMost(
      limit.map((excess, index): Term => [excess, routes[index].transfer]),
      0,
    );
  }
  if (isCapped) {
    builder.atMost(
      routes.flatMap(({ used }): Term[] => (used === undefined ? [] : [[1, used]])),
      maxSources,
    );
  }
  return { target, routes, volume, largestVolume };
}

function addRoute(
  builder: ProgramBuilder,
  problem: Problem,
  route: Omit<Route, 'transfer'>,
  room: number,
  { isCounted, isCosted }: { isCounted: boolean; isCosted: boolean },
): Route {
  const { base, rule, target } = route;
  const pump = rule.inPlace ? { minTransfer: 0, transferLoss: 0, volumeStep: 0 } : problem;
  const stock = rule.inPlace
    ? raised(base.volume)
    : exactly(mostPumped(base)).minus(pump.transferLoss).high;
  const ruled = rule.maxVolume === undefined ? Infinity : raised(rule.maxVolume);
  const upper = Math.max(0, Math.min(room, stock, ruled));
  const hole = Math.max(lowered(pump.minTransfer), lowered(pump.volumeStep));
  const price = exactly(isCosted ? (base.price ?? 0) : 0);
  const transfer = builder.variable({
    lower: lowered(rule.minVolume ?? 0),
    upper,
    hole,
    step: pump.volumeStep,
    cost: isCosted ? price.plus(rule.extraCost ?? 0).minus(target.salePrice) : 0,
  });
  if (pump.transferLoss === 0 && !isCounted) return { ...route, transfer };

  // The convex hull of "off, and nothing moves" and "on, between the hole and the upper bound".
  const used = builder.indicator(price.times(pump.transferLoss));
  builder.ordered(transfer, used, upper);
  if (hole > 0)
    builder.atLeast(
      [
        [1, transfer],
        [-hole, used],
      ],
      0,
    );
  return { ...route, transfer, used };
}
