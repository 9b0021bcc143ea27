import type { Base, Problem, Receiver, SourceRule } from '../../domain/problem/schema.ts';
import { isTarget } from '../../domain/problem/sources.ts';
import { exactly } from '../arithmetic/interval.ts';
import type { ProgramBuilder } from '../program/builder.ts';
import { lowered, raised } from './widening.ts';

/** What every part of a model is written with. */
export interface ModelContext {
  readonly builder: ProgramBuilder;
  readonly problem: Problem;
  /** Whether the program minimises cost. */
  readonly isCosted: boolean;
}

/** A transfer that may be made. */
export interface Way {
  /** The id of a base or a pre-blend. */
  readonly from: string;
  readonly receiver: Receiver;
  readonly rule: SourceRule;
  /** Absent for a pre-blend, whose wine is paid for as it goes in. */
  readonly base?: Base;
}

export interface Arc extends Way {
  readonly transfer: number;
  /** Whether the transfer is made. Only hose losses and a cap on sources need it. */
  readonly used?: number;
}

/** The most that the pump may take from a base, losses included. */
export function mostPumped(base: Base): number {
  return Math.max(0, exactly(raised(base.volume)).minus(lowered(base.heel)).high);
}

/** The most that one transfer can deliver from a base. */
export function mostDelivered({ transferLoss }: Problem, base: Base, rule: SourceRule): number {
  if (rule.inPlace) return raised(base.volume);
  return Math.max(0, exactly(mostPumped(base)).minus(transferLoss).high);
}

/** Adds the transfers into one receiver, each with the `most` that it can be, and caps their number. */
export function addArcs(context: ModelContext, ways: readonly (Way & { most: number })[]): Arc[] {
  const maxSources = ways.at(0)?.receiver.maxSources ?? Infinity;
  const isCounted = maxSources < ways.length;
  const arcs = ways.map(({ most, ...way }) => addArc(context, way, most, isCounted));
  if (isCounted) context.builder.atMost(usesOf(arcs, 1), maxSources);
  return arcs;
}

/** The terms that count the arcs in use. */
export function usesOf(arcs: readonly Arc[], each: number): [number, number][] {
  return arcs.flatMap(({ used }): [number, number][] => (used === undefined ? [] : [[each, used]]));
}

function addArc(context: ModelContext, way: Way, most: number, isCounted: boolean): Arc {
  const { builder, problem, isCosted } = context;
  const { base, rule, receiver } = way;
  const pump = rule.inPlace ? { minTransfer: 0, transferLoss: 0, volumeStep: 0 } : problem;
  const upper = Math.min(most, rule.maxVolume === undefined ? Infinity : raised(rule.maxVolume));
  const hole = Math.max(lowered(pump.minTransfer), lowered(pump.volumeStep));
  const price = exactly(isCosted ? (base?.price ?? 0) : 0);
  const salePrice = isTarget(receiver) ? receiver.salePrice : 0;
  const transfer = builder.variable({
    lower: lowered(rule.minVolume ?? 0),
    upper,
    hole,
    step: pump.volumeStep,
    cost: isCosted ? price.plus(rule.extraCost ?? 0).minus(salePrice) : 0,
  });
  if (pump.transferLoss === 0 && !isCounted) return { ...way, transfer };

  // The convex hull of "off, and nothing moves" and "on, between the hole and the upper bound".
  const used = builder.indicator(transfer, price.times(pump.transferLoss));
  builder.ordered(transfer, used, upper);
  if (hole > 0) builder.ordered(used, transfer, exactly(1).over(hole).high);
  return { ...way, transfer, used };
}
